package dev.ontime.testkit;

import static dev.ontime.testkit.Runner.require;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.model.Scorer;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.solver.Tolerance;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks of what a solver finds and claims, on instances whose optimum is known. */
final class ClaimChecks {
    /** The first case of a check gets this long, so that an exact solver reaches its proof. Any other run gets only a moment. */
    private static final Duration TIME_FOR_A_PROOF = Duration.ofMillis(300);

    /** A solver that has used up that time so often in a row is taken for a heuristic, and is no longer given it. */
    private static final int LONG_RUNS_IN_VAIN = 3;

    private static final int PLAIN_CASES = 12;
    private static final int CASES_PER_VARIATION = 3;

    /** The most pairs of instances on which a solver can show that it takes account of a trait. */
    private static final int PAIRS = 200;

    /** It counts as blind to the trait after this many pairs on which that made it miss the optimum. */
    private static final int MISSES = 4;

    /** By goal and variation. It is the same for every solver, and takes about a second to work out. */
    private static final Map<String, Boolean> MOVES_THE_OPTIMUM = new ConcurrentHashMap<>();

    private final Runner runner;
    private final AtomicInteger longRunsInVain = new AtomicInteger();

    ClaimChecks(Runner runner) {
        this.runner = runner;
    }

    /** Each instance is solved twice, because a search that is cut short is where a bound most often goes wrong. */
    void claimsNothingFalse(Goal goal, Variation variation) {
        boolean isPlain = variation.equals(Variation.NONE);
        int first = isPlain ? 0 : Math.floorMod(variation.name().hashCode(), 1000);
        boolean tookAny = false;
        for (int seed = first; seed < first + (isPlain ? PLAIN_CASES : CASES_PER_VARIATION); seed++) {
            // The first case is an ordinary one, on which the trait is sure to count.
            Instance sample = seed == first ? Samples.typical(goal, seed, 6, 2) : Samples.awkward(goal, seed);
            Instance instance = runner.suited(variation.applyTo(sample, seed));
            Optimum optimum = Optimum.of(instance);
            boolean mayProve = seed == first && longRunsInVain.get() < LONG_RUNS_IN_VAIN;
            Optional<Result> full = solveFor(
                    mayProve ? TIME_FOR_A_PROOF : Runner.MOMENT,
                    instance,
                    runner.endless().seed(seed).threads(1 + seed % 2));
            if (full.isPresent()) {
                tookAny = true;
                if (mayProve) {
                    boolean wasInVain = full.get().stoppedBy() == StopReason.CANCELLED;
                    longRunsInVain.updateAndGet(count -> wasInVain ? count + 1 : 0);
                }
                requireHonest(full.get(), optimum);
                require(
                        full.get().best().isPresent() || mayBeHardToSchedule(instance),
                        instance,
                        "The solver offered no schedule, although no step is forbidden.");
                solveFor(Runner.MOMENT, instance, runner.endless().seed(seed).workLimit(1L << (3 * (seed % 4))))
                        .ifPresent(cutShort -> requireHonest(cutShort, optimum));
            }
        }
        if (!tookAny) {
            throw new AssertionError("The solver refused every instance with " + variation.name() + ".");
        }
    }

    private static void requireHonest(Result result, Optimum optimum) {
        Instance instance = result.instance();
        String truth = optimum.schedule()
                .map(best -> best.machines() + " has the " + instance.goal() + " " + best.objective() + ".")
                .orElse("no schedule is allowed.");
        require(
                !result.infeasible() || optimum.schedule().isEmpty(),
                instance,
                "The solver claimed that no schedule is allowed, but " + truth);
        double bound = result.objectiveBound().orElse(0);
        require(
                !Tolerance.exceeds(instance, bound, optimum.objective()),
                instance,
                "The solver claimed " + (result.status() == Status.OPTIMAL ? "to be OPTIMAL at " : "a bound of ")
                        + bound + ", but " + truth);
    }

