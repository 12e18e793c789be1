package dev.ontime.engine.local;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Evaluation;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Risk;

/**
 * For the least makespan of certain times: the total load, plus a penalty on what passes a deadline just before the best makespan. Under
 * the makespan alone, most machines would have no reason to save time, and so no room to take a job from the one that ends last. The
 * penalty grows through the round.
 */
final class DeadlineObjective implements Objective {
    private static final double FIRST_PENALTY = 1.5;
    private static final double LAST_PENALTY = 7;

    /** Early in a round the deadline is up to this share earlier still. */
    private static final double AMBITION = 0.1;

    /** It is always at least this share earlier. */
    private static final double LEAST_STEP = 1e-3;

    /** The longest load. Shares are of that, since the makespan may be a timestamp. */
    private final double span;

    private final double step;
    private double record;
    private double deadline;
    private double penalty;

    /**
     * @param start keeps the shifts
     * @param unit all finishing times are so far apart; or 0
     */
    DeadlineObjective(Evaluation start, double unit) {
        span = Fleet.longestLoad(start);
        step = Math.max(unit, LEAST_STEP * span);
        record = start.makespan();
        deadline = record - step;
    }

    @Override
    public double cost(MachineType type, Sums sums) {
        double excess = sums.load - type.times().window(deadline);
        return excess > 0 ? sums.load + penalty * excess : sums.load;
    }

    @Override
    public double idleCost(MachineType type) {
        return 0;
    }

    @Override
    public boolean isRecord(Routes routes, double totalCost) {
        double makespan = 0;
        for (int route = 0; route < routes.count(); route++) {
            if (routes.size(route) > 0) {
                MachineTimes times = routes.type(route).times();
                makespan = Math.max(makespan, times.readyTime() + routes.loadOf(route));
                if (makespan >= record
                        || routes.loadOf(route) > Risk.certainCapacity(times.window(Double.POSITIVE_INFINITY))) {
                    return false;
                }
            }
        }
        record = makespan;
        return true;
    }

    @Override
    public void adapt(Routes routes, double progress) {
        deadline = record - Math.max(step, AMBITION * span * (1 - progress));
        penalty = FIRST_PENALTY * Math.pow(LAST_PENALTY / FIRST_PENALTY, progress);
    }
}
