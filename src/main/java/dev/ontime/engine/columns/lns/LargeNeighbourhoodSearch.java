package dev.ontime.engine.columns.lns;

import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.columns.RootRelaxation;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.core.Workers;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search (Shaw, 1998). It repeatedly picks a <i>group</i> of machines from the incumbent,
 * partitions their jobs again with a {@link Dive}, and keeps the result if it has less risk.
 */
public final class LargeNeighbourhoodSearch {
    private static final int FIRST_ROUNDS = 30;
    private static final double FIRST_BOX_FRACTION = 1;

    private final Problem problem;
    private final Run run;
    private final long memory;
    private final int mostJobs;
    private final Neighbourhoods neighbourhoods;
    private final NeighbourhoodSizes sizes;
    private final SplittableRandom random;
    private volatile @Nullable RestrictedMaster wholeMaster;
    private volatile boolean exhausted;

    /** The problem must have at least two machines. */
    public LargeNeighbourhoodSearch(Problem problem, Run run, long memory) {
        this.problem = problem;
        this.run = run;
        this.memory = memory;
        neighbourhoods = new Neighbourhoods(problem);
        mostJobs = (int) Math.min(RestrictedMaster.MOST_JOBS, Math.sqrt(memory / 2.0 / bytesPerJobPair()));
        sizes = new NeighbourhoodSizes(problem, mostJobs);
        random = new SplittableRandom(run.settings().seed());
    }

    /**
     * The memory that a group needs, divided by the square of its number of jobs. It is computed for the largest group,
     * which cannot have more machine types than machines.
     */
    private double bytesPerJobPair() {
        int jobs = Math.min(problem.jobs(), RestrictedMaster.MOST_JOBS);
        return (double) RootRelaxation.bytesNeeded(problem, jobs, typesAmong(jobs), 1) / jobs / jobs;
    }

    private int typesAmong(int jobs) {
        return Math.min(problem.types().size(), Math.max(2, jobs * problem.machines() / problem.jobs()));
    }

    /** Whether a dive on a group of this many machines is expected to fit in memory and in this much work. */
    public boolean canDive(int machines, long work) {
        long jobs = (long) machines * problem.jobs() / problem.machines();
        return jobs <= mostJobs && sizes.workOfDive(machines) <= work;
    }

    /**
     * Dives on the whole problem, once on each thread. If there is no master problem for it yet, heuristic column
     * generation runs first.
     *
     * @param risk the risk to beat, which also sets the scale for pricing. It must be positive and finite
     */
    public void diveIntoAll(double risk, WorkBudget budget, int threads) {
        RestrictedMaster master = wholeMaster == null
                ? master(risk)
                        .priceHeuristically(risk, FIRST_BOX_FRACTION, FIRST_ROUNDS, budget)
                        .master()
                : master(risk);
        wholeMaster = master;
        List<SplittableRandom> generators = generatorsFor(threads);
        Workers.run(run, generators.size(), worker -> {
            Dive dive = new Dive(risk, risk / problem.machines(), generators.get(worker), budget);
            dive.into(master.restrictedTo(master.subproblem()));
            dive.best().ifPresent(partition -> run.offer(problem.scheduleOf(partition)));
        });
    }

    /** Returns one random generator for each thread, for as many threads as fit in memory. */
    private List<SplittableRandom> generatorsFor(int threads) {
        int jobs = Math.min(problem.jobs(), RestrictedMaster.MOST_JOBS);
        long threadsThatFit = memory / 2 / RootRelaxation.bytesNeeded(problem, jobs, typesAmong(jobs), 1);
        return Stream.generate(random::split)
                .limit(Math.max(1, Math.min(threads, threadsThatFit)))
                .toList();
    }

    /**
     * The restricted master of the whole problem, with the incumbent's paths added. If there is none yet, a new one is
     * returned, with duals estimated from the given risk.
     */
    public RestrictedMaster master(double risk) {
        RestrictedMaster knownMaster = wholeMaster;
        return (knownMaster == null
                        ? RestrictedMaster.of(Subproblem.whole(problem), risk, new WorkBudget(run))
                        : knownMaster)
                .add(problem.bestOf(run));
    }

