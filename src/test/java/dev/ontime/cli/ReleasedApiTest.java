package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.timefold.BnbPhase;
import dev.ontime.solver.timefold.FreeMachine;
import dev.ontime.solver.timefold.Plan;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What is public can never be taken back, so it is listed, and nothing joins the list by accident. */
class ReleasedApiTest {
    private static final Path LIST = Path.of("src/test/resources/released-api.txt");
    private static final Pattern SUPPORTED =
            Pattern.compile("dev\\.ontime(\\.(model|solver|solver\\.timefold|analysis|io|bench|testkit))?");

    @Test
    void theSupportedTypesAndTheFlagsAreThoseListed() throws IOException {
        // Add a line for what is new. Never change or remove one.
        Set<String> api = new TreeSet<>();
        new ClassFileImporter()
                        .withImportOption(location -> !location.contains("/test-classes/"))
                        .importPackages("dev.ontime")
                        .stream()
                        .filter(type -> SUPPORTED.matcher(type.getPackageName()).matches()
                                && type.getModifiers().contains(JavaModifier.PUBLIC)
                                && !type.isEquivalentTo(FreeMachine.class))
                        .map(JavaClass::reflect)
                        .forEach(type -> addMembers(type, api));
        addFlags(
                Main.commandLine(new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false)),
                api);
        Solvers.all().forEach(solver -> {
            api.add("ontime --solver " + solver.name());
            solver.options().forEach(option -> api.add("ontime --solver " + solver.name() + " --set " + option.name()));
        });
        Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), api);

        assertThat(api).as("target/api.txt").containsExactlyInAnyOrderElementsOf(Files.readAllLines(LIST));
    }

    @Test
    void theModuleExportsTheSupportedPackagesAndProvidesEverySolver() throws IOException {
        // The tests run on the class path, where a line that is missing from the descriptor does no harm.
        String descriptor = Files.readString(Path.of("src/main/module/module-info.java"));
        for (Path folder : Files.walk(Path.of("src/main/java/dev/ontime"))
                .filter(Files::isDirectory)
                .toList()) {
            String name = folder.subpath(3, folder.getNameCount()).toString().replace(File.separatorChar, '.');
            assertThat(descriptor.contains("exports " + name + ";"))
                    .as("whether module-info.java exports " + name)
                    .isEqualTo(SUPPORTED.matcher(name).matches() || name.endsWith(".timefold.binding"));
        }
        assertThat(descriptor)
                .contains(Files.readAllLines(Path.of("src/main/resources/META-INF/services/dev.ontime.solver.Solver")));
    }

    private static void addMembers(Class<?> type, Set<String> api) {
        Stream.concat(
                        Stream.<Executable>concat(
                                        Stream.of(type.getMethods()).filter(method -> isOwn(method, type)),
                                        Stream.of(type.getDeclaredConstructors()))
                                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                                .map(member -> describe(member, type)),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .map(line -> line.replaceAll("public |synchronized |java\\.(\\w+\\.)+|dev\\.ontime\\.", ""))
                // The engine is not supported, so neither is a method that takes its types.
                .filter(line -> !line.contains("engine."))
                .forEach(api::add);
    }

    /** A class of the Timefold plugin also offers what it inherits from the binding and the adapter. */
    private static boolean isOwn(Method method, Class<?> type) {
        return method.getDeclaringClass() == type
                || method.getDeclaringClass().getPackageName().startsWith("dev.ontime.solver.timefold");
    }

    private static String describe(Executable member, Class<?> type) {
        String line = member.toGenericString();
        if (member.getDeclaringClass() == type) {
            return line;
        }
        String solution = type == BnbPhase.class ? Plan.class.getName() : "S";
        return line.replace(member.getDeclaringClass().getName(), type.getName())
                .replace("final ", "")
                .replace("<S>", "<" + solution + ">");
    }

    private static void addFlags(CommandLine command, Set<String> api) {
        command.getCommandSpec().optionsMap().keySet().stream()
                .filter(flag -> !Set.of("-h", "--help", "-V", "--version").contains(flag))
                .forEach(flag -> api.add(command.getCommandSpec().qualifiedName() + " " + flag));
        command.getSubcommands().values().forEach(subcommand -> addFlags(subcommand, api));
    }
}
