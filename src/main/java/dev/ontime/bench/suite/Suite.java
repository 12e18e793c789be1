package dev.ontime.bench.suite;

import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.results.RunPlan;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.model.Instance;
import dev.ontime.solver.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Instances × solver configurations × seeds, and the conditions that every run shares.
 *
 * @param serviceLevel that of the quotes to ask for; 0 to solve
 * @param memory the cap on each run, in megabytes
 * @param grace how long past its limit a run may go before it counts as hung
 */
public record Suite(
        String name,
        List<Case> cases,
        List<Contender> contenders,
        List<Long> seeds,
        int memory,
        Duration warmUp,
        Duration grace,
        Criterion criterion,
        double serviceLevel,
        Map<String, Double> optima,
        Map<String, Double> known) {

    /** The most runs in a suite. */
    public static final int MAX_RUNS = 100_000;

    /** An instance, which is loaded when it is needed so that a large suite never holds them all. */
    public record Case(InstanceInfo info, Supplier<Instance> loader) {}

    /** A configuration, for the instances from {@code minJobs} to {@code maxJobs}. */
    public record Contender(SolverInfo info, Settings settings, int minJobs, int maxJobs) {}

    /** One run. */
    public record Trial(Case instance, Contender contender, long seed) {
        public RunKey key() {
            return new RunKey(instance.info().name(), contender.info().name(), seed);
        }
    }

    /** A shard's runs. All solvers of one instance and seed stay together, so that they meet the same hardware. */
    public List<Trial> trials(Shard shard) {
        List<Trial> trials = new ArrayList<>();
        int group = 0;
        for (Case instance : cases) {
            int jobs = instance.info().jobs();
            for (long seed : seeds) {
                if (shard.holds(group++)) {
                    contenders.stream()
                            .filter(contender -> contender.minJobs() <= jobs && jobs <= contender.maxJobs())
                            .forEach(contender -> trials.add(new Trial(instance, contender, seed)));
                }
            }
        }
        return trials;
    }

    public RunPlan plan() {
        return new RunPlan(
                name,
                criterion,
                memory,
                warmUp.toNanos() / 1e9,
                serviceLevel,
                cases.stream().map(Case::info).toList(),
                contenders.stream().map(Contender::info).toList(),
                optima,
                known,
                trials(Shard.ALL).stream().map(Trial::key).toList());
    }
}
