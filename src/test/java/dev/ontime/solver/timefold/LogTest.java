package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.OwnJvm;
import dev.ontime.testing.RandomInstances;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.helpers.NOP_FallbackServiceProvider;

/** SLF4J chooses its back end only once, so the cases about that have a process of their own. */
class LogTest {
    private static final String BACK_ENDS = "slf4j-(nop|simple).*";

    @TempDir
    Path folder;

    /** Solves 7 and 9 jobs at the same time, and marks each line with the run whose listener got it. */
    static final class TwoRuns {
        public static void main(String[] arguments) {
            Stream.of(7, 9)
                    .map(jobs -> new Thread(() -> Solvers.solve(
                            RandomInstances.typical(1, jobs, 2),
                            Settings.builder()
                                    .solver("timefold")
                                    .threads(1)
                                    .timeLimit(Duration.ofHours(1))
                                    .workLimit(100L * jobs)
                                    .onLog(line -> System.out.println(jobs + " " + line))
                                    .build())))
                    .forEach(Thread::start);
        }
    }

    @Test
    void withoutABackEndEachRunGetsTimefoldsOwnLines() throws Exception {
        OwnJvm ending = OwnJvm.run(folder, BACK_ENDS, "-Xmx256m", TwoRuns.class);

        assertThat(ending.err()).isEmpty();
        for (int jobs : List.of(7, 9)) {
            assertThat(String.join(
                            "\n",
                            ending.out()
                                    .lines()
                                    .filter(line -> line.startsWith(jobs + " Timefold: "))
                                    .toList()))
                    .containsSubsequence(
                            "Solving started: time spent", "Local Search phase (0) ended", "Solving ended: time spent")
                    .containsOnlyOnce("approximate value count")
                    .contains("approximate value count (" + jobs + ")");
        }
    }

    @Test
    void aProgramKeepsItsOwnBackEndAndTheRunGetsASummary() throws Exception {
        String own = "-Dslf4j.provider=" + NOP_FallbackServiceProvider.class.getName();

        assertThat(OwnJvm.run(folder, BACK_ENDS, own, TwoRuns.class).out())
                .contains("7 Timefold: Solving ended after 700 moves.", "9 Timefold: Solving ended after 900 moves.")
                .doesNotContain("time spent");
    }

    @Test
    void timefoldBnbListsItsPartsAndLogsEachImprovementOnce() {
        List<String> lines = new ArrayList<>();
        List<Object> improvements = new ArrayList<>();

        Result result = Solvers.solve(
                RandomInstances.typical(1, 9, 3),
                Settings.builder()
                        .solver("timefold-bnb")
                        .threads(1)
                        .timeLimit(Duration.ofHours(1))
                        .workLimit(100_000_000)
                        .onLog(lines::add)
                        .onProgress(improvements::add)
                        .build());

        assertThat(result.methods())
                .filteredOn(method -> method.name().equals("timefold-annealing"))
                .extracting(MethodSummary::work)
                .containsExactly(20L * 9 * 9);
        assertThat(result.methods().stream().mapToLong(MethodSummary::work).sum())
                .isGreaterThan(20L * 9 * 9)
                .isEqualTo(result.statistics().get("work"));
        assertThat(lines).filteredOn(line -> line.startsWith("Problem: ")).hasSize(1);
        assertThat(lines).filteredOn(line -> line.matches("subsets +yes +.+")).hasSize(1);
        assertThat(lines)
                .filteredOn(line -> line.matches(" *[\\d.]+  (schedule|bound) .*"))
                .hasSameSizeAs(improvements);
    }
}
