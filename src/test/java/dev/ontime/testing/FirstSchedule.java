package dev.ontime.testing;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.feasibility.Feasibility;
import dev.ontime.engine.local.Construction;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.Optional;

/** For tests of an algorithm that needs an incumbent, but must not be handed a good one. */
public final class FirstSchedule {
    private FirstSchedule() {}

    /** Returns whether the run has a schedule, which it does unless none is allowed or the run has stopped. */
    public static boolean find(Problem problem, Run run) {
        Construction.offerFirstSchedules(problem, run);
        return run.best().isPresent() || decide(problem, run).isPresent();
    }

    /** The same without the greedy rules. */
    public static Optional<Schedule> decide(Problem problem, Run run) {
        Feasibility feasibility = new Feasibility(problem, run);
        boolean isDecided;
        do {
            isDecided = feasibility.tryToDecide();
        } while (!isDecided && !run.shouldStop());
        return run.best().map(Evaluation::schedule);
    }
}
