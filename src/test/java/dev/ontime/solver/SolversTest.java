package dev.ontime.solver;

import static dev.ontime.solver.TwoJobs.GOOD;
import static dev.ontime.solver.TwoJobs.GOOD_RISK;
import static dev.ontime.solver.TwoJobs.INSTANCE;
import static dev.ontime.solver.TwoJobs.POOR;
import static dev.ontime.solver.TwoJobs.solve;
import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomInstances;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolversTest {
    /** A third party's solver, on the class path only where a test lists it. */
    public static class Plugin extends FakeSolver {
        public Plugin() {
            super(run -> run.offer(GOOD), Option.flag("prune", true, "Prunes."));
        }
    }

    /** Another one, of the same name. */
    public static class Namesake extends Plugin {}

    /** Its constructor needs a library that is missing. */
    public static class Unfinished extends Plugin {
        public Unfinished() {
            throw new NoClassDefFoundError("org/acme/Library");
        }
    }

    /** It can be listed, but not chosen. */
    public static class WithoutOptions extends Plugin {
        @Override
        public List<Option<?>> options() {
            return null;
        }
    }

    @TempDir
    private Path folder;

    /** Runs the checks as if a jar that lists these solver classes were on the class path. */
    private void withPlugins(List<String> classNames, Runnable checks) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(services.resolve(Solver.class.getName()), classNames);
        withClassPath(Solver.class.getClassLoader(), checks);
    }

    private void withClassPath(ClassLoader parent, Runnable checks) throws IOException {
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, parent)) {
            Thread.currentThread().setContextClassLoader(loader);
            checks.run();
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }

    private static List<String> names() {
        return Solvers.all().stream().map(Solver::name).toList();
    }

    @Test
    void findsAndRunsAThirdPartysSolver() throws IOException {
        // A line in the services file is all that it needs.
        Settings settings = Settings.builder().solver("fake").build();

        withPlugins(List.of(Plugin.class.getName()), () -> {
            assertThat(names()).contains("fake").isSorted();
            assertThat(Solvers.solve(INSTANCE, settings).best().map(Evaluation::schedule))
                    .contains(GOOD);
            assertRefused(
                    () -> Solvers.check(settings.toBuilder().option("prune", 2).build()), "prune is '2'");
        });
    }

    @Test
    void findsItsOwnSolversFromAThreadThatCannotSeeThem() throws IOException {
        // In a container, a shared pool's context class loader does not know this library.
        List<String> usual = names();

        withClassPath(
                ClassLoader.getPlatformClassLoader(),
                () -> assertThat(names()).isNotEmpty().isEqualTo(usual));
    }

    @Test
    void listsTheSolversWhenANameIsUnknown() throws IOException {
        // The right spelling is among them.
        Settings settings = Settings.builder().solver("faek").build();

        withPlugins(List.of(Plugin.class.getName()), () -> {
            assertRefused(() -> Solvers.solve(INSTANCE, settings), "no solver 'faek'", "use one of", "fake");
            assertRefused(() -> Solvers.check(settings), "no solver 'faek'");
        });
    }

    @Test
    void refusesToChooseBetweenNamesakes() throws IOException {
        // The order of the class path would decide whose result it is.
        withPlugins(
                List.of(Plugin.class.getName(), Namesake.class.getName()),
                () -> assertRefused(() -> Solvers.named("fake"), "$Plugin", "$Namesake", "remove one"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Absent", "TooNew"})
    void namesAPluginThatCannotBeLoaded(String className) throws IOException {
        // That is the user's to mend. The header of TooNew asks for class file version 32,512.
        Files.write(folder.resolve("TooNew.class"), HexFormat.of().parseHex("cafebabe00007f000001"));

        withPlugins(
                List.of(className), () -> assertRefused(Solvers::all, className, folder.toString(), "remove its jar"));
    }

    @Test
    void blamesAPluginThatFailsBeforeItSolves() throws IOException {
        withPlugins(List.of(Unfinished.class.getName()), () -> {
            assertRefused(Solvers::all, "$Unfinished", "org/acme/Library");
            assertThat(Solvers.describeFault(catchThrowable(Solvers::all)).orElseThrow())
                    .contains("$Unfinished in ", "NoClassDefFoundError: org/acme/Library", "$Unfinished.<init>(");
        });
        withPlugins(List.of(WithoutOptions.class.getName()), () -> {
            assertThat(Solvers.describeFault(catchThrowable(() -> Solvers.named("fake")))
                            .orElseThrow())
                    .contains("fake (", "$WithoutOptions in ", "options() are null");
            assertThat(Solvers.named("bnb").name()).isEqualTo("bnb");
        });
    }

    @Test
    void aResultNamesTheSolverThatRan() {
        // The settings still name the default.
        assertThat(solve(INSTANCE, run -> run.offer(GOOD)).solver()).isEqualTo("fake");
    }

    @Test
    void aSolverSeesTheStartAndCannotLoseIt() {
        // The start counts as the first schedule found.
        Result result = solve(Settings.builder().start(GOOD), run -> {
            assertThat(run.bestRisk()).isCloseTo(GOOD_RISK, within(1e-14));
            run.offer(POOR);
        });

        assertThat(result.best().map(Evaluation::schedule)).contains(GOOD);
    }

    @Test
    void aSolverThatNamesNoFeatureIsRefusedMachinesThatDiffer() {
        // A plugin written for the first release has just these three methods. Names alone change nothing for it.
        Solver released = new Solver() {
            @Override
            public String name() {
                return "old";
            }

            @Override
            public String description() {
                return "Runs all jobs on the first machine.";
            }

            @Override
            public void solve(Instance instance, Run run) {
                run.offer(Schedule.of(instance, new int[] {0, 1}));
            }
        };
        MachineSpec second = MachineSpec.named("Y");
        Instance named = INSTANCE.toBuilder()
                .machines(List.of(MachineSpec.named("X"), second))
                .build();
        Instance differing = INSTANCE.toBuilder()
                .machines(List.of(MachineSpec.named("X"), second.withSpeed(2)))
                .build();

        for (Solver solver : List.of(released, Solvers.named("bnb-paper"), Solvers.named("greedy"))) {
            assertThat(Solvers.solve(solver, named, Settings.defaults()).best()).isPresent();
            assertRefused(
                    () -> Solvers.solve(solver, differing, Settings.defaults()),
                    solver.name() + " cannot take machines that differ");
        }
    }

    @Test
    void refusesAStartOfOtherJobs() {
        // It leaves a job out, so its score would be too good.
        Schedule start = Schedule.of(RandomInstances.typical(1, 1, 1), new int[] {0});

        assertRefused(() -> solve(Settings.builder().start(start), run -> fail("The solver ran.")), "'B' is on no");
    }
}
