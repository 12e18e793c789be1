package com.example;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ontime.bench.Benchmark;
import dev.ontime.testkit.SolverContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class IteratedGreedyTest {

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return SolverContract.of(new IteratedGreedy()).checks().stream()
                .map(check -> dynamicTest(check.name(), check::run));
    }

    /** After a change that is meant to move the figures, run {@code mvn test -DupdateBaseline} and commit the baseline. */
    @Test
    void isNoWorseThanTheBaseline(@TempDir Path runs) {
        Benchmark benchmark = Benchmark.run(Path.of("benchmarks/gate.yaml"), runs);
        Path baseline = Path.of("benchmarks/baseline.json");
        if (Boolean.getBoolean("updateBaseline")) {
            benchmark.saveBaseline(baseline);
        }
        benchmark.gate(baseline).assertPassed();
    }
}
