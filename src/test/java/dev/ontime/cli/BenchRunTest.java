package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class BenchRunTest {
    private static final String SUITE = """
            warmUp: 0s
            workLimit: 20000
            seeds: [1, 2, 3]
            instances: [{generate: {jobs: 30, machines: 3}}]
            solvers: [search]
            """;

    @TempDir
    Path folder;

    @Test
    void aKilledAndResumedCampaignAndTwoShardsGiveTheRowsOfASingleRun() throws Exception {
        // One thread and a work limit fix everything but the times.
        Path suite = suite(SUITE);
        assertThat(run(suite, "whole").out()).contains("3 of 3 runs");

        Process killed = ChildProcess.start(
                "-Xmx64m",
                Outcome.PLUGIN,
                folder.resolve("stdout"),
                "bench run",
                suite,
                "--out",
                folder.resolve("killed"));
        assertThat(killed.errorReader().lines().anyMatch(line -> line.contains("[1/3")))
                .isTrue();
        List<ProcessHandle> orphans = killed.descendants().toList();
        killed.destroyForcibly().waitFor();
        orphans.forEach(orphan -> orphan.onExit().join());
        assertThat(Results.read(List.of(folder.resolve("killed"))).missing()).isNotEmpty();
        assertThat(run(suite, "killed").err()).contains("Resuming").doesNotContain("[1/3");

        assertThat(run(suite, "shards", "--shard 2/2").out()).contains("1 of 1 runs");
        assertThat(run(suite, "shards", "--shard 1/2").out()).contains("2 of 2 runs");

        assertThat(timeless("whole"))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .isEqualTo(timeless("killed"))
                .isEqualTo(timeless("shards"));
    }

    @Test
    void aChangedSuiteIsRefusedButOneThatOnlyGrowsGoesOn() throws IOException {
        // Runs under other limits would sit in one table as if they were comparable.
        String one = SUITE.replace("[1, 2, 3]", "1");
        run(suite(one), "out");

        Outcome changed = run(suite(one.replace("20000", "30000")), "out");

        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.err()).contains("the solver search is changed", "new folder");
        assertThat(run(suite(one.replace("jobs: 30", "jobs: 31")), "out").err())
                .contains("paper-n30-m3-s1 is changed or gone");
        assertThat(run(suite(one.replace("[search]", "[search, greedy]")), "out")
                        .err())
                .contains("holds 1 of these runs", "[2/2");
    }

    @Test
    void aCrashAHangAndARefusalAreOneFailedRowEach() throws Exception {
        // The run after them must still be made.
        Path suite = suite("""
                warmUp: 0s
                timeLimit: 1ms
                grace: 8s
                instances: [{generate: {jobs: 4, machines: 2}}]
                solvers:
                  - {name: throws, solver: scripted, options: {act: crash}}
                  - {name: dies, solver: scripted, options: {act: halt}}
                  - {name: hangs, solver: scripted, options: {act: hang}}
                  - {name: refuses, solver: scripted, options: {act: refuse}}
                  - greedy
                """);

        int status = ChildProcess.start(
                        "-Xmx64m",
                        Outcome.PLUGIN,
                        folder.resolve("stdout"),
                        "bench run",
                        suite,
                        "--out",
                        folder.resolve("out"))
                .waitFor();

        assertThat(status).isZero();
        assertThat(Results.read(List.of(folder.resolve("out"))).rows())
                .extracting(row ->
                        row.result().status() + " " + row.result().stoppedBy().replaceAll(" in /[^)]*|:\\d+", ""))
                .containsExactly(
                        "FAILED Crashed: The solver scripted (dev.ontime.cli.ScriptedSolver) failed. It is a plugin, so please"
                                + " report this to its author. java.lang.IllegalStateException: two lines"
                                + " at dev.ontime.cli.ScriptedSolver.solve(ScriptedSolver.java)",
                        "FAILED Crashed with exit status 9.",
                        "FAILED Hung: still running 8s after its time limit.",
                        "FAILED Refused: Too large.",
                        "FEASIBLE FINISHED");
    }

    @Test
    void theExitStatusTellsOfFailedRuns() throws IOException {
        // The plugin is only in a class loader here, as it is under Maven.
        String crashing = """
                warmUp: 0s
                instances: [{generate: {jobs: 4, machines: 2}}]
                solvers:
                  - {solver: scripted, options: {act: crash}}
                """;
        assertThat(run(suite(crashing), "out").status()).isEqualTo(1);

        Path mixed = suite(crashing + "  - {name: works, solver: scripted}");
        assertThat(run(mixed, "out").status()).isZero();
        assertThat(run(mixed, "out", "--strict").status()).isEqualTo(1);
    }

    private List<Object> timeless(String name) {
        return Results.read(List.of(folder.resolve(name))).rows().stream()
                .<Object>map(row -> List.of(
                        row.key(),
                        row.result().status(),
                        row.result().value(),
                        row.result().statistics(),
                        row.result().machines()))
                .toList();
    }

    private Path suite(String text) throws IOException {
        return Files.writeString(folder.resolve("suite.yaml"), text);
    }

    private Outcome run(Path suite, String out, String... flags) {
        return Outcome.of(Stream.concat(Stream.of("bench run", suite, "--out", folder.resolve(out)), Stream.of(flags))
                .toArray());
    }
}