    /**
     * A solver that ignores a trait makes legal schedules and may claim nothing. It shows by making the same schedule with and
     * without the trait, even where the trait moves the optimum. A solver too weak to find the optimum at all is not blamed.
     */
    void takesAccountOf(Goal goal, Variation variation) {
        int misses = 0;
        for (Iterator<Pair> pairs = pairs(goal, variation).iterator(); pairs.hasNext(); ) {
            Pair pair = pairs.next();
            Optional<Schedule> without = scheduleFor(pair.plain);
            if (!scheduleFor(pair.varied).equals(without)) {
                return;
            }
            misses += without.filter(pair::isOptimalOnlyWithout).isPresent() ? 1 : 0;
            require(
                    misses < MISSES,
                    pair.varied,
                    "The solver seems to ignore " + variation.name()
                            + ". On every instance it made the same schedule as without, although " + MISSES
                            + " of those schedules were then no longer optimal.");
        }
    }

    /** Whether a solver could be seen to ignore the trait. Skew, for example, never changes which makespan is the least. */
    static boolean movesTheOptimum(Goal goal, Variation variation) {
        return MOVES_THE_OPTIMUM.computeIfAbsent(
                goal + variation.name(),
                key -> pairs(goal, variation).limit(MISSES).count() == MISSES);
    }

    /** An instance without and with a trait, and the optimum of each. */
    private record Pair(Instance plain, Optimum before, Instance varied, Optimum after) {
        boolean isOptimalOnlyWithout(Schedule schedule) {
            return isOptimal(schedule, plain, before) && !isOptimal(schedule, varied, after);
        }
    }

    /** Those on which the trait moves the optimum. */
    private static Stream<Pair> pairs(Goal goal, Variation variation) {
        return IntStream.range(0, PAIRS)
                .mapToObj(seed -> {
                    Instance plain = Samples.typical(goal, seed, 4, 2);
                    Instance varied = variation.applyTo(plain, seed);
                    return new Pair(plain, Optimum.of(plain), varied, Optimum.of(varied));
                })
                .filter(pair -> pair.isOptimalOnlyWithout(
                        pair.before.schedule().orElseThrow().schedule()));
    }

    private Optional<Schedule> scheduleFor(Instance instance) {
        return runner.solve(instance, runner.endless().workLimit(ConductChecks.SOME_WORK), ConductChecks.COUNT_WORK)
                .flatMap(Result::best)
                .map(Evaluation::schedule);
    }

    private static boolean isOptimal(Schedule schedule, Instance instance, Optimum optimum) {
        Scorer scorer = Scorer.of(instance);
        double[] costs = IntStream.range(0, schedule.machines())
                .mapToDouble(machine -> scorer.cost(machine, schedule.sequence(machine)))
                .toArray();
        return !Tolerance.exceeds(instance, scorer.objective(costs), optimum.objective());
    }

    /** The first start is very poor and leaves a machine idle. The second is the optimum. */
    void keepsAGoodStart(Goal goal) {
        Instance instance = runner.suited(Samples.typical(goal, 1, 6, 2));
        Optimum optimum = Optimum.of(instance);
        Schedule poor =
                Schedule.of(instance, IntStream.range(0, instance.jobCount()).toArray());
        for (Evaluation start :
                List.of(Evaluation.of(instance, poor), optimum.schedule().orElseThrow())) {
            Result result = solveFor(Runner.MOMENT, instance, runner.endless().start(start.schedule()))
                    .orElseThrow(() -> Runner.failure(instance, "The solver refused to begin from a schedule.", null));
            requireHonest(result, optimum);
            require(
                    result.objective() <= start.objective(),
                    instance,
                    "The solver began from the " + goal + " " + start.objective() + " and ended at "
                            + result.objective() + ". Call run.offer, not run.replaceBest.");
        }
    }

    /** However slow the machine, this waits for a first schedule unless there may be none. */
    private Optional<Result> solveFor(Duration time, Instance instance, Settings.Builder settings) {
        AtomicBoolean mayStop = new AtomicBoolean(mayBeHardToSchedule(instance));
        BooleanSupplier isDue = Runner.after(time);
        settings.onProgress(
                        progress -> mayStop.compareAndSet(false, progress.best().isPresent()))
                .cancelWhen(() -> isDue.getAsBoolean() && mayStop.get());
        return runner.solve(instance, settings, "It must offer a schedule, and return once run.shouldStop() says so.");
    }

    private static boolean mayBeHardToSchedule(Instance instance) {
        return IntStream.range(0, instance.machines())
                .anyMatch(machine -> instance.timesOn(machine).hasForbiddenSteps());
    }
}
