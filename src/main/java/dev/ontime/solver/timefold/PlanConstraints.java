package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.ontime.solver.timefold.Penalties.Cost;
import dev.ontime.solver.timefold.binding.Binding;

/**
 * The score of a {@link Plan}, in units that are the same for every instance.
 *
 * <ul>
 *   <li>Hard: 10<sup>14</sup> for each job on a machine that may not run it, and for each forbidden step.
 *   <li>Hard, and in all less than one of those: how far the machines that are certainly late pass the due date or the
 *       end of their shift, in millionths of a mean job.
 *   <li>Soft: the logarithm of the other machines' total risk, in billionths, so that 10,000,000 is about 1% of the
 *       risk. It is 0 where there is no risk.
 * </ul>
 *
 * <p>When one of our solvers minimises the makespan, only the ends of shifts make a machine late, and the eighth power of
 * a machine's finishing time takes the place of its risk. For tardiness or tardy jobs, no machine counts as certainly late, and
 * the soft level is the logarithm of the objective.
 */
public final class PlanConstraints implements ConstraintProvider {
    /** For Timefold. */
    public PlanConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Cost> costs = factory.forEach(AnyMachine.class).map(AnyMachine::cost);
        return new Constraint[] {
            Binding.penalize(
                    costs.filter(cost -> cost.breaches() > 0),
                    Penalties.HARD_PER_BREACH,
                    0,
                    Cost::breaches,
                    "Not allowed"),
            Binding.penalize(costs.filter(cost -> cost.overload() > 0), 1, 0, Cost::overload, "Certainly late"),
            Binding.penalize(costs.groupBy(new TotalRisk()), 0, 1, ServiceLevel::softPenalty, "Risk")
        };
    }
}