    /**
     * Sets the restricted master of the whole problem, from which each group takes its initial duals and columns. With
     * null, each group computes its own.
     */
    public void setMaster(@Nullable RestrictedMaster master) {
        wholeMaster = master;
    }

    /**
     * Reoptimises groups until the given work is spent, or until the whole problem has been solved exactly. Groups that
     * are in progress when the work is spent are still finished.
     */
    public void improve(long work, int threads) {
        WorkBudget budget = new WorkBudget(run).atMost(Long.MAX_VALUE);
        List<SplittableRandom> generators = generatorsFor(threads);
        Workers.run(run, generators.size(), worker -> {
            while (budget.spent() < work && !exhausted && budget.spend(0)) {
                NeighbourhoodSizes.Choice choice = sizes.next(budget.left() / generators.size());
                WorkBudget groupBudget = budget.atMost(Long.MAX_VALUE);
                groupBudget.spend(problem.jobs());
                boolean improved =
                        reoptimiseGroup(choice, memory / generators.size(), generators.get(worker), groupBudget);
                sizes.record(choice, groupBudget.spent(), improved);
                if (exhausted) {
                    budget.giveUp();
                }
            }
        });
    }

    /** Whether a group of all machines was solved exactly, so that there is nothing left to find. */
    public boolean isExhausted() {
        return exhausted;
    }

    private boolean reoptimiseGroup(
            NeighbourhoodSizes.Choice choice, long ownMemory, SplittableRandom generator, WorkBudget budget) {
        RestrictedMaster knownMaster = wholeMaster;
        List<Sequence> all = problem.bestOf(run);
        List<Sequence> group = neighbourhoods.pick(all, choice.machines(), knownMaster, generator);
        int[] jobs = group.stream()
                .flatMapToInt(sequence -> Arrays.stream(sequence.jobs()))
                .toArray();
        double risk = riskOf(group);
        long needed = RootRelaxation.bytesNeeded(
                problem, jobs.length, Math.min(group.size(), problem.types().size()), 1);
        if (jobs.length > RestrictedMaster.MOST_JOBS
                || needed > ownMemory / 2
                || !(risk > 0 && risk < Double.POSITIVE_INFINITY)) {
            return false;
        }
        Subproblem subproblem = new Subproblem(problem, jobs, problem.countsOf(group));
        RestrictedMaster master = knownMaster == null
                ? RestrictedMaster.of(subproblem, risk, new WorkBudget(run))
                        .add(group)
                        .priceHeuristically(risk, FIRST_BOX_FRACTION, FIRST_ROUNDS / 2, budget)
                        .master()
                : knownMaster.restrictedTo(subproblem).add(group);
        Dive dive = new Dive(risk, risk / group.size(), generator, budget);
        dive.tryExactly(choice.exactWork(), ownMemory - needed);
        dive.into(master);
        Optional<List<Sequence>> better = dive.best().filter(partition -> riskOf(partition) < risk * (1 - 1e-9));
        boolean improved = better.isPresent() && replace(all, group, better.orElseThrow());
        if (group.size() == problem.machines() && dive.wasExact()) {
            exhausted = true;
        }
        return improved;
    }

    private static double riskOf(List<Sequence> sequences) {
        return sequences.stream().mapToDouble(Sequence::leastRisk).sum();
    }

    /**
     * Offers the run a schedule in which the group is replaced by its better version. Another thread may have changed
     * the incumbent in the meantime. If it left this group alone, both improvements are kept. Otherwise the group is
     * replaced in the schedule from which it was picked.
     */
    private synchronized boolean replace(List<Sequence> before, List<Sequence> group, List<Sequence> better) {
        List<Sequence> schedule = without(problem.bestOf(run), group)
                .or(() -> without(before, group))
                .orElseThrow();
        schedule.addAll(better);
        return run.offer(problem.scheduleOf(schedule));
    }

    /** The sequences of a schedule that are not in the group. It is empty if the schedule lacks one of the group's. */
    private static Optional<List<Sequence>> without(List<Sequence> schedule, List<Sequence> group) {
        List<Sequence> others = new ArrayList<>(schedule);
        return group.stream().allMatch(others::remove) ? Optional.of(others) : Optional.empty();
    }
}
