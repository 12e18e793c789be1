package dev.ontime.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.bench.gate.Allowance;
import dev.ontime.bench.gate.Gate;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.run.Campaign;
import dev.ontime.bench.run.ClassPath;
import dev.ontime.bench.suite.Shard;
import dev.ontime.bench.suite.SuiteReader;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin is only in the thread's class loader, as under Maven. Its makespan is 50 if it is good, and else 60. */
class BenchmarkTest {
    @TempDir
    Path folder;

    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
    private URLClassLoader withPlugin;
    private Path suite;
    private Path runs;
    private Path baseline;

    /** A resource on the class path stands for its code. */
    public static final class Plugin implements Solver {
        @Override
        public String name() {
            return "plugin";
        }

        @Override
        public String description() {
            return "Does as well as its resource says.";
        }

        @Override
        public Set<Goal> supportedGoals() {
            return Set.copyOf(Goal.all());
        }

        @Override
        public List<Option<?>> options() {
            Option<Optional<Path>> tuning = Option.file("tuning", "A file that is never read.");
            return List.of(tuning);
        }

        @Override
        public void solve(Instance instance, Run run) {
            try (InputStream quality = ClassLoader.getSystemResourceAsStream("quality.txt")) {
                boolean isGood = new String(quality.readAllBytes(), UTF_8).equals("good");
                run.offer(Schedule.ofIds(
                        instance,
                        isGood ? List.of(List.of("A"), List.of("B")) : List.of(List.of("A", "B"), List.of())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @BeforeEach
    void installThePlugin() throws IOException {
        Path services = Files.createDirectories(folder.resolve("my plugin/META-INF/services"));
        Files.writeString(services.resolve(Solver.class.getName()), Plugin.class.getName());
        build("good");
        withPlugin = new URLClassLoader(
                new URL[] {folder.resolve("my plugin").toUri().toURL()}, usual);
        Thread.currentThread().setContextClassLoader(withPlugin);
        Files.writeString(
                folder.resolve("two.yaml"),
                "{machines: 2, jobs: [{id: A, mean: 50, stdDev: 0}, {id: B, mean: 10, stdDev: 0}]}");
        suite = suite("solvers: [plugin]");
        runs = folder.resolve("runs");
        baseline = folder.resolve("baseline.json");
    }

    @AfterEach
    void removeThePlugin() throws IOException {
        Thread.currentThread().setContextClassLoader(usual);
        withPlugin.close();
    }

    @Test
    void aReplacedPluginFailsTheGateAloneAndItsRunsAreThenMadeAgain() throws IOException {
        Benchmark first = Benchmark.run(suite, runs);
        first.saveBaseline(baseline);
        first.gate(baseline).assertPassed();
        Row made = Results.read(List.of(runs)).rows().get(0);
        assertThat(made.result().cpuSeconds()).isNotNull();
        Benchmark.run(suite, runs);
        assertThat(Results.read(List.of(runs)).rows()).containsExactly(made);

        build("poor");

        assertThat(first.gate(baseline).toString())
                .contains("Stale: 1 of 1 runs were made by other code", "The gate failed");
        assertThatThrownBy(() -> first.saveBaseline(baseline))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("Stale");
        Benchmark second = Benchmark.run(suite, runs);
        assertThatThrownBy(second.gate(baseline)::assertPassed)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(
                        "Worse schedule: plugin on two with seed 1 has a makespan of 60, and the baseline 50.");
        assertThat(second.gate(baseline).markdown()).contains("**The gate failed, with 1 problem.**");
        assertThat(second.withTolerance(0.25).withMargin(0).gate(baseline).passed())
                .isTrue();
    }

    @Test
    void aFileThatAnOptionNamesCountsAsCode() throws IOException {
        Files.writeString(folder.resolve("tuning.txt"), "1");
        Benchmark benchmark = Benchmark.run(suite("solvers: [{solver: plugin, options: {tuning: tuning.txt}}]"), runs);
        benchmark.saveBaseline(baseline);

        Files.writeString(folder.resolve("tuning.txt"), "2");

        assertThat(benchmark.gate(baseline).toString())
                .contains("tuning.txt, which an option names, is changed", "The gate failed");
        Benchmark.run(suite, runs).saveBaseline(baseline);
        assertThat(benchmark.gate(baseline).passed()).isTrue();
    }

    @Test
    void aBuildDuringASuiteLeavesRunsThatNoGatePasses() throws IOException {
        Campaign.Listener builder = new Campaign.Listener() {
            @Override
            public void finished(Row row, int done, int total, double secondsLeft) {
                build("poor");
            }
        };
        new Campaign(SuiteReader.read(suite("solvers: [plugin], seeds: [1, 2]"), notice -> {}), runs, false, builder)
                .run(Shard.ALL, false);

        assertThat(new Gate(runs, Allowance.DEFAULT, false).update(baseline).text())
                .contains("Stale: 1 of 2 runs");
        assertThat(new Gate(runs, Allowance.DEFAULT, true).update(baseline).text())
                .contains("not all made by the same code");
        assertThat(baseline).doesNotExist();
    }

    @Test
    void theWholeLibraryWorksInAnIsolatedClassLoader() throws Exception {
        // This is how mvn exec:java loads a project, and Surefire without its system class loader.
        List<URL> urls = new ArrayList<>();
        for (Path entry : ClassPath.current().entries()) {
            urls.add(entry.toUri().toURL());
        }
        try (URLClassLoader isolated =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(isolated);
            isolated.loadClass(Benchmark.class.getName())
                    .getMethod("run", Path.class, Path.class)
                    .invoke(null, suite, runs);
        }
        Thread.currentThread().setContextClassLoader(withPlugin);

        assertThat(new Gate(runs, Allowance.DEFAULT, false).update(baseline).text())
                .contains("Wrote 1 runs");
    }

    private Path suite(String keys) throws IOException {
        return Files.writeString(
                folder.resolve("suite.yaml"), "{warmUp: 0s, minimise: makespan, instances: [two.yaml], " + keys + "}");
    }

    /** The file keeps its size and its date, so only its content shows the change. */
    private void build(String quality) {
        try {
            Files.setLastModifiedTime(
                    Files.writeString(folder.resolve("my plugin/quality.txt"), quality), FileTime.fromMillis(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
