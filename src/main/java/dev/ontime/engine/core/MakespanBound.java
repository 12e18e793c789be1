package dev.ontime.engine.core;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;

/**
 * Translates between a run's lower bound on the makespan and the question that the exact methods answer, which is whether any
 * schedule ends by a given date. Any thread may use it.
 */
public final class MakespanBound {

    private final Run run;
    private final FinishTimes times;
    private final ShopClock clock;

    /** The latest date that has been ruled out here. The run's bound is that date rounded up, which cannot be undone exactly. */
    private volatile double ruledOut = Double.NEGATIVE_INFINITY;

    /** @param certain the run's instance, with every job taking its mean time */
    public MakespanBound(Instance certain, Run run) {
        this.run = run;
        times = new FinishTimes(certain);
        clock = new ShopClock(certain);
    }

    public ShopClock clock() {
        return clock;
    }

    /** All finishing times are a multiple of this apart; 0 if there is no such unit. */
    public double unit() {
        return times.unit();
    }

    /** No schedule ends by this date. */
    public double ruledOut() {
        return ruledOut;
    }

    /** Claims that no schedule ends by a date. The makespan is then at least the next date at which a machine can finish. */
    public synchronized void ruleOut(double date) {
        ruledOut = Math.max(ruledOut, clock.endOfPause(date));
        run.proveObjectiveAtLeast(times.roundUp(Math.nextUp(ruledOut)));
    }

    /** Ruling out this date proves that the run's best schedule, which must keep the shifts, is optimal. */
    public double decidingDate() {
        Evaluation best = run.best().orElseThrow();
        return times.justBefore(best.makespan(), Math.min(best.makespan(), Fleet.longestLoad(best)));
    }
}
