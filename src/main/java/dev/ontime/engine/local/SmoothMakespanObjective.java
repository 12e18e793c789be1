package dev.ontime.engine.local;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Risk;
import dev.ontime.model.internal.WorkingTime;
import java.util.stream.IntStream;

/**
 * A smooth surrogate for the makespan. It is used where the risk cannot guide the search, because it is 0 or infinite
 * after almost every move. The makespan itself would not do either, since most moves leave it unchanged.
 *
 * <p>Each machine costs the risk that it would have with an artificial standard deviation and a due date just past the
 * current makespan. That standard deviation shrinks during the round, so the cost comes to depend more and more on the
 * machines that end last.
 */
final class SmoothMakespanObjective implements Objective {
    private static final double FIRST_RELATIVE_STD_DEV = 0.3;
    private static final double LAST_RELATIVE_STD_DEV = 0.01;
    /** The artificial due date lies this many standard deviations after the makespan. */
    private static final double SLACK = 2;

    // By type. Times count from the earliest ready time, so that they are on the scale of the loads.
    private final WorkingTime[] calendars;
    private final double[] shiftLengths;

    /** For each type, its working time before the artificial due date. */
    private final double[] windows;

    private double inverseStdDev;

    // The best schedule's greatest overrun of a shift, and its makespan. Schedules are compared by overrun first.
    private double bestOverrun = Double.POSITIVE_INFINITY;
    private double bestMakespan = Double.POSITIVE_INFINITY;

    SmoothMakespanObjective(Problem problem) {
        double origin = Fleet.firstReadyTime(problem.instance());
        calendars = problem.types().stream()
                .map(type ->
                        Fleet.calendar(type.times().readyTime(), type.times().breaks(), origin))
                .toArray(WorkingTime[]::new);
        shiftLengths = problem.types().stream()
                .mapToDouble(type -> type.times().window(Double.POSITIVE_INFINITY))
                .toArray();
        windows = new double[calendars.length];
    }

    @Override
    public double cost(MachineType type, Sums sums) {
        return costOf(type, sums.load);
    }

    private double costOf(MachineType type, double load) {
        return NormalTable.atSlack((windows[type.index()] - load) * inverseStdDev);
    }

    @Override
    public double idleCost(MachineType type) {
        return Math.min(costOf(type, 0), NormalTable.atSlack(SLACK));
    }

    private double finishTime(Routes routes, int route) {
        return routes.size(route) == 0 ? 0 : calendars[routes.type(route).index()].endOf(routes.loadOf(route));
    }

    @Override
    public boolean isNewBest(Routes routes, double totalCost) {
        double makespan = 0;
        double overrun = 0;
        for (int route = 0; route < routes.count(); route++) {
            makespan = Math.max(makespan, finishTime(routes, route));
            overrun = Math.max(
                    overrun,
                    routes.loadOf(route)
                            - Risk.certainCapacity(
                                    shiftLengths[routes.type(route).index()]));
            if (overrun > bestOverrun || (bestOverrun == 0 && makespan >= bestMakespan)) {
                return false;
            }
        }
        if (overrun == bestOverrun && makespan >= bestMakespan) {
            return false;
        }
        bestOverrun = overrun;
        bestMakespan = makespan;
        return true;
    }

    @Override
    public void adapt(Routes routes, double progress) {
        double currentMakespan = IntStream.range(0, routes.count())
                .mapToDouble(route -> finishTime(routes, route))
                .max()
                .orElseThrow();
        // While some machine overruns its shift, the due date follows the current makespan and not the best one, so
        // that the other machines are free to take on more load.
        double makespan = bestOverrun == 0 ? Math.min(bestMakespan, currentMakespan) : currentMakespan;
        // The standard deviation is in working time, so its scale is the makespan without the breaks.
        double scale = 1e-100;
        for (WorkingTime calendar : calendars) {
            scale = Math.max(scale, calendar.endOf(0) + calendar.by(makespan));
        }
        double stdDev =
                scale * FIRST_RELATIVE_STD_DEV * Math.pow(LAST_RELATIVE_STD_DEV / FIRST_RELATIVE_STD_DEV, progress);
        for (int type = 0; type < windows.length; type++) {
            windows[type] = Math.min(calendars[type].by(makespan), shiftLengths[type]) + SLACK * stdDev;
        }
        inverseStdDev = 1 / stdDev;
    }
}
