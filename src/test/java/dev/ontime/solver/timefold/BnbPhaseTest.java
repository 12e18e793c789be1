package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The phase as a Timefold user meets it, always under TRACKED_FULL_ASSERT. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BnbPhaseTest {
    private static final Instance SMALL = RandomInstances.typical(1, 9, 3);

    /** Far beyond a proof, so only a termination can end the phase. */
    private static final Instance HUGE = RandomInstances.typical(2, 300, 5);

    static Stream<String> placesInTheSolver() {
        return Stream.of(
                Xml.bnb(),
                Xml.CONSTRUCTION + Xml.localSearch(100) + Xml.bnb(),
                Xml.bnb() + Xml.localSearch(50),
                Xml.CONSTRUCTION + Xml.localSearch(300) + Xml.localSearch(1) + Xml.bnb());
    }

    @ParameterizedTest
    @MethodSource("placesInTheSolver")
    void provesTheOptimumAndHandsItToTimefold(String phases) {
        // The oracle knows the optimum, and a missing notification would show as a corrupt score.
        SolverFactory<Plan> factory = Xml.asserting(phases);
        for (int seed = 0; seed < 8; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 8);

            Plan best = factory.buildSolver().solve(Plan.of(instance));

            Result proof = best.bnbResult().orElseThrow();
            Claims.assertProven(proof, SubsetOracle.leastRisk(instance));
            double risk = Evaluation.of(instance, best.schedule().orElseThrow()).risk();
            assertThat(risk).as(instance.name()).isLessThanOrEqualTo(-proof.logServiceLevel() * (1 + 1e-7));
        }
    }

    @Test
    void theProofCanBeReadWhenTheScoreDoesNotImprove() {
        // The start is optimal, so Timefold keeps the clone that it made before the phase ran.
        Schedule optimal =
                Solvers.solve(SMALL, Settings.defaults()).best().orElseThrow().schedule();
        Plan start = Plan.of(SMALL, optimal);
        assertThat(start.bnbResult()).isEmpty();

        Plan best = Xml.solver(Xml.bnb()).solve(start);

        assertThat(best.schedule()).contains(optimal);
        assertThat(best.bnbResult().map(Result::status)).contains(Status.OPTIMAL);
    }

    @Test
    void startsFromTheBestOfLocalSearchWithItsProperties() {
        // The last best solution before the call is local search's.
        Solver<Plan> solver = Xml.solver(Xml.CONSTRUCTION
                + Xml.localSearch(200)
                + Xml.bnb("threads", "3", "gap", "0.25", "memory", "7", "seed", "5", "secondsLimit", "30.5"));
        List<Object> events = new ArrayList<>();
        solver.addEventListener(event -> events.add(event.getNewBestSolution().schedule()));
        Plan plan = Plan.of(SMALL);
        List<Settings> calls = new ArrayList<>();
        plan.runPhasesBy((given, pins, settings, bnb) -> {
            assertThat(settings.start()).isPresent().isEqualTo(events.get(events.size() - 1));
            calls.add(settings);
            return Solvers.run(given, settings, bnb);
        });

        solver.solve(plan);

        assertThat(calls)
                .singleElement()
                .extracting(Settings::threads, Settings::gap, Settings::seed, Settings::timeLimit)
                .containsExactly(3, 0.25, 5L, Duration.ofMillis(30_500));
        assertThat(calls.get(0).options()).containsEntry("memory", "7");
    }

    @Test
    void endsAtTheSolversOrThePhasesTimeLimit() {
        // On a slow machine the limit may pass before the phase starts, and then there is no result.
        String limit = "<termination><millisecondsSpentLimit>300</millisecondsSpentLimit></termination>";
        for (String phases : List.of(limit + Xml.bnb(), Xml.bnb().replace("<customPhase>", "<customPhase>" + limit))) {
            Plan best = Xml.solver(phases).solve(Plan.of(HUGE));

            assertThat(best.bnbResult().map(Result::stoppedBy).orElse(StopReason.CANCELLED))
                    .isEqualTo(StopReason.CANCELLED);
        }
    }

    @Test
    void endsWhenTerminatedEarlyAndKeepsWhatItHas() {
        // The request comes with bnb's first schedule.
        Solver<Plan> solver = Xml.solver(Xml.bnb());
        Plan plan = Plan.of(HUGE);
        plan.runPhasesBy((given, pins, settings, bnb) -> Solvers.run(
                given,
                settings.toBuilder()
                        .onProgress(progress -> progress.best().ifPresent(best -> solver.terminateEarly()))
                        .build(),
                bnb));

        Plan best = solver.solve(plan);

        Result result = best.bnbResult().orElseThrow();
        assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
        assertThat(best.schedule()).isPresent().isEqualTo(result.best().map(Evaluation::schedule));
    }

    @Test
    void endsAtItsOwnWorkLimit() {
        // No other limit is set, so a phase that ignored this one would run into the timeout.
        Plan best = Xml.solver(Xml.bnb("workLimit", "1000")).solve(Plan.of(HUGE));

        assertThat(best.bnbResult().orElseThrow().statistics().get("work").longValue())
                .isGreaterThanOrEqualTo(1000);
    }
}
