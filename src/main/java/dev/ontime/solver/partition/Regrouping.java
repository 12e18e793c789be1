package dev.ontime.solver.partition;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Improves the run's best schedule by splitting the jobs of a few machines anew, with a {@link Dive}. The groups grow while
 * they yield nothing.
 */
public final class Regrouping {
    private static final int FIRST_JOBS = 35;
    private static final int LEAST_PATIENCE = 6;

    private final Problem problem;
    private final Run run;
    private final long memory;
    private final Groups groups;
    private final SplittableRandom random;
    private final int firstSize;
    private final int lastSize;
    private int size;
    private int failures;
    private long exactWork = Dive.USUAL_EXACT_WORK;
    private volatile boolean exhausted;

    /** For a problem of two machines or more. */
    public Regrouping(Problem problem, Run run, long memory) {
        this.problem = problem;
        this.run = run;
        this.memory = memory;
        groups = new Groups(problem);
        random = new SplittableRandom(run.settings().seed());
        // Splitting most of the jobs anew costs about as much as splitting all.
        firstSize = problem.jobs() <= 1.5 * FIRST_JOBS ? problem.machines() : machinesHolding(FIRST_JOBS);
        lastSize = machinesHolding(Part.MOST_JOBS);
        size = firstSize;
    }

    private int machinesHolding(int jobs) {
        return Math.max(2, Math.min(problem.machines(), jobs * problem.machines() / problem.jobs()));
    }

    /** Splits all jobs anew, starting from the prices of the whole. */
    public void diveInto(Part whole, Effort effort) {
        int[] jobs = IntStream.range(0, problem.jobs()).toArray();
        Dive dive = new Dive(memory, Dive.USUAL_EXACT_WORK, random.split(), effort);
        dive.into(whole.narrowedTo(jobs, problem.machines(), whole.cutoff(), whole.threads));
        dive.best().ifPresent(split -> run.offer(Schedule.of(problem.instance(), split)));
    }

    /**
     * Goes on until so much work is spent and the groups at hand are done, or no group can yield anything.
     *
     * @param whole where there is one, its prices and paths give each group a start
     */
    public void improve(@Nullable Part whole, long work, Effort allowed, int threads) {
        Effort effort = allowed.atMost(Long.MAX_VALUE);
        List<SplittableRandom> dice =
                Stream.generate(random::split).limit(threads).toList();
        Workers.run(run, threads, worker -> {
            while (effort.spent() < work && !exhausted && effort.spend(problem.jobs())) {
                Evaluation best = run.best().orElseThrow();
                record(regroup(best, whole, memory / threads, dice.get(worker), effort));
                if (exhausted) {
                    effort.giveUp();
                }
            }
        });
    }

    private boolean regroup(
            Evaluation best, @Nullable Part whole, long ownMemory, SplittableRandom dice, Effort effort) {
        int[][] all = best.schedule().sequences();
        int[][] group = groups.pick(all, size(), dice);
        int[] jobs = Part.jobsOf(group);
        double risk = riskOf(group);
        boolean isAll = group.length == problem.machines();
        long needed = Part.bytesNeeded(jobs.length, 1);
        if (jobs.length > Part.MOST_JOBS
                || needed > ownMemory / 2
                || !(risk > 0 && risk < Double.POSITIVE_INFINITY)
                || (!isAll && !groups.isNew(group))) {
            return false;
        }
        Part part = whole == null
                ? Part.of(problem, jobs, group.length, risk, 1)
                : whole.narrowedTo(jobs, group.length, risk, 1);
        part.remember(group);
        Dive dive = new Dive(ownMemory - needed, exactWork(), dice, effort);
        dive.into(part);
        Optional<int[][]> better = dive.best().filter(split -> riskOf(split) < risk * (1 - 1e-9));
        boolean improved = better.isPresent() && replace(all, group, better.orElseThrow());
        if (isAll && dive.wasExact()) {
            exhausted = true;
        }
        return improved;
    }

    private double riskOf(int[][] sequences) {
        return Arrays.stream(sequences).mapToDouble(problem::leastRisk).sum();
    }

    /** Another thread may have improved other machines meanwhile, and then both gains are kept. */
    private synchronized boolean replace(int[][] before, int[][] group, int[][] better) {
        int[][] now = run.best().orElseThrow().schedule().sequences();
        boolean untouched = Arrays.stream(group).allMatch(jobs -> jobs.length == 0 || holds(now, jobs));
        int[][] others = Arrays.stream(untouched ? now : before)
                .filter(jobs -> jobs.length > 0 && !holds(group, jobs))
                .toArray(int[][]::new);
        int[][] all = Stream.concat(Arrays.stream(others), Arrays.stream(better).filter(jobs -> jobs.length > 0))
                .toArray(int[][]::new);
        return all.length <= problem.machines() && run.offer(Schedule.of(problem.instance(), all));
    }

    private static boolean holds(int[][] sequences, int[] jobs) {
        return Arrays.stream(sequences).anyMatch(other -> Arrays.equals(other, jobs));
    }

    private synchronized int size() {
        return size;
    }

    private synchronized long exactWork() {
        return exactWork;
    }

    private synchronized void record(boolean improved) {
        failures = improved ? 0 : failures + 1;
        if (failures >= (size == problem.machines() ? 1 : Math.max(LEAST_PATIENCE, problem.machines() / size))) {
            failures = 0;
            exactWork = size < lastSize ? exactWork : Math.min(2 * exactWork, Integer.MAX_VALUE);
            size = size < lastSize ? size + 1 + size / 6 : firstSize;
            size = Math.min(size, lastSize);
        }
    }
}
