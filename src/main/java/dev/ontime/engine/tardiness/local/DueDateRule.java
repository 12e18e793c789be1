package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Dispatching rules, which build a schedule by appending one job after another. They give up where forbidden steps leave no choice. */
public final class DueDateRule {

    /** A machine chooses among this many of the unplanned jobs with the earliest due dates. */
    private static final int MOST_CANDIDATES = 2000;

    private final Problem problem;
    private final List<MachineType> machines = new ArrayList<>();
    private final List<List<Integer>> sequences = new ArrayList<>();
    private final double[] loads;
    private final int[] lastJobs;

    private DueDateRule(Problem problem) {
        this.problem = problem;
        problem.types().forEach(type -> machines.addAll(Collections.nCopies(type.count(), type)));
        machines.forEach(type -> sequences.add(new ArrayList<>()));
        loads = new double[machines.size()];
        lastJobs = new int[machines.size()];
        Arrays.fill(lastJobs, problem.jobs());
    }

    /** Of jobs with the same date, those with more weight come first, and the others keep their order. */
    static int[] jobsByDueDate(Instance instance) {
        return IntStream.range(0, instance.jobCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(instance::dueDateOf)
                        .thenComparingDouble(job -> -instance.job(job).weight()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Earliest due date first (Jackson, 1955): each job in that order goes to the machine that would finish it soonest. */
    public static Optional<Schedule> earliestDueDate(Problem problem) {
        return inOrder(problem, jobsByDueDate(problem.instance()), (job, type) -> true);
    }

    /** List scheduling: each job in turn goes to the machine that would finish it soonest, among those of the types that suit it. A machine
     * that would be past the end of its shift is the last resort. */
    public static Optional<Schedule> inOrder(Problem problem, int[] order, BiPredicate<Integer, Integer> suits) {
        DueDateRule rule = new DueDateRule(problem);
        // A job that no machine can take at its turn waits until another job has been planned.
        List<Integer> waiting = new ArrayList<>();
        for (int job : order) {
            boolean hasPlanned = rule.appendWhereSoonest(job, suits);
            if (!hasPlanned) {
                waiting.add(job);
            }
            while (hasPlanned) {
                hasPlanned = waiting.removeIf(other -> rule.appendWhereSoonest(other, suits));
            }
        }
        return waiting.isEmpty() ? rule.schedule() : Optional.empty();
    }

    private boolean appendWhereSoonest(int job, BiPredicate<Integer, Integer> suits) {
        int best = -1;
        double soonest = Double.POSITIVE_INFINITY;
        boolean isInShift = false;
        for (int machine = 0; machine < loads.length; machine++) {
            MachineType type = machines.get(machine);
            double end = type.times().endOf(loads[machine] + type.arc(lastJobs[machine], job));
            boolean fits = end <= type.times().availableUntil();
            boolean isBetter = fits == isInShift ? end < soonest : fits;
            if (isBetter && end < Double.POSITIVE_INFINITY && suits.test(job, type.index())) {
                isInShift = fits;
                soonest = end;
                best = machine;
            }
        }
        if (best >= 0) {
            append(best, job);
        }
        return best >= 0;
    }

    /**
     * The rule of apparent tardiness cost with setups (Lee, Bhaskaran and Pinedo, 1997). The machine that is free first takes the job
     * with the most weight for its time, discounted for its slack and for its setup. If the goal counts tardy jobs, a job that would
     * be late waits until the end.
     *
     * @param slackScale a slack of this many average jobs divides a job's priority by e
     * @param setupScale the same for a setup
     */
    public static Optional<Schedule> apparentCost(
            Problem problem, List<JobCosts> costs, double slackScale, double setupScale, WorkBudget budget) {
        DueDateRule rule = new DueDateRule(problem);
        int[] left = jobsByDueDate(problem.instance());
        double[] quickest = Arrays.stream(problem.allJobs())
                .mapToDouble(job -> problem.types().stream()
                        .mapToDouble(type -> type.mean(job))
                        .min()
                        .orElseThrow())
                .toArray();
        double average = Arrays.stream(quickest).average().orElseThrow() + 1e-100;
        double[] density = new double[quickest.length];
        Arrays.setAll(density, job -> Math.log((costs.get(0).weight(job) + 1e-100) / (quickest[job] + 0.01 * average)));
        PriorityQueue<Integer> free = new PriorityQueue<>(Comparator.<Integer>comparingDouble(
                machine -> rule.machines.get(machine).times().endOf(rule.loads[machine])));
        IntStream.range(0, rule.loads.length).forEach(free::add);
        int done = 0;
        while (done < left.length && !free.isEmpty()) {
            int machine = free.poll();
            JobCosts cost = costs.get(rule.machines.get(machine).index());
            int best = -1;
            double highest = Double.NEGATIVE_INFINITY;
            int at = done;
            for (; at < left.length && (at < done + MOST_CANDIDATES || best < 0); at++) {
                int job = left[at];
                double step = cost.type().arc(rule.lastJobs[machine], job);
                double slack = cost.limit(job) - rule.loads[machine] - step;
                double priority = density[job]
                        - (Math.max(0, slack) / slackScale + (step - quickest[job]) / setupScale) / average
                        - (slack < 0 && cost.countsJobs() ? 1e6 : 0);
                if (priority > highest) {
                    highest = priority;
                    best = at;
                }
            }
            if (!budget.spend(1 + (at - done) / 32)) {
                return Optional.empty();
            }
            if (best >= 0) {
                rule.append(machine, left[best]);
                System.arraycopy(left, done, left, done + 1, best - done);
                done++;
                free.add(machine);
            }
        }
        return done == left.length ? rule.schedule() : Optional.empty();
    }

    private void append(int machine, int job) {
        loads[machine] += machines.get(machine).arc(lastJobs[machine], job);
        lastJobs[machine] = job;
        sequences.get(machine).add(job);
    }

    private Optional<Schedule> schedule() {
        List<Sequence> all = IntStream.range(0, loads.length)
                .mapToObj(machine -> new Sequence(
                        machines.get(machine),
                        sequences.get(machine).stream()
                                .mapToInt(Integer::intValue)
                                .toArray()))
                .toList();
        return all.stream().allMatch(sequence -> Double.isFinite(sequence.load()))
                ? Optional.of(problem.scheduleOf(all))
                : Optional.empty();
    }
}
