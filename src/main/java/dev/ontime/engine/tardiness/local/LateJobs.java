package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Under the goal of tardy jobs, makes the jobs that will be late anyway as little late as a short descent can. */
public final class LateJobs {

    /** All tardiness together counts as this share of the objective, which is the most that the descent can add to it. */
    private static final double WEIGHT_OF_TARDINESS = 1e-9;

    private static final long MOST_WORK_PER_JOB_PAIR = 100;

    private LateJobs() {}

    /**
     * A schedule that is no worse than the given one, up to rounding.
     *
     * @param mayLowerObjective if not, moves that clearly lower the number of tardy jobs are refused
     */
    public static Schedule lessLate(Evaluation start, boolean mayLowerObjective, WorkBudget allowed) {
        double tardiness = Goal.TARDINESS.objectiveOf(start);
        Instance instance = start.instance();
        if (tardiness == 0 || start.objective() == 0 || instance.jobCount() == 1) {
            return start.schedule();
        }
        Problem problem = new Problem(instance);
        double factor = WEIGHT_OF_TARDINESS * start.objective() / tardiness;
        List<JobCosts> costs = JobCosts.of(problem).stream()
                .map(type -> type.plusTardiness(factor))
                .toList();
        List<Sequence> sequences = problem.sequencesOf(start.schedule()).stream()
                .map(sequence ->
                        withLateEndSorted(sequence, costs.get(sequence.type().index())))
                .toList();
        double floor = mayLowerObjective ? Double.NEGATIVE_INFINITY : start.objective() * (1 - ErrorBudget.LEAST_GAIN);
        long work = MOST_WORK_PER_JOB_PAIR * problem.jobs() * problem.jobs();
        return new Descent(problem, costs).from(sequences, floor, allowed.atMost(work));
    }

    /** The jobs at a machine's end that are sure to be late go in the order of weight for their time (Smith, 1956), if that helps. */
    private static Sequence withLateEndSorted(Sequence sequence, JobCosts costs) {
        MachineType type = sequence.type();
        int[] jobs = sequence.jobs();
        int first = jobs.length;
        double start = sequence.load();
        double latestLimit = Double.NEGATIVE_INFINITY;
        for (; first > 0; first--) {
            start -= type.arc(first > 1 ? jobs[first - 2] : type.depot(), jobs[first - 1]);
            latestLimit = Math.max(latestLimit, costs.limit(jobs[first - 1]));
            if (start < latestLimit) {
                break;
            }
        }
        IntStream late = Arrays.stream(jobs, first, jobs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> -costs.weight(job) / (type.mean(job) + Double.MIN_NORMAL)))
                .mapToInt(Integer::intValue);
        int[] sorted = IntStream.concat(Arrays.stream(jobs, 0, first), late).toArray();
        double cost = Double.isFinite(type.load(sorted)) ? costs.ofPath(sorted) : Double.POSITIVE_INFINITY;
        double before = costs.ofPath(jobs);
        return cost < before && cost > before * (1 - ErrorBudget.LEAST_GAIN) ? new Sequence(type, sorted) : sequence;
    }
}
