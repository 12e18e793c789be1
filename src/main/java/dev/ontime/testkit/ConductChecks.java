package dev.ontime.testkit;

import static dev.ontime.testkit.Runner.require;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Option;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checks of how a solver behaves. One that ignores a reason to stop runs into the timeout. */
final class ConductChecks {
    static final long SOME_WORK = 2000;
    static final String COUNT_WORK =
            "It must count its work with run.addWork, and return once run.shouldStop() says so.";
    static final String POLL = "It must poll run.shouldStop(), and return once that says so.";

    /** The first is too large to prove in a moment. The others are for a solver that refuses it. */
    private static final List<Integer> SIZES = List.of(40, 20, 10, 5);

    private static final int FEW_SCHEDULES = 5;

    private final Runner runner;
    private final Solver solver;

    ConductChecks(Runner runner) {
        this.runner = runner;
        solver = runner.solver();
    }

    /** Users copy names and defaults from the list of solvers to the command line. */
    void describesItself() {
        check(solver.name().matches("[a-z][a-z0-9-]*"), "The name must be lower-case letters, digits and hyphens.");
        check(
                !solver.description().isBlank() && solver.description().lines().count() == 1,
                "The description must be one line.");
        check(!solver.supportedGoals().isEmpty(), "The solver must support a goal.");
        Set<String> names = new HashSet<>();
        for (Option<?> option : solver.options()) {
            check(option.name().matches("[^\\s=]+"), "The option '" + option.name() + "' cannot be given with --set.");
            check(names.add(option.name()), "Two options are called " + option.name() + ".");
            check(!option.description().isBlank(), "The option " + option.name() + " has no description.");
            Instance any = Samples.typical(solver.supportedGoals().iterator().next(), 1, 2, 1);
            Settings.Builder cancelled = runner.endless().clearOptions().cancelWhen(() -> true);
            check(
                    runner.solve(any, cancelled.option(option.name(), option.defaultText()), POLL)
                            .isPresent(),
                    "The default of the option " + option.name() + " is not " + option.allowed() + ".");
        }
    }

