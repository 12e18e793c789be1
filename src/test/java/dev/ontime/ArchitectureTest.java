package dev.ontime;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.ontime.bench.Benchmark;
import dev.ontime.bench.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.ontime");

    @Test
    void dependenciesPointTowardsTheModel() {
        // Each layer can then be read, tested and used without those above it.
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .ensureAllClassesAreContainedInArchitecture()
                .layer("model")
                .definedBy("dev.ontime.model..")
                .layer("contract")
                .definedBy("dev.ontime.solver")
                .layer("engine")
                .definedBy("dev.ontime.engine..")
                .layer("plugins")
                .definedBy("dev.ontime.solver.*..")
                .layer("analysis")
                .definedBy("dev.ontime.analysis..")
                .layer("io")
                .definedBy("dev.ontime.io..")
                .layer("front door")
                .definedBy("dev.ontime")
                .layer("test kit")
                .definedBy("dev.ontime.testkit")
                .layer("bench")
                .definedBy("dev.ontime.bench..")
                .layer("report")
                .definedBy("dev.ontime.report..")
                .layer("cli")
                .definedBy("dev.ontime.cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("contract")
                .mayOnlyAccessLayers("model")
                .whereLayer("engine")
                .mayOnlyAccessLayers("model", "contract")
                .whereLayer("plugins")
                .mayOnlyAccessLayers("model", "contract", "engine")
                .whereLayer("plugins")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("analysis")
                .mayOnlyAccessLayers("model", "contract", "engine")
                .whereLayer("io")
                .mayOnlyAccessLayers("model", "contract", "analysis")
                .whereLayer("front door")
                .mayOnlyAccessLayers("model", "contract", "analysis", "io")
                .whereLayer("test kit")
                .mayOnlyAccessLayers("model", "contract", "io")
                .whereLayer("test kit")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        // Each package can then be understood from those below it. The first rule takes a package with all that it
        // holds.
        slices().matching("dev.ontime.(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("dev.ontime.solver.*.."), alwaysTrue())
                .check(PRODUCT);
        // Suites use the generator, with which the front door of the benchmarks shares its supported package.
        slices().matching("dev.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(Benchmark.class, Verdict.class), alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void noPluginImportsAnother() {
        // What two solvers share belongs in the engine.
        slices().matching("dev.ontime.solver.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void timefoldsInternalsAreUsedOnlyForCustomMovesOnVersion1() {
        // Timefold 2 does not export them. Version 1 has no other way to add moves or filter them.
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.binding\\.(BatchMoveFactory|EligibilityFilter).*")
                .and()
                .doNotHaveSimpleName("Binding")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold..impl..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "ai.timefold.., dev.ontime.solver.timefold..",
        "com.google.ortools.., dev.ontime.solver.cpsat..",
        "picocli.., dev.ontime.cli.."
    })
    void aLibraryStaysInThePackageThatNeedsIt(String library, String home) {
        // Whoever does not use that package then neither loads the library nor has to ship it.
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrints() {
        // The standard streams belong to the program that calls the library.
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.ontime.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }
}
