package dev.ontime.engine.makespan;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.ShopClock;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.subsets.LargestJobsBound;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.solver.Run;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;

/** Rules out due dates with the bounds that need no search. Risk never rises with the date, so all earlier dates go with them. */
public final class QuickBounds {

    /** The search first steps back by this share of the longest load, and then four times as far each time. */
    private static final double FIRST_STEP = 1.0 / 16;

    private static final int HALVINGS = 10;

    /** With certain times the fluid bound gains little over the pooled one, and on more types than this it takes seconds. */
    private static final int MOST_TYPES_FOR_FLUID_BOUND = 4;

    private final Instance instance;
    private final double mostRisk;
    private final Run run;
    private final ShopClock clock;
    private double ruledOut;

    /** @param mostRisk a date is ruled out if every schedule has more risk than this; it has no effect if times are certain */
    public QuickBounds(Instance instance, double mostRisk, Run run) {
        this.instance = instance;
        // Without variance a risk is 0 or infinite, so any threshold between the two serves.
        this.mostRisk = instance.isCertain() ? 1 : mostRisk;
        this.run = run;
        clock = new ShopClock(instance);
    }

    /**
     * About the latest date up to {@code latest} that can be ruled out; empty if there is none after {@code known}.
     *
     * @param known a date that is already ruled out, or minus infinity
     * @param span about how far before {@code latest} the answer may lie, in shop time
     * @param mustStop is asked between dates
     */
    public OptionalDouble latestDateRuledOut(double known, double latest, double span, BooleanSupplier mustStop) {
        ruledOut = known;
        double open = Math.min(latest, Limits.MAX_TIME);
        double date = open;
        double step = Math.max(FIRST_STEP * span, Math.ulp(open));
        while (!tryToRuleOut(date) && date > 0 && !mustStop.getAsBoolean()) {
            open = date;
            date = Math.max(0, clock.before(date, step));
            step *= 4;
        }
        if (date <= ruledOut && ruledOut < open) {
            Bisection.of(
                    middle -> mustStop.getAsBoolean() || !tryToRuleOut(clock.dateAt(middle)),
                    clock.timeAt(ruledOut),
                    clock.timeAt(open),
                    HALVINGS);
        }
        return ruledOut > known ? OptionalDouble.of(ruledOut) : OptionalDouble.empty();
    }

    private boolean tryToRuleOut(double date) {
        if (date > ruledOut && isTooEarly(new Problem(instance, date))) {
            ruledOut = date;
        }
        return date <= ruledOut;
    }

    private boolean isTooEarly(Problem problem) {
        boolean triesFluidBound = !problem.isCertain() || problem.types().size() <= MOST_TYPES_FOR_FLUID_BOUND;
        return new PooledBound(problem).leastRisk(PooledBound.ALL_JOBS, problem.machines()) > mostRisk
                || LargestJobsBound.leastRisk(problem, run) > mostRisk
                || (triesFluidBound
                        && FluidBound.of(problem, 1.01 * mostRisk, new WorkBudget(run))
                                .filter(fluid -> fluid.leastRisk() > mostRisk)
                                .isPresent());
    }
}
