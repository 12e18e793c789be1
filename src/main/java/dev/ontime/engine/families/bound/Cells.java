package dev.ontime.engine.families.bound;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.families.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one machine type that can be part of a schedule below the cutoff: for each band, the sets of families.
 * At first the bands cover every standard deviation that such a schedule allows, and each band has every set that has a
 * walk. All threads read the cells, so they are narrowed only at the root, while no other node exists.
 */
final class Cells {
    /** The relative width of a band at the standard deviation of an average machine. */
    private static final double WIDTH = 0.05;

    private static final int MOST_RANGES = 90;

    final MachineType type;
    final List<BandLimits> bands = new ArrayList<>();

    /** By set: the length of its shortest walk, which is a lower bound on its changeovers. */
    final double[] walks;

    /** By band: the sets that are left. */
    final int[][] sets;

    /** An estimate of the risk that a unit of load adds. The search for the best λ starts there. */
    final double lambda;

    /** The most setup time, processing time, variance and third cumulant that a machine can have. */
    final double[] totals;

    Cells(Families families, MachineType type, double[] walks, double cutoff) {
        this.type = type;
        this.walks = walks;
        Problem problem = families.problem();
        double most = FluidBound.mostStdDev(type, cutoff);
        double usual = Math.min(
                most,
                type.stdDev(type.totalProcessing() / problem.machines(), type.totalVariance() / problem.machines()));
        // Risk is roughly proportional to σ, so bands of equal width in √σ all have about the same error.
        int ranges = usual > 0 ? (int) Math.min(MOST_RANGES, Math.ceil(2 / WIDTH * Math.sqrt(most / usual))) : 1;
        for (int range = ranges; range > 0; range--) {
            double low = most * Math.pow((range - 1.0) / ranges, 2);
            double high = most * Math.pow((double) range / ranges, 2);
            bands.addAll(type.riskModel().bands(low * (1 - ErrorBudget.LONG_SUM), high * (1 + ErrorBudget.LONG_SUM)));
        }
        int[] all = IntStream.range(1, walks.length)
                .filter(set -> walks[set] < Double.POSITIVE_INFINITY)
                .toArray();
        sets = new int[bands.size()][];
        Arrays.fill(sets, all);
        double slack = NormalTable.slackAt(cutoff / problem.machines());
        lambda = usual > 0 ? NormalTable.hazard(slack) / usual : cutoff / (Math.abs(type.window()) + 1e-100);
        int[] jobs = IntStream.range(0, type.jobs()).filter(type::allows).toArray();
        double setups = Arrays.stream(jobs)
                        .mapToDouble(job -> 2 * families.within(type, families.of(job)))
                        .sum()
                + Arrays.stream(all).mapToDouble(set -> walks[set]).reduce(0, Math::max);
        totals = new double[] {setups, type.totalProcessing(), type.totalVariance(), type.third(jobs)};
    }
}
