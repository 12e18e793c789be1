package dev.ontime.testing;

import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Moment;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunFolder;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.results.RunPlan;
import dev.ontime.bench.results.SolverInfo;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A folder of benchmark runs whose outcomes a test chooses. Every run has seed 1, one thread and a limit of 10 s. */
public final class PlantedRuns {
    private final Set<InstanceInfo> instances = new LinkedHashSet<>();
    private final Set<SolverInfo> solvers = new LinkedHashSet<>();
    private final Map<String, Double> optima = new LinkedHashMap<>();
    private final Map<RunKey, Row> rows = new LinkedHashMap<>();
    private int jobs = 10;
    private Criterion criterion = Criterion.RISK;
    private double firstReadyTime;
    private Map<String, String> options = Map.of();

    public static Measurement proof(double risk, double seconds, double nodes) {
        return measurement("OPTIMAL", "PROOF", risk, risk, seconds, nodes);
    }

    public static Measurement stopped(String reason, double risk, double leastRisk) {
        return measurement("FEASIBLE", reason, risk, leastRisk, 10, 1000);
    }

    private static Measurement measurement(
            String status, String reason, double risk, double leastRisk, double seconds, double nodes) {
        return new Measurement(
                status,
                reason,
                risk,
                leastRisk,
                seconds,
                seconds / 2,
                seconds,
                80,
                Map.of("nodes", nodes),
                List.of(),
                List.of(new Moment(seconds / 2, risk, 0), new Moment(seconds, risk, leastRisk)),
                List.of(new Measurement.Machine(List.of("A"))));
    }

    /** The size of the instances that follow. */
    public PlantedRuns jobs(int count) {
        jobs = count;
        return this;
    }

    /** What all runs are judged by, and the first ready time of the instances that follow. */
    public PlantedRuns judgedBy(Criterion judge, double ready) {
        criterion = judge;
        firstReadyTime = ready;
        return this;
    }

    /** The options of the solvers that follow. */
    public PlantedRuns options(Map<String, String> values) {
        options = values;
        return this;
    }

    /** Plans a run, and saves it unless the result is null. A later one of the same names replaces it. */
    public PlantedRuns run(String instance, String solver, Measurement result) {
        InstanceInfo info = new InstanceInfo(instance, jobs, 2, "0", firstReadyTime);
        SolverInfo config = new SolverInfo(solver, "bnb", 10, 0, 0, 1, options);
        instances.add(info);
        solvers.add(config);
        rows.put(
                new RunKey(instance, solver, 1),
                result == null ? null : new Row(info, config, 1, Map.of("java", "17"), result));
        return this;
    }

    public PlantedRuns optimum(String instance, double risk) {
        optima.put(instance, risk);
        return this;
    }

    public Path saveTo(Path path) {
        RunFolder folder = new RunFolder(path);
        folder.adopt(new RunPlan(
                "planted",
                criterion,
                512,
                0,
                0,
                List.copyOf(instances),
                List.copyOf(solvers),
                optima,
                Map.of(),
                List.copyOf(rows.keySet())));
        rows.values().stream().filter(Objects::nonNull).forEach(row -> folder.save(row, criterion));
        return path;
    }
}