    void isFoundByItsName() {
        String fix = " List " + solver.getClass().getName() + " in META-INF/services/" + Solver.class.getName()
                + ", and give it a name of its own.";
        try {
            check(
                    Solvers.named(solver.name()).getClass() == solver.getClass(),
                    "Another solver is called " + solver.name() + "." + fix);
        } catch (InvalidInputException e) {
            throw new AssertionError(e.getMessage() + fix, e);
        }
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    /** The shorter limit has passed before the solver first looks. */
    void stopsAtTheTimeLimit(Goal goal) {
        Instance instance = largest(goal, 1, 0);
        Settings.Builder settings = runner.endless().threads(2);
        requireNoticed(stop(StopReason.TIME_LIMIT, instance, settings.timeLimit(Duration.ofNanos(1))));
        stop(StopReason.TIME_LIMIT, instance, settings.timeLimit(Runner.MOMENT));
    }

    void stopsAtTheWorkLimit(Goal goal) {
        requireNoticed(stop(
                StopReason.WORK_LIMIT,
                largest(goal, 1, 0),
                runner.endless().workLimit(10).threads(2)));
    }

    /** The run itself makes the first poll, so the second finds the solver still building its model. */
    void stopsWhenCancelled(Goal goal) {
        Instance instance = largest(goal, 1, 0);
        AtomicInteger polls = new AtomicInteger();
        requireNoticed(
                stop(StopReason.CANCELLED, instance, runner.endless().cancelWhen(() -> polls.getAndIncrement() > 0)));
        stop(StopReason.CANCELLED, instance, runner.endless().threads(2).cancelWhen(Runner.after(Runner.MOMENT)));
    }

    private Result stop(StopReason reason, Instance instance, Settings.Builder settings) {
        Result result = accepted(
                instance, runner.solve(instance, settings, reason == StopReason.WORK_LIMIT ? COUNT_WORK : POLL));
        requireStop(reason, result);
        return result;
    }

    /** The run had reason to stop from the outset. Only a quick rule that makes a few schedules may finish without noticing. */
    private void requireNoticed(Result result) {
        long schedules =
                result.methods().stream().mapToLong(MethodSummary::schedules).sum();
        boolean isQuickRule = schedules <= FEW_SCHEDULES
                && result.seconds() < runner.timeout().toMillis() / 1e4;
        require(
                result.stoppedBy() != StopReason.FINISHED || isQuickRule,
                result.instance(),
                "The solver never noticed that it had to stop, and improved its schedule " + schedules + " times in "
                        + result.seconds() + " s. " + COUNT_WORK);
    }

    /** A proof may come first, and a solver that makes one schedule may simply be done. */
    private static void requireStop(StopReason reason, Result result) {
        require(
                Set.of(reason, StopReason.PROOF, StopReason.FINISHED).contains(result.stoppedBy()),
                result.instance(),
                "The run should have been stopped by " + reason + ", not by " + result.stoppedBy() + ".");
    }

    /** The first poll comes from the caller's thread. A later one is merely the occasion to interrupt that thread. */
    void stopsWhenInterrupted(Goal goal) {
        Instance instance = largest(goal, 1, 0);
        AtomicReference<@Nullable Thread> caller = new AtomicReference<>();
        AtomicBoolean isSent = new AtomicBoolean();
        BooleanSupplier isDue = Runner.after(Runner.MOMENT);
        Settings.Builder settings = runner.endless().threads(2).cancelWhen(() -> {
            caller.compareAndSet(null, Thread.currentThread());
            if (isDue.getAsBoolean() && !isSent.getAndSet(true)) {
                Objects.requireNonNull(caller.get()).interrupt();
            }
            return false;
        });
        String fix = "After catching an InterruptedException, it must interrupt its thread again.";
        Runner.Attempt attempt = runner.start(instance, settings, null);
        requireStop(StopReason.CANCELLED, accepted(instance, attempt.await(POLL + " " + fix)));
        require(
                attempt.endedInterrupted() == isSent.get(),
                instance,
                "The solver changed its caller's interrupt. " + fix);
    }

    /** A server that solves all day would collect them. A group of threads keeps other tests' threads out of the count. */
    void leavesNoThreadBehind(Goal goal) {
        ThreadGroup group = new ThreadGroup("ontime-contract");
        Instance large = largest(goal, 1, 0);
        for (Instance instance : List.of(runner.suited(Samples.typical(goal, 1, 5, 2)), large)) {
            runner.start(instance, runner.endless().threads(2).cancelWhen(Runner.after(Runner.MOMENT)), group)
                    .await(POLL);
        }
        // A pool counts as terminated just before its threads end.
        BooleanSupplier isLate = Runner.after(runner.timeout().dividedBy(6));
        while (!threadsOf(group).isEmpty() && !isLate.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
        }
        List<String> left = threadsOf(group);
        require(left.isEmpty(), large, "These threads outlived the run: " + left + ". Join them before solve returns.");
    }

    /** The common pool and the timer of CompletableFuture are the JVM's own, whoever happens to start them. */
    private static List<String> threadsOf(ThreadGroup group) {
        Thread[] threads = new Thread[2 * group.activeCount() + 1];
        return Arrays.stream(threads, 0, group.enumerate(threads))
                .filter(thread -> !(thread instanceof ForkJoinWorkerThread worker
                        && worker.getPool().equals(ForkJoinPool.commonPool())))
                .map(Thread::getName)
                .filter(name ->
                        !name.matches("CompletableFutureDelayScheduler|ForkJoinPool.commonPool-.*|process reaper.*"))
                .toList();
    }

    /** Nothing but the seed and the work may steer the search: not the time limit, and not an earlier run. */
    void repeats(Goal goal) {
        Instance instance = largest(goal, 2, 1);
        Result first = solveRepeatably(instance, repeatable());
        requireStop(StopReason.WORK_LIMIT, first);
        requireSame(
                first,
                solveRepeatably(instance, repeatable().timeLimit(Duration.ofDays(2))),
                "A second run with one thread, the same seed and the same work limit differed from the first. Take random numbers"
                        + " from the seed, pace the search by run.shareSpent(), and keep nothing from one run to the next.");
    }

    /** The first run is held at its first call until the second has made one, so that they are sure to overlap. */
    void servesTwoRunsAtOnce(Goal goal) {
        List<Instance> instances = List.of(largest(goal, 3, 1), largest(goal, 4, 2));
        List<Result> alone = instances.stream()
                .map(one -> solveRepeatably(one, repeatable()))
                .toList();
        CountDownLatch firstHasCalled = new CountDownLatch(1);
        CountDownLatch secondHasCalled = new CountDownLatch(1);
        Runner.Attempt first = runner.start(
                instances.get(0),
                atFirstCall(() -> {
                    firstHasCalled.countDown();
                    awaitBriefly(secondHasCalled);
                }),
                null);
        awaitBriefly(firstHasCalled);
        Runner.Attempt second = runner.start(instances.get(1), atFirstCall(secondHasCalled::countDown), null);
        String fix =
                "A run differed when another ran beside it on the same solver object. Keep a run's state out of the solver's fields.";
        try {
            requireSame(alone.get(0), accepted(instances.get(0), first.await(COUNT_WORK)), "");
            requireSame(alone.get(1), accepted(instances.get(1), second.await(COUNT_WORK)), "");
        } catch (AssertionError e) {
            throw new AssertionError(fix + " " + e.getMessage(), e.getCause());
        }
    }

    /** The very first poll is the run's own, before the solver starts. */
    private Settings.Builder atFirstCall(Runnable action) {
        AtomicInteger calls = new AtomicInteger();
        Runnable count = () -> {
            if (calls.get() < 2 && calls.incrementAndGet() == 2) {
                action.run();
            }
        };
        return repeatable().onProgress(progress -> count.run()).cancelWhen(() -> {
            count.run();
            return false;
        });
    }

    /** A solver may make its runs take turns, in which case the other one never comes. */
    private static void awaitBriefly(CountDownLatch latch) {
        try {
            latch.await(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Settings.Builder repeatable() {
        return runner.endless().seed(7).workLimit(SOME_WORK);
    }

    private Result solveRepeatably(Instance instance, Settings.Builder settings) {
        return accepted(instance, runner.solve(instance, settings, COUNT_WORK));
    }

    private static void requireSame(Result first, Result second, String otherwise) {
        Function<Result, List<Object>> outcome = result -> List.of(
                result.best().map(Evaluation::schedule),
                result.objectiveBound(),
                result.statistics(),
                result.stoppedBy());
        require(
                outcome.apply(first).equals(outcome.apply(second)),
                first.instance(),
                otherwise + "\nThe schedule, bound, statistics and reason to stop were " + outcome.apply(first)
                        + "\nand then " + outcome.apply(second) + ".");
    }

    /** The largest instance that the solver does not refuse, leaving out so many of the sizes at the top. */
    private Instance largest(Goal goal, long seed, int skipped) {
        for (int jobs : SIZES.subList(skipped, SIZES.size())) {
            Instance instance = runner.suited(Samples.typical(goal, seed, jobs, jobs > 10 ? 3 : 2));
            Settings.Builder least = runner.endless().timeLimit(Duration.ofNanos(1));
            if (runner.solve(instance, least, POLL).isPresent()) {
                return instance;
            }
        }
        throw new AssertionError("The solver refused every instance, down to five jobs on two identical machines.");
    }

    private static Result accepted(Instance instance, Optional<Result> result) {
        return result.orElseThrow(
                () -> Runner.failure(instance, "The solver refused an instance that it took with other limits.", null));
    }
}
