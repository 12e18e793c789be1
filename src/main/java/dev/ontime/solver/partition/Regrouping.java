package dev.ontime.solver.partition;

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

/** Improves the run's best schedule by splitting the jobs of some machines anew, with a {@link Dive}. */
public final class Regrouping {
    private static final int FIRST_ROUNDS = 30;
    private static final double FIRST_DOUBT = 1;

    private final Problem problem;
    private final Run run;
    private final long memory;
    private final int mostJobs;
    private final Groups groups;
    private final Tactics tactics;
    private final SplittableRandom random;
    private volatile @Nullable Market whole;
    private volatile boolean exhausted;

    /** For a problem of two machines or more. */
    public Regrouping(Problem problem, Run run, long memory) {
        this.problem = problem;
        this.run = run;
        this.memory = memory;
        groups = new Groups(problem);
        mostJobs = (int) Math.min(Market.MOST_JOBS, Math.sqrt(memory / 2.0 / Part.bytesNeeded(1, 1)));
        tactics = new Tactics(problem, mostJobs);
        random = new SplittableRandom(run.settings().seed());
    }

    /** Whether the jobs of so many machines can be split anew with this much work. */
    public boolean canDive(int machines, long work) {
        long jobs = (long) machines * problem.jobs() / problem.machines();
        return jobs <= mostJobs && tactics.workOfDive(machines) <= work;
    }

    /** Prices all jobs unless that is done, and splits them anew, on the scale of a risk that is positive and finite. */
    public void diveIntoAll(double risk, Effort effort, int threads) {
        Market market = whole == null
                ? market(risk).haggle(risk, FIRST_DOUBT, FIRST_ROUNDS, effort).market()
                : market(risk);
        whole = market;
        List<SplittableRandom> dice = dice(threads);
        Workers.run(run, dice.size(), worker -> {
            Dive dive = new Dive(risk, risk / problem.machines(), dice.get(worker), effort);
            dive.into(market.narrowedTo(allJobs(), problem.machines()));
            dive.best().ifPresent(split -> run.offer(Schedule.of(problem.instance(), split)));
        });
    }

    /** One for each thread that the memory has room for. */
    private List<SplittableRandom> dice(int threads) {
        long room = memory / 2 / Part.bytesNeeded(Math.min(problem.jobs(), Market.MOST_JOBS), 1);
        return Stream.generate(random::split)
                .limit(Math.max(1, Math.min(threads, room)))
                .toList();
    }

    /** The prices and paths known for all jobs, or else a guess from this risk; with the best schedule's paths. */
    public Market market(double risk) {
        Market known = whole;
        return (known == null ? Market.of(problem, allJobs(), problem.machines(), risk) : known)
                .remember(run.best().orElseThrow().schedule().sequences());
    }

    /** Starts each group from these prices and paths for all jobs. */
    public void adopt(@Nullable Market market) {
        whole = market;
    }

    private int[] allJobs() {
        return IntStream.range(0, problem.jobs()).toArray();
    }

    /** Goes on until so much work is spent and the groups at hand are done, or all machines are solved exactly. */
    public void improve(long work, int threads) {
        Effort effort = new Effort(run).atMost(Long.MAX_VALUE);
        List<SplittableRandom> dice = dice(threads);
        Workers.run(run, dice.size(), worker -> {
            while (effort.spent() < work && !exhausted && effort.spend(0)) {
                Tactics.Tactic tactic = tactics.next(effort.left() / dice.size());
                Effort own = effort.atMost(Long.MAX_VALUE);
                own.spend(problem.jobs());
                boolean improved = regroup(tactic, memory / dice.size(), dice.get(worker), own);
                tactics.record(tactic, own.spent(), improved);
                if (exhausted) {
                    effort.giveUp();
                }
            }
        });
    }

    /** Whether all machines together were solved exactly, so that there is nothing left to find. */
    public boolean isExhausted() {
        return exhausted;
    }

    private boolean regroup(Tactics.Tactic tactic, long ownMemory, SplittableRandom dice, Effort effort) {
        Market known = whole;
        int[][] all = run.best().orElseThrow().schedule().sequences();
        int[][] group = groups.pick(all, tactic.machines(), known, dice);
        int[] jobs = Arrays.stream(group).flatMapToInt(Arrays::stream).toArray();
        double risk = riskOf(group);
        boolean isAll = group.length == problem.machines();
        long needed = Part.bytesNeeded(jobs.length, 1);
        if (jobs.length > Market.MOST_JOBS
                || needed > ownMemory / 2
                || !(risk > 0 && risk < Double.POSITIVE_INFINITY)) {
            return false;
        }
        Market market = known == null
                ? Market.of(problem, jobs, group.length, risk)
                        .remember(group)
                        .haggle(risk, FIRST_DOUBT, FIRST_ROUNDS / 2, effort)
                        .market()
                : known.narrowedTo(jobs, group.length).remember(group);
        Dive dive = new Dive(risk, risk / group.length, dice, effort);
        dive.tryExactly(tactic.exactWork(), ownMemory - needed);
        dive.into(market);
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
}
