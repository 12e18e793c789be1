package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.ErrorBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The paths of one type whose standard deviation, and skewness if any, lie in narrow ranges. Its cells share their planes and ng-sets. */
final class Band {
    /** Narrower bands fit their planes better, but there are more to search. */
    private static final double RATIO = 1.1;

    /** So many ranges of standard deviation may hold paths, out of so many that are looked at. */
    private static final int MOST_RANGES = 40;

    private static final int MOST_TRIED = 400;

    final Network network;
    final SumBounds sumBounds;

    final BandLimits spread;
    final List<PricingCell> cells = new ArrayList<>();
    final NgSets ngSets;

    private Band(Network network, SumBounds sumBounds, BandLimits spread) {
        this.network = network;
        this.sumBounds = sumBounds;
        this.spread = spread;
        ngSets = new NgSets(network.size());
    }

    /**
     * Bands whose cells hold every path that can be in a schedule with less risk than the cutoff. No risk is negative, so a
     * cell is left out if its least risk alone reaches the cutoff. The last band reaches down to a standard deviation of 0.
     */
    static List<Band> covering(Network network, SumBounds sumBounds, int fewestJobs, double cutoff, double lambda) {
        int mostJobs = sumBounds.mostJobs(cutoff);
        List<Band> bands = new ArrayList<>();
        double high = sumBounds.mostStdDev(mostJobs);
        double least = sumBounds.leastStdDev(Math.min(fewestJobs, mostJobs));
        for (int tried = 1, made = 1; high >= least * (1 - ErrorBudget.LONG_SUM); tried++) {
            double low = made == MOST_RANGES || tried == MOST_TRIED ? 0 : high / RATIO;
            // Neighbours overlap by more than rounding, so that no path falls between two.
            double from = low * (1 - ErrorBudget.LONG_SUM);
            double to = high * (1 + ErrorBudget.LONG_SUM);
            double[] leastRisks = new double[mostJobs + 1];
            Arrays.setAll(leastRisks, jobs -> jobs < fewestJobs ? cutoff : sumBounds.leastRisk(jobs, from, to));
            if (Arrays.stream(leastRisks).anyMatch(risk -> risk < cutoff)) {
                made++;
                for (BandLimits spread : network.type().riskModel().bands(from, to)) {
                    Band band = new Band(network, sumBounds, spread);
                    for (int jobs = mostJobs; jobs >= fewestJobs; jobs--) {
                        if (leastRisks[jobs] < cutoff) {
                            band.cells.add(new PricingCell(jobs, leastRisks[jobs], lambda));
                        }
                    }
                    bands.add(band);
                }
            }
            if (low == 0) {
                break;
            }
            high = low;
        }
        return bands;
    }
}
