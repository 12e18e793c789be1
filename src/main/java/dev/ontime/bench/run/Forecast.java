package dev.ontime.bench.run;

import dev.ontime.bench.results.SolverInfo;
import dev.ontime.bench.suite.Suite;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The time that a campaign still needs. A solver's runs are expected to take as long as its latest ones. */
final class Forecast {
    /** The weight of the latest run. Suites tend to grow harder, so old runs say little. */
    private static final double LATEST = 0.3;

    private final Map<SolverInfo, Integer> runsLeft = new HashMap<>();
    private final Map<SolverInfo, Double> secondsEach = new HashMap<>();
    private final double warmUp;
    private long startOfRun = System.nanoTime();

    Forecast(List<Suite.Trial> pending, Duration warmUp) {
        this.warmUp = warmUp.toMillis() / 1e3;
        pending.forEach(trial -> runsLeft.merge(trial.contender().info(), 1, Integer::sum));
    }

    void finish(Suite.Trial trial) {
        SolverInfo solver = trial.contender().info();
        runsLeft.merge(solver, -1, Integer::sum);
        secondsEach.merge(solver, secondsInRun(), (old, now) -> old + LATEST * (now - old));
        startOfRun = System.nanoTime();
    }

    double secondsLeft() {
        double all = runsLeft.entrySet().stream()
                .mapToDouble(left -> left.getValue()
                        * secondsEach.getOrDefault(
                                left.getKey(), warmUp + left.getKey().timeLimit()))
                .sum();
        return Math.max(0, all - secondsInRun());
    }

    private double secondsInRun() {
        return (System.nanoTime() - startOfRun) / 1e9;
    }
}
