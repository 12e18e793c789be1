package dev.ontime.engine.tidy;

import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Schedule;
import dev.ontime.model.Scorer;
import dev.ontime.solver.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The schedule that is being tidied. It accepts a change only if the objective and the makespan get no worse. */
final class Draft {

    final Instance instance;
    private final Scorer scorer;

    /** Under the goal of tardy jobs, this scores the tardiness, which ranks before the setups. */
    private final @Nullable Scorer tieBreaker;

    private final int[][] sequences;
    private final double[] costs;
    private final double makespan;
    private final double firstObjective;

    private final boolean mayLowerObjective;
    private final WorkBudget budget;
    private double objective;

    Draft(Evaluation start, boolean mayLowerObjective, WorkBudget budget) {
        this.mayLowerObjective = mayLowerObjective;
        this.budget = budget;
        instance = start.instance();
        scorer = Scorer.of(instance);
        tieBreaker = instance.goal() == Goal.TARDY_JOBS
                ? Scorer.of(instance.toBuilder().goal(Goal.TARDINESS).build())
                : null;
        sequences = start.schedule().sequences();
        costs = new double[sequences.length];
        Arrays.setAll(costs, machine -> scorer.cost(machine, sequences[machine]));
        objective = scorer.objective(costs);
        firstObjective = objective;
        makespan = start.makespan();
    }

    /** All machines. Those that matter least to the objective come first, since no search has cared for them. */
    int[] machinesByCost() {
        return IntStream.range(0, sequences.length)
                .boxed()
                .sorted(Comparator.comparingDouble(machine -> costs[machine]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Not a copy. */
    int[] jobsOn(int machine) {
        return sequences[machine];
    }

    /**
     * The positions at which a machine's batches begin, followed by its number of jobs. A <i>batch</i> is a run of jobs of
     * one family, or a single job if setups are a matrix.
     */
    int[] batchLimits(int machine) {
        MachineTimes times = instance.timesOn(machine);
        int[] jobs = sequences[machine];
        return IntStream.rangeClosed(0, jobs.length)
                .filter(at -> at == 0 || at == jobs.length || times.setupRow(jobs[at]) != times.setupRow(jobs[at - 1]))
                .toArray();
    }

    /** The setup from one job to another, where −1 stands for the machine's start or end. */
    static double setup(MachineTimes times, int from, int to) {
        if (from < 0) {
            return to < 0 ? 0 : times.initialSetup(to);
        }
        return to < 0 ? times.finalSetup(from) : times.setup(from, to);
    }

    /** Infinite if the order is not allowed. */
    double load(int machine, int[] jobs) {
        MachineTimes times = instance.timesOn(machine);
        double load = 0;
        int last = -1;
        for (int job : jobs) {
            load += setup(times, last, job) + times.mean(job);
            last = job;
        }
        return load + setup(times, last, -1);
    }

    /** Gives one machine another order, and returns whether that was accepted. */
    boolean tryOrder(int machine, int[] jobs) {
        return tryChange(machine, jobs, machine, jobs);
    }

    /** Gives two machines other jobs, and returns whether that was accepted. */
    boolean tryChange(int first, int[] firstJobs, int second, int[] secondJobs) {
        budget.spend(10L
                + (instance.goal().isByJob() ? 3L : 1L) * (firstJobs.length + secondJobs.length)
                + costs.length / 10);
        if (!endsInTime(first, firstJobs) || !endsInTime(second, secondJobs)) {
            return false;
        }
        double[] after = costs.clone();
        after[first] = scorer.cost(first, firstJobs);
        after[second] = first == second ? after[first] : scorer.cost(second, secondJobs);
        double total = scorer.objective(after);
        // An infinite objective would hide any harm to a machine that is still on time.
        boolean isWorse = total > objective
                || (Double.isInfinite(total) && (after[first] > costs[first] || after[second] > costs[second]));
        if (isWorse || (!mayLowerObjective && Tolerance.exceeds(instance, firstObjective, total))) {
            return false;
        }
        if (tieBreaker != null
                && tieBreaker.cost(first, firstJobs) + tieBreaker.cost(second, secondJobs)
                        > tieBreaker.cost(first, sequences[first]) + tieBreaker.cost(second, sequences[second])) {
            return false;
        }
        sequences[first] = firstJobs;
        sequences[second] = secondJobs;
        costs[first] = after[first];
        costs[second] = after[second];
        objective = total;
        return true;
    }

    /** A machine may take on more only within the makespan and its shift. */
    private boolean endsInTime(int machine, int[] jobs) {
        double load = load(machine, jobs);
        return load < load(machine, sequences[machine])
                || load <= instance.timesOn(machine).window(makespan);
    }

    Schedule schedule() {
        return Schedule.of(instance, sequences);
    }
}
