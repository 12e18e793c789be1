package dev.ontime.engine.core;

import dev.ontime.model.Instance;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A unit of which every setup is a whole multiple, such as 5 or 0.01. Then so is every tour's length, and a bound can be
 * rounded up. Without that, a search could never prune orders that tie with the incumbent, since its bound only approaches their length.
 */
public final class Granularity {
    /** A decimal is not exact in binary, so it may miss its multiple by this share. */
    private static final double TOLERANCE = 1e-14;

    private static final double MOST_UNITS = 1e9;

    private final double unit;

    /** Infinite entries are ignored. */
    public Granularity(double[][] setups) {
        double longest = 0;
        for (double[] row : setups) {
            for (double setup : row) {
                longest = setup > longest && setup < Double.POSITIVE_INFINITY ? setup : longest;
            }
        }
        double scale = longest > 0 ? Math.pow(10, Math.floor(Math.log10(MOST_UNITS / longest))) : 0;
        unit = scale > 0 && scale < Double.POSITIVE_INFINITY ? divisor(setups, scale) / scale : 0;
    }

    /**
     * The unit of which every machine's finishing time is a multiple, counted from the first ready time. It must divide
     * the starts and ends of breaks too. There is none if any job has variance, since finishing times are then continuous.
     */
    public static Granularity ofLoads(Instance instance) {
        if (!instance.isCertain()) {
            return new Granularity(new double[0][]);
        }
        double firstReady = Fleet.firstReadyTime(instance);
        List<MachineTimes> machines = Fleet.kinds(instance);
        List<double[]> times = timesOf(instance, machines);
        for (MachineTimes machine : machines) {
            times.add(new double[] {machine.readyTime() - firstReady});
            times.add(machine.breaks().stream()
                    .flatMapToDouble(pause -> DoubleStream.of(pause.from() - firstReady, pause.to() - firstReady))
                    .toArray());
        }
        return new Granularity(times.toArray(double[][]::new));
    }

    /** All means and setups on some machines, in a list that may be added to. */
    public static List<double[]> timesOf(Instance instance, List<MachineTimes> machines) {
        Set<Setups> tables = Collections.newSetFromMap(new IdentityHashMap<>());
        List<double[]> times = new ArrayList<>();
        for (MachineTimes machine : machines) {
            times.add(IntStream.range(0, instance.jobCount())
                    .boxed()
                    .flatMapToDouble(job ->
                            DoubleStream.of(machine.mean(job), machine.initialSetup(job), machine.finalSetup(job)))
                    .toArray());
            tables.add(machine.setups());
        }
        for (Setups table : tables) {
            IntStream.range(0, table.rows())
                    .forEach(from -> times.add(IntStream.range(0, table.rows())
                            .mapToDouble(to -> table.between(from, to))
                            .filter(time -> time > 0)
                            .distinct()
                            .toArray()));
        }
        return times;
    }

    /** The unit, or 0 if there is none. */
    public double unit() {
        return unit;
    }

    /** The greatest common divisor of the scaled setups; 0 unless all are whole. */
    private static long divisor(double[][] setups, double scale) {
        long divisor = 0;
        for (double[] row : setups) {
            for (double setup : row) {
                double scaled = setup < Double.POSITIVE_INFINITY ? setup * scale : 0;
                if (Math.abs(scaled - Math.rint(scaled)) > TOLERANCE * scaled) {
                    return 0;
                }
                divisor = divisor == 1 ? 1 : ArithmeticUtils.gcd(divisor, Math.round(scaled));
            }
        }
        return divisor;
    }

    /**
     * Rounds a lower bound on a tour's length up to a multiple of the unit. No tour has a length in between, so the
     * result is still a bound. It stays just short of the multiple, as a real length may by rounding.
     */
    public double roundUp(double length) {
        return unit > 0 && length > 0
                ? Math.max(length, Math.ceil(length / unit * (1 - 4 * TOLERANCE)) * unit * (1 - 4 * TOLERANCE))
                : length;
    }
}
