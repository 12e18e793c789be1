package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Schedule;
import java.util.List;

/** Improves a schedule by random moves that do not make it worse. Any thread may use it. */
public final class Descent {

    private static final int BATCH = 256;

    private final Problem problem;
    private final List<JobCosts> costs;
    private final Partners partners;

    /** The problem must have two jobs or more. */
    public Descent(Problem problem, List<JobCosts> costs) {
        this.problem = problem;
        this.costs = costs;
        partners = new Partners(problem);
    }

    /**
     * Descends until the work runs out.
     *
     * @param floor a move that takes the cost below this is refused
     */
    public Schedule from(List<Sequence> start, double floor, WorkBudget budget) {
        Walk walk = new Walk(problem, costs.stream().map(JobCosts::copy).toList(), partners, start.hashCode());
        walk.startFrom(start);
        walk.floor = floor;
        boolean goesOn = true;
        while (goesOn) {
            goesOn = budget.spend(walk.step(BATCH, 0));
        }
        return problem.scheduleOf(walk.takeImproved().orElse(start));
    }
}
