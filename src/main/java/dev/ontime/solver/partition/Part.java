package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.partition.paths.Network;
import dev.ontime.solver.partition.paths.PathSpace;
import dev.ontime.solver.partition.paths.Pricing;
import java.util.function.DoubleConsumer;

/** Some jobs to split among some machines at less risk than a cutoff, with a bound that holds for every such split. */
public final class Part {
    /** More threads would find no band to work on. */
    public static final int MOST_THREADS = 32;

    private static final double FIRST_BOX = 0.2;
    private static final double SMOOTHING = 0.7;

    final Network network;
    final PathSpace space;
    final ColumnGeneration generation;
    final int threads;

    /** Takes over a market's paths, for a cutoff that is positive and finite. */
    public Part(Market start, double cutoff, int threads) {
        network = start.network;
        this.threads = threads;
        space = new PathSpace(network, cutoff, new StartingPrices(network, cutoff).perLoad(), threads);
        generation = new ColumnGeneration(
                start,
                (prices, effort, perCell, found) -> Pricing.price(space, prices, effort, perCell, found),
                cutoff,
                FIRST_BOX * cutoff / network.size(),
                SMOOTHING);
    }

    /** The most memory that a part takes before it lists any paths. Each thread has its tables and a stack of bases. */
    public static long bytesNeeded(int jobs, int threads) {
        return (300L + 400L * threads) * jobs * jobs;
    }

    public Market market() {
        return generation.market();
    }

    /**
     * Improves the prices until their bound is within a share of the best, or the effort runs out.
     *
     * @param bounded is told each bound: no split has less risk
     * @return whether it got there
     */
    public boolean price(double tolerance, Effort effort, DoubleConsumer bounded) {
        boolean more;
        do {
            more = generation.improve(tolerance, effort);
            bounded.accept(bound());
        } while (more);
        return !effort.isUsedUp();
    }

    /** No split has less risk. */
    public double bound() {
        return Math.max(0, Math.min(generation.worth(), space.cutoff()));
    }

    public double cutoff() {
        return space.cutoff();
    }

    public void lowerCutoff(double risk) {
        space.lowerCutoff(risk);
    }
}
