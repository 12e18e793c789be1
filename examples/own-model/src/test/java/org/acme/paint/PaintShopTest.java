package org.acme.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.ontime.OnTime;
import dev.ontime.model.Job;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import dev.ontime.solver.timefold.BnbAdapter;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class PaintShopTest {
    private static final SolverFactory<PaintShop> FACTORY =
            SolverFactory.create(BnbAdapter.inSteps(SolverConfig.createFromXmlResource("solverConfig.xml")
                    .withEnvironmentMode(EnvironmentMode.TRACKED_FULL_ASSERT)));

    @Test
    void theProofIsAboutThePlansThatKeepThePin() {
        // Red is the worst colour to begin with, so a shop without the pin does better.
        PaintShop best = FACTORY.buildSolver().solve(PaintShopApp.monday());

        Result proof = new PaintShopPhase().resultOf(best).orElseThrow();
        assertEquals(Status.OPTIMAL, proof.status());
        assertEquals("R1", best.getLines().get(0).getOrders().get(0).id());
        assertTrue(proof.serviceLevel() < OnTime.solve(best.getInstance()).serviceLevel());
    }

    @Test
    void underAConstraintThatItCannotSeeThePhaseGivesItsBound() {
        // The plan with the least risk ends in blue, but here two blue orders must come early.
        Result unhurried = new PaintShopPhase()
                .resultOf(FACTORY.buildSolver().solve(PaintShopApp.monday()))
                .orElseThrow();

        PaintShop best = FACTORY.buildSolver().solve(PaintShopApp.monday("B1", "B2", "W1"));

        Result result = new PaintShopPhase().resultOf(best).orElseThrow();
        assertTrue(best.getScore().isFeasible());
        assertEquals(Status.FEASIBLE, result.status());
        assertEquals(unhurried.logServiceLevel(), result.logBound().orElseThrow(), 1e-6);
    }

    @Test
    void nothingIsClaimedIfAnOrderWaitsForItsPigment() {
        // The instance knows nothing of the wait, so there the pinned order ends after its own 90 minutes.
        PaintShop shop = PaintShopApp.monday();
        shop.getOrders().get(0).setPigmentArrives(240);

        PaintShop best = FACTORY.buildSolver().solve(shop);

        String reason = new PaintShopPhase().disagreementOf(best).orElseThrow();
        assertTrue(reason.matches("The job 'R1'.* at 330 in your model but at 90 in the instance.*"), reason);
        assertTrue(new PaintShopPhase().resultOf(best).isEmpty());
    }

    @Test
    void aProblemChangeReplacesTheInstance() {
        // The score and the proof must be those of a shop that had the shorter shift from the start.
        PaintShop shorter = PaintShopApp.monday();
        shorter.setInstance(shorter.getInstance().toBuilder().dueDate(450).build());

        PaintShop best = solveAndChange(PaintShopApp.newShift(450));

        Result proof = new PaintShopPhase().resultOf(best).orElseThrow();
        assertEquals(Status.OPTIMAL, proof.status());
        assertEquals(450, proof.instance().dueDate());
        assertEquals(FACTORY.buildSolver().solve(shorter).getScore(), best.getScore());
    }

    @Test
    void aProblemChangeAddsAnOrder() {
        PaintShop best = solveAndChange((shop, director) -> {
            Job job = Job.withStdDev("R4", 20, 2).inFamily("red");
            shop.setInstance(shop.getInstance().toBuilder().addJob(job).build());
            director.addEntity(new Order("R4", "red", 20, 2, false), shop.getOrders()::add);
        });

        Result proof = new PaintShopPhase().resultOf(best).orElseThrow();
        assertEquals(Status.OPTIMAL, proof.status());
        assertEquals(10, proof.instance().jobCount());
    }

    /** Sends the change as soon as there is a first plan. */
    private static PaintShop solveAndChange(ProblemChange<PaintShop> change) {
        Solver<PaintShop> solver = FACTORY.buildSolver();
        AtomicBoolean isSent = new AtomicBoolean();
        solver.addEventListener(event -> {
            if (!isSent.getAndSet(true)) {
                solver.addProblemChange(change);
            }
        });
        return solver.solve(PaintShopApp.monday());
    }
}
