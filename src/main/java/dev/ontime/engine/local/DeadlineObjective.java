package dev.ontime.engine.local;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.ShopClock;
import dev.ontime.model.Evaluation;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Risk;
import java.util.List;

/**
 * The annealing objective for minimising the makespan when times are certain. The cost is the total load, plus a
 * penalty on the time by which each machine passes a deadline just before the best makespan so far. The penalty grows
 * during the round.
 *
 * <p>The makespan itself would guide the search poorly. Most machines would have no reason to save time, and so would
 * never have room to take a job from the machine that ends last.
 */
final class DeadlineObjective implements Objective {
    private static final double FIRST_PENALTY = 1.5;
    private static final double LAST_PENALTY = 7;

    /** At the start of a round, the deadline lies this fraction of the longest load before the best makespan. */
    private static final double INITIAL_TIGHTENING = 0.1;

    /** The deadline always lies at least this fraction of the longest load before the best makespan. */
    private static final double MIN_TIGHTENING = 1e-3;

    /** The longest load at the start. It sets the scale, which the makespan cannot do because it may be a timestamp. */
    private final double longestLoad;

    private final double minImprovement;
    private final ShopClock clock;
    private final List<MachineType> types;

    /** For each type, its working time before the deadline. */
    private final double[] windows;

    private double bestMakespan;
    private double penalty;

    /** @param start a schedule in which no machine overruns its shift */
    DeadlineObjective(Problem problem, Evaluation start, MakespanBound bound) {
        longestLoad = Fleet.longestLoad(start);
        minImprovement = Math.max(bound.unit(), MIN_TIGHTENING * longestLoad);
        clock = bound.clock();
        types = problem.types();
        windows = new double[types.size()];
        bestMakespan = start.makespan();
        setDeadline(minImprovement);
    }

    private void setDeadline(double tightening) {
        double deadline = clock.before(bestMakespan, tightening);
        for (int type = 0; type < windows.length; type++) {
            windows[type] = types.get(type).times().window(deadline);
        }
    }

    @Override
    public double cost(MachineType type, Sums sums) {
        double excess = sums.load - windows[type.index()];
        return excess > 0 ? sums.load + penalty * excess : sums.load;
    }

    @Override
    public double idleCost(MachineType type) {
        return 0;
    }

    @Override
    public boolean isNewBest(Routes routes, double totalCost) {
        double makespan = 0;
        for (int route = 0; route < routes.count(); route++) {
            if (routes.size(route) > 0) {
                MachineTimes times = routes.type(route).times();
                makespan = Math.max(makespan, times.endOf(routes.loadOf(route)));
                if (makespan >= bestMakespan
                        || routes.loadOf(route) > Risk.certainCapacity(times.window(Double.POSITIVE_INFINITY))) {
                    return false;
                }
            }
        }
        bestMakespan = makespan;
        return true;
    }

    @Override
    public void adapt(Routes routes, double progress) {
        setDeadline(Math.max(minImprovement, INITIAL_TIGHTENING * longestLoad * (1 - progress)));
        penalty = FIRST_PENALTY * Math.pow(LAST_PENALTY / FIRST_PENALTY, progress);
    }
}
