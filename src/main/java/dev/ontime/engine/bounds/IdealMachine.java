package dev.ontime.engine.bounds;

import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Estimates what some jobs will cost once they are part of a well-filled machine. It guides heuristics, and is not a
 * bound.
 *
 * <p>Let a machine cost its risk plus a <i>machine price</i>, which plays the part of the dual of the constraint on the
 * number of machines. The <i>ideal machine</i> for some jobs has the same ratio of variance to load as they do, and has
 * the load at which its cost per unit of load is least. The jobs are charged for their own load at that rate. The rates
 * are tabulated by <i>dispersion</i>, which here means √(variance / load).
 */
public final class IdealMachine {
    private static final int STEPS = 48;
    private static final int HALVINGS = 30;
    private static final double DIFFERENCE_STEP = 1e-6;
    private static final double TINY = 1e-100;

    /** The tables cover up to this many times the dispersion of all jobs together, and are extrapolated linearly. */
    private static final double TABLE_RANGE = 2.5;

    private final MachineType type;
    private final double window;

    /** A machine's third cumulant is about this factor times its variance squared, divided by its processing time. */
    private final double thirdFactor;

    private final double stepsPerDispersion;

    // Both tables are indexed by dispersion, in equal steps.
    private final double[] costsPerLoad = new double[STEPS + 2];
    private final double[] idealLoads = new double[STEPS + 2];

    public IdealMachine(MachineType type) {
        double load = IntStream.range(0, type.jobs())
                .filter(type::allows)
                .mapToDouble(type::mean)
                .sum();
        // A negative window is replaced by a tiny positive one, which makes the machine too expensive to use.
        window = type.window() < 0 ? 1e-9 * load / type.jobs() : type.window();
        this.type = type;
        thirdFactor = IntStream.range(0, type.jobs()).mapToDouble(type::third).sum()
                / (type.totalVariance() + TINY)
                * load
                / (type.totalVariance() + TINY);
        stepsPerDispersion = STEPS / (TABLE_RANGE * Math.sqrt(type.totalVariance() / (load + TINY)) + TINY);
    }

    /** Sets the machine price, which must be positive. The higher it is, the fuller the ideal machine. */
    public void setMachinePrice(double machinePrice) {
        for (int step = 0; step < idealLoads.length; step++) {
            double dispersion = Math.max(step, 0.01) / stepsPerDispersion;
            double load = idealLoad(dispersion, machinePrice);
            idealLoads[step] = load;
            costsPerLoad[step] = (risk(load, dispersion * dispersion * load) + machinePrice) / load;
        }
    }

    /** Estimates the risk of a machine with this load and variance, assuming typical jobs and no setups. */
    public double risk(double load, double variance) {
        return type.riskModel()
                .risk(
                        load + (type.window() - window),
                        load,
                        variance,
                        thirdFactor * variance * variance / (load + TINY));
    }

    /** The load at which marginal cost equals average cost, which is where the average cost is least. */
    private double idealLoad(double dispersion, double machinePrice) {
        DoublePredicate isOverfull = load -> {
            if (!type.isNormal()) {
                double more = load * (1 + DIFFERENCE_STEP);
                return !((risk(more, dispersion * dispersion * more) + machinePrice) / more
                        < (risk(load, dispersion * dispersion * load) + machinePrice) / load);
            }
            double stdDev = dispersion * Math.sqrt(load);
            double z = (window - load) / stdDev;
            return NormalTable.hazard(z) * (load / stdDev + z / 2) > NormalTable.atSlack(z) + machinePrice;
        };
        return Bisection.of(
                        isOverfull, TINY, 2 * (window + 2 * machinePrice * dispersion * dispersion + TINY), HALVINGS)
                .low();
    }

    /** The share of an ideal machine's risk and machine price that is charged to jobs with this load and variance. */
    public double cost(double load, double variance) {
        return load * interpolate(costsPerLoad, load, variance);
    }

    /** The number of ideal machines, usually a fraction, that jobs with this load and variance would fill. */
    public double machines(double load, double variance) {
        return load / Math.max(interpolate(idealLoads, load, variance), TINY);
    }

    private double interpolate(double[] table, double load, double variance) {
        double position = Math.sqrt(variance / (load + TINY)) * stepsPerDispersion;
        int step = Math.min(STEPS, (int) position);
        return table[step] + (position - step) * (table[step + 1] - table[step]);
    }
}
