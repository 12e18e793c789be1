package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.RandomInstances;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What Timefold sees of the phase while it runs, and what each solve is left with. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StepsTest {
    private static final Instance SMALL = RandomInstances.typical(1, 9, 3);

    /** Far beyond a proof, so only a termination can end the phase. */
    private static final Instance HUGE = RandomInstances.typical(2, 300, 5);

    @Test
    void listenersHearOfBetterSchedulesWhileThePhaseRuns() {
        // Nothing but the listener ends this solve, and it waits for the second schedule.
        Solver<Plan> solver = inSteps(Xml.bnb());
        List<Plan> heard = new ArrayList<>();
        solver.addEventListener(event -> {
            heard.add(event.getNewBestSolution());
            if (heard.size() == 2) {
                solver.terminateEarly();
            }
        });

        Plan best = solver.solve(Plan.of(HUGE));

        assertThat(best.schedule()).isPresent().isEqualTo(heard.get(1).schedule());
        assertThat(best.bnbResult().map(Result::stoppedBy)).contains(StopReason.CANCELLED);
    }

    @Test
    void theBestScoreLimitEndsIt() {
        Plan best = inSteps("<termination><bestScoreLimit>0hard/*soft</bestScoreLimit></termination>" + Xml.bnb())
                .solve(Plan.of(HUGE));

        assertThat(best.bnbResult().map(Result::status)).contains(Status.FEASIBLE);
    }

    @Test
    void itsOwnLimitOnUnimprovedTimeEndsIt() {
        Plan best = Xml.solver(Xml.bnb("unimprovedSecondsLimit", "0.001")).solve(Plan.of(HUGE));

        assertThat(best.bnbResult().map(Result::stoppedBy)).contains(StopReason.CANCELLED);
        assertThat(best.schedule()).isPresent();
    }

    @Test
    void aSearchThatGaveUpOnASlowListenerStartsAgain() {
        // The listener holds the solver until the search's thread has ended. The proof must still come.
        Instance instance = RandomInstances.typical(3, 24, 4);
        Solver<Plan> solver = inSteps(Xml.bnb("threads", "1"));
        Plan plan = Plan.of(instance);
        CompletableFuture<Result> first = new CompletableFuture<>();
        AtomicBoolean found = new AtomicBoolean();
        CompletableFuture<Void> heard = new CompletableFuture<>();
        plan.runPhasesBy((given, pins, settings, bnb) -> {
            Result result = Solvers.run(
                    given,
                    settings.toBuilder()
                            .cancelWhen(() -> waitAfterFirst(settings, found, heard))
                            .onProgress(progress -> found.set(progress.best().isPresent()))
                            .build(),
                    bnb);
            first.complete(result);
            return result;
        });
        solver.addEventListener(event -> {
            heard.complete(null);
            first.join();
        });

        Plan best = solver.solve(plan);

        assertThat(first.join().stoppedBy()).isEqualTo(StopReason.CANCELLED);
        assertThat(best.bnbResult().map(Result::status)).contains(Status.OPTIMAL);
    }

    @Test
    void eachSolveHasItsOwnResult() {
        Plan plan = Plan.of(SMALL);
        Plan stopped = Xml.solver(Xml.bnb("workLimit", "1")).solve(plan);
        Plan proven = inSteps(Xml.bnb()).solve(plan);
        Plan resumed = inSteps(Xml.bnb()).solve(stopped);
        Plan without = Xml.solver(Xml.CONSTRUCTION).solve(plan);

        assertThat(plan.bnbResult()).isEmpty();
        assertThat(without.bnbResult()).isEmpty();
        assertThat(stopped.bnbResult().map(Result::stoppedBy)).contains(StopReason.WORK_LIMIT);
        assertThat(Stream.of(proven, resumed))
                .allMatch(best -> best.bnbResult().orElseThrow().status() == Status.OPTIMAL);
    }

    @Test
    void aPlanThatIsEditedLosesItsProofButKeepsTheBound() {
        Plan best = Xml.solver(Xml.bnb()).solve(Plan.of(SMALL));
        Result before = best.bnbResult().orElseThrow();

        best.getMachines()
                .get(0)
                .getTasks()
                .add(best.getMachines().get(1).getTasks().remove(0));

        Result after = best.bnbResult().orElseThrow();
        assertThat(after.status()).isEqualTo(Status.FEASIBLE);
        assertThat(after.logBound()).isEqualTo(before.logBound());
    }

    /** Keeps the search from ending before its first schedule has been handed over. */
    private static boolean waitAfterFirst(Settings settings, AtomicBoolean found, CompletableFuture<Void> heard) {
        if (found.get()) {
            heard.join();
        }
        return settings.cancelWhen().getAsBoolean();
    }

    private static Solver<Plan> inSteps(String phases) {
        return SolverFactory.<Plan>create(BnbAdapter.inSteps(Xml.config(PlanConstraints.class, phases)))
                .buildSolver();
    }
}
