package dev.ontime.bench.gate;

import static dev.ontime.testing.PlantedRuns.stopped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.Results;
import dev.ontime.model.Goal;
import dev.ontime.testing.PlantedRuns;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The machines are ready at a Unix timestamp. If shares were taken of the whole value, every fault here would pass. */
class TimestampGateTest {
    private static final double READY = 1.7e9;
    private static final Criterion MAKESPAN = new Criterion(Goal.MAKESPAN, false);

    @TempDir
    Path folder;

    private int folders;

    @ParameterizedTest
    @CsvSource({"false, WORK_LIMIT", "false, TIME_LIMIT", "true, WORK_LIMIT", "true, TIME_LIMIT"})
    void failsALossOfAFifthAndAFalseBound(boolean isDate, String limit) {
        Criterion criterion = isDate ? Criterion.DATE : MAKESPAN;
        writeBaseline(runs(criterion, READY, limit, 1000, 900));

        assertThat(failures(runs(criterion, READY, limit, 1005, 900))).isEmpty();
        assertThat(failures(runs(criterion, READY, limit, 1200, 900))).containsOnly(Kind.WORSE_SCHEDULE);
        assertThat(failures(runs(criterion, READY, limit, 1000, 700))).containsOnly(Kind.WEAKER_BOUND);
        assertThat(failures(runs(criterion, READY, limit, 1001, 1001))).containsOnly(Kind.CONTRADICTION);
    }

    @Test
    void aBaselineWithoutTheFirstReadyTimeStillApplies() {
        writeBaseline(runs(Criterion.DATE, 0, "WORK_LIMIT", 1000, 900));

        assertThat(folder.resolve("baseline.json")).content().doesNotContain("firstReadyTime");
        assertThat(failures(runs(Criterion.DATE, READY, "WORK_LIMIT", 1200, 900)))
                .containsOnly(Kind.WORSE_SCHEDULE);
    }

    @Test
    void theShareAboveTheBestCountsFromTheFirstReadyTime() {
        Results results = Results.read(List.of(runs(MAKESPAN, READY, "WORK_LIMIT", 1200, 900)
                .optimum("a", READY + 1000)
                .saveTo(folder)));

        assertThat(results.aboveBest(results.rows().get(0))).isCloseTo(0.2, within(1e-9));
    }

    private static PlantedRuns runs(Criterion criterion, double storedReady, String limit, double value, double bound) {
        PlantedRuns runs = new PlantedRuns().judgedBy(criterion, storedReady);
        Stream.of("a", "b", "c")
                .forEach(name -> runs.run(name, "search", stopped(limit, READY + value, READY + bound)));
        return runs;
    }

    private void writeBaseline(PlantedRuns runs) {
        assertThat(gate(runs).update(folder.resolve("baseline.json")).failures())
                .isEmpty();
    }

    private List<Kind> failures(PlantedRuns runs) {
        return gate(runs).against(folder.resolve("baseline.json")).failures().stream()
                .map(Failure::kind)
                .toList();
    }

    private Gate gate(PlantedRuns runs) {
        return new Gate(runs.saveTo(folder.resolve("runs" + folders++)), Allowance.DEFAULT, true);
    }
}
