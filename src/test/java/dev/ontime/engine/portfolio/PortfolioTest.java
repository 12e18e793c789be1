package dev.ontime.engine.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.bench.Generator;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.methods.Methods;
import dev.ontime.model.Instance;
import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.FirstSchedule;
import dev.ontime.testing.RandomInstances;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Scripted methods show who gets which threads and how much work. */
class PortfolioTest {
    private static final Instance INSTANCE = RandomInstances.typical(1, 6, 2);

    /** Spends 1,000 units in each step. */
    private record Prover(Search search, Sharing sharing, BooleanSupplier isDone) implements Method {
        @Override
        public Fit fit() {
            return Fit.suits("scripted");
        }

        @Override
        public Outcome step(Turn turn) {
            search.run().addWork(1000);
            return isDone.getAsBoolean() ? Outcome.DONE : Outcome.more(1000);
        }
    }

    /** Spends 100 units in each turn, and never gains. */
    private record Idler(Search search, Consumer<Turn> listener) implements Heuristic {
        @Override
        public Fit fit() {
            return Fit.suits("scripted");
        }

        @Override
        public Outcome step(Turn turn) {
            return Outcome.DONE;
        }

        @Override
        public boolean isReady(Turn turn) {
            return true;
        }

        @Override
        public long improve(Turn turn) {
            listener.accept(turn);
            search.run().addWork(100);
            return 100;
        }
    }

    @Test
    void theHeuristicsGetAFixedRatioOfTheWork() {
        Result result = solve(new Sharing(Sharing.Threads.ONE, 0.5, 100), 1, () -> false, turn -> {});

        assertThat(workOf(result, "idler") / workOf(result, "prover")).isCloseTo(0.5, within(0.01));
    }

    @Test
    void aHeuristicThatGainsNothingFallsToTheLeastRatio() {
        Result result = solve(new Sharing(Sharing.Threads.ALL, 0.1, 3, 100), 1, () -> false, turn -> {});

        assertThat(workOf(result, "idler") / workOf(result, "prover")).isCloseTo(0.1, within(0.01));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theOtherThreadsSearchBesideAMethodThatNeedsOne() {
        // The method's only step does not return until a heuristic has had the other three threads.
        CompletableFuture<Turn> spare = new CompletableFuture<>();

        solve(new Sharing(Sharing.Threads.ONE, 1, 100), 4, () -> spare.join() != null, spare::complete);

        assertThat(spare.join().firstThread()).isEqualTo(1);
        assertThat(spare.join().threads()).isEqualTo(3);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void annealingRunsBesideTheFlowBoundWhereLargeNeighbourhoodSearchDoesNotFit() {
        // Two of these machines hold 400 jobs, and a neighbourhood may have 256. The flow bound's thread is held as
        // soon as
        // it has begun, until annealing has done more work, which only another thread can bring about.
        Instance instance = Generator.of(600, 3).slack(2).generate();
        AtomicReference<Run> open = new AtomicReference<>();
        Thread first = Thread.currentThread();
        AtomicBoolean hasSearchedBeside = new AtomicBoolean();
        BooleanSupplier watcher = () -> {
            if (Thread.currentThread() == first
                    && open.get() != null
                    && workOf(open.get().resultSoFar(), "flows") > 0) {
                double before = workOf(open.get().resultSoFar(), "annealing");
                while (workOf(open.get().resultSoFar(), "annealing") == before) {
                    LockSupport.parkNanos(1_000_000);
                }
                hasSearchedBeside.set(true);
            }
            return hasSearchedBeside.get();
        };

        Solvers.run(instance, limits(2, 8_000_000).cancelWhen(watcher).build(), run -> {
            open.set(run);
            Methods.solve(instance, run, all -> all.provingBy("flows"));
        });

        assertThat(hasSearchedBeside).isTrue();
    }

    private static Result solve(Sharing sharing, int threads, BooleanSupplier isDone, Consumer<Turn> listener) {
        Portfolio portfolio = new Portfolio(
                new Portfolio.Entry("idler", Role.HEURISTIC, search -> new Idler(search, listener)),
                new Portfolio.Entry("prover", Role.PROOF, search -> new Prover(search, sharing, isDone)));
        return Solvers.run(INSTANCE, limits(threads, 300_000).build(), run -> {
            FirstSchedule.find(new Problem(INSTANCE), run);
            portfolio.solve(new Problem(INSTANCE), run);
        });
    }

    private static Settings.Builder limits(int threads, long work) {
        return Settings.builder().threads(threads).workLimit(work).timeLimit(Duration.ofMinutes(5));
    }

    private static double workOf(Result result, String name) {
        return result.methods().stream()
                .filter(method -> method.name().equals(name))
                .mapToLong(MethodSummary::work)
                .sum();
    }
}
