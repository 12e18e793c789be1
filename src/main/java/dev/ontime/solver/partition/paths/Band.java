package dev.ontime.solver.partition.paths;

import java.util.ArrayList;
import java.util.List;

/** The paths whose standard deviation lies in one narrow range. Its cells share their planes and their memories. */
final class Band {
    /** Narrower bands fit their planes better, but there are more to search. */
    private static final double RATIO = 1.1;

    private static final int MOST_BANDS = 40;

    /** Neighbours overlap by more than rounding, so that no path falls between two. */
    private static final double OVERLAP = 1e-11;

    final double low;
    final double high;
    final List<Cell> cells = new ArrayList<>();
    final Memories memories;

    private Band(double low, double high, int nodes) {
        this.low = low * (1 - OVERLAP);
        this.high = high * (1 + OVERLAP);
        memories = new Memories(nodes);
    }

    /** Bands whose cells hold every path that can be part of a schedule with less risk than the cutoff. */
    static List<Band> covering(Network network, Extremes extremes, double cutoff, double lambda) {
        int mostJobs = extremes.mostJobs(cutoff);
        int fewestJobs = Math.max(1, network.size() - (network.machines() - 1) * mostJobs);
        List<Band> bands = new ArrayList<>();
        double high = Math.sqrt(extremes.mostVariance[mostJobs]);
        for (int made = 1; made <= MOST_BANDS; made++) {
            double low = made == MOST_BANDS ? 0 : high / RATIO;
            Band band = new Band(low, high, network.size());
            for (int jobs = mostJobs; jobs >= fewestJobs; jobs--) {
                double leastRisk = extremes.leastRisk(jobs, band.low * band.low, band.high * band.high);
                if (leastRisk < cutoff) {
                    band.cells.add(new Cell(jobs, leastRisk, lambda));
                }
            }
            if (!band.cells.isEmpty()) {
                bands.add(band);
            }
            if (low == 0) {
                break;
            }
            high = low;
        }
        return bands;
    }
}
