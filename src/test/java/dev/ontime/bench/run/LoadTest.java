package dev.ontime.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.bench.suite.Suite;
import dev.ontime.bench.suite.SuiteReader;
import dev.ontime.testing.PlantedRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadTest {
    @Test
    void aLimitIsLengthenedByTheRecentLoadButNeverShortened() {
        Load load = new Load();

        assertThat(load.slowdownAfter(0.25)).isEqualTo(4);
        assertThat(load.slowdownAfter(0.875)).isCloseTo(2, within(1e-9));
        assertThat(new Load().slowdownAfter(1.01)).isEqualTo(1);
        assertThat(new Load().slowdownAfter(0)).isEqualTo(10);
    }

    @Test
    void aRunIsGivenTheLengthenedLimit(@TempDir Path folder) throws IOException {
        // No machine can make a run reach its time limit early.
        Path file = Files.writeString(
                folder.resolve("suite.yaml"),
                "{warmUp: 0s, timeLimit: 1ms, instances: [{generate: {jobs: 60, machines: 5}}], solvers: [bnb-paper]}");
        Suite suite = SuiteReader.read(file, notice -> {});

        Measurement run = new ChildRun(suite, ClassPath.current(), 1000, () -> true)
                .measure(
                        suite.cases().get(0).loader().get(),
                        suite.contenders().get(0).settings())
                .orElseThrow();

        assertThat(run.timedOut()).isTrue();
        assertThat(run.seconds()).isGreaterThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"TIME_LIMIT, 10, false", "TIME_LIMIT, 13, true", "TIME_LIMIT, 7, true", "WORK_LIMIT, 13, false"})
    void aRunIsMadeAgainIfItsCpuTimeWasFarFromItsLimit(String stoppedBy, double limit, boolean isSpoiled) {
        // The planted run had 10 s of CPU time.
        SolverInfo solver = new SolverInfo("s", "s", limit, 0, 0, 1, Map.of());
        Row row = new Row(new InstanceInfo("i", 1, 1, "0"), solver, 1, Map.of(), PlantedRuns.stopped(stoppedBy, 1, 0));

        assertThat(Load.spoiled(row)).isEqualTo(isSpoiled);
    }
}
