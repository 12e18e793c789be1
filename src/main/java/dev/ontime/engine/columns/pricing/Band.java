package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.ErrorBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paths of one machine type whose standard deviation lies in a narrow range, as does their skewness if times are
 * skewed. Within such a range, risk has a tight linear lower bound (a {@link dev.ontime.engine.core.Plane}). A band is
 * divided into {@link PricingCell}s by number of jobs, and its cells share one collection of ng-sets.
 */
final class Band {
    /**
     * The ratio of a band's greatest standard deviation to its least. Narrower bands give tighter bounds, but there are
     * more of them to search.
     */
    private static final double STD_DEV_RATIO = 1.1;

    /** The limit on the number of ranges of standard deviation that hold paths. */
    private static final int MOST_RANGES = 40;

    /** The limit on the number of ranges that are examined, including those that turn out to be empty. */
    private static final int MOST_RANGES_TRIED = 400;

    final Network network;
    final SumBounds sumBounds;

    final BandLimits limits;
    final List<PricingCell> cells = new ArrayList<>();
    final NgSets ngSets;

    private Band(Network network, SumBounds sumBounds, BandLimits limits) {
        this.network = network;
        this.sumBounds = sumBounds;
        this.limits = limits;
        ngSets = new NgSets(network.size());
    }

    /**
     * Returns bands whose cells together hold every path that has at least {@code fewestJobs} jobs and a risk below the
     * cutoff.
     *
     * <p>A cell is left out if the lower bound on its paths' risk reaches the cutoff. No other machine can have a
     * negative risk, so a schedule with such a path reaches the cutoff too. When a limit on the number of ranges is
     * reached, the last range extends down to a standard deviation of 0, so those limits lose no path.
     *
     * @param lambda the slope λ that each cell tries first for its plane
     */
    static List<Band> covering(Network network, SumBounds sumBounds, int fewestJobs, double cutoff, double lambda) {
        int mostJobs = sumBounds.mostJobs(cutoff);
        List<Band> bands = new ArrayList<>();
        double high = sumBounds.mostStdDev(mostJobs);
        double least = sumBounds.leastStdDev(Math.min(fewestJobs, mostJobs));
        for (int tried = 1, range = 1; high >= least * (1 - ErrorBudget.LONG_SUM); tried++) {
            double low = range == MOST_RANGES || tried == MOST_RANGES_TRIED ? 0 : high / STD_DEV_RATIO;
            // Adjacent ranges overlap by more than the rounding error, so that no path falls between them.
            double from = low * (1 - ErrorBudget.LONG_SUM);
            double to = high * (1 + ErrorBudget.LONG_SUM);
            double[] leastRisks = new double[mostJobs + 1];
            Arrays.setAll(leastRisks, jobs -> jobs < fewestJobs ? cutoff : sumBounds.leastRisk(jobs, from, to));
            if (Arrays.stream(leastRisks).anyMatch(risk -> risk < cutoff)) {
                range++;
                for (BandLimits limits : network.type().riskModel().bands(from, to)) {
                    Band band = new Band(network, sumBounds, limits);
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
