package dev.ontime.engine.families.bound;

/**
 * The pricing problem of one cell: choose the items that give a machine of the cell the least value. The cell's set of
 * families fixes the changeovers, so this is a knapsack problem with a nonlinear cost.
 *
 * <p>On a plane, each item has a <i>reduced weight</i>, which is its weight less its dual, and the best choice takes
 * the items for which that is negative. A plane lies below the risk throughout its band, so this gives a lower bound
 * for every λ, and {@link #relax} looks for the best λ. The machine must run a job of each family in the set. So if a
 * family has no negative item, its least reduced weight is added to the bound and subtracted from all its items.
 *
 * <p>{@link CoreSearch} then tries the choices that could beat a threshold. If they are too many, this class branches
 * on the number of copies of one item.
 */
final class Knapsack {
    private static final int MOST_EVALUATIONS = 30;

    /** Holds the best choice of the last {@link #solve}. */
    final CoreSearch core;

    private final ItemTimes times;
    private final Items items;
    private final double[] itemDuals;

    // By item: the fewest and most copies that the branch allows, and its reduced weight.
    private final int[] fewest;
    private final int[] most;
    private final double[] reduced;
    private final double[] rates = PlaneGrid.newRates();
    private final double[] slopes = PlaneGrid.newRates();

    private PlaneGrid grid;
    private int set;
    private double changeovers;
    private double tolerance;
    private double slope;

    private int nodesLeft;

    private long steps;

    /** The λ at which the last relaxation had its best bound. */
    double lambda;

    Knapsack(ItemTimes times, double[] itemDuals, PlaneGrid anyGrid) {
        this.times = times;
        this.itemDuals = itemDuals;
        items = times.items;
        grid = anyGrid;
        fewest = new int[items.count];
        most = times.available.clone();
        reduced = new double[items.count];
        core = new CoreSearch(times, itemDuals, fewest, most, reduced);
    }

    /**
     * Selects the cell that later calls work on.
     *
     * @param allowed how far a bound may fall short of the least value
     */
    void setCell(PlaneGrid planes, int families, double walk, double allowed) {
        grid = planes;
        set = families;
        changeovers = walk;
        tolerance = allowed;
    }

    /**
     * Writes what each family adds to the bound on one plane. These parts are the same for every set of families.
     *
     * @return the plane's rates
     */
    double[] partsAt(PlaneGrid planes, double at, double[] parts) {
        planes.at(at, rates, slopes);
        for (int family = 0; family < parts.length; family++) {
            parts[family] = partOf(family);
        }
        return rates;
    }

    /** What a family adds to the bound. It also updates the slope and the reduced weights of the family's items. */
    private double partOf(int family) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        int cheapest = -1;
        boolean any = false;
        for (int item = items.starts[family]; item < items.starts[family + 1]; item++) {
            double weight = times.weigh(rates, item) - itemDuals[item];
            reduced[item] = weight;
            int copies = weight < 0 ? most[item] : fewest[item];
            if (copies > 0) {
                any = true;
                sum += copies * weight;
                slope += copies * times.weigh(slopes, item);
            } else if (weight < least && most[item] > 0) {
                least = weight;
                cheapest = item;
            }
        }
        steps += items.starts[family + 1] - items.starts[family] + 3;
        if (any || cheapest < 0) {
            return any ? sum : least;
        }
        slope += times.weigh(slopes, cheapest);
        for (int item = items.starts[family]; item < items.starts[family + 1]; item++) {
            reduced[item] -= least;
        }
        return least;
    }

    private double evaluate(double at) {
        grid.at(at, rates, slopes);
        double value = rates[PlaneGrid.CONSTANT] + rates[PlaneGrid.PER_SETUP] * changeovers;
        slope = slopes[PlaneGrid.CONSTANT] + slopes[PlaneGrid.PER_SETUP] * changeovers;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            value += partOf(Integer.numberOfTrailingZeros(rest));
        }
        steps += 20;
        return value;
    }

    /**
     * A lower bound on the value of every machine in the cell. The bound is concave in λ, so this brackets its maximum
     * from a starting λ, and then cuts the bracket where the tangents at its ends meet. It stops as soon as the bound
     * reaches {@code enough}. Every λ gives a valid bound, so stopping early is safe.
     */
    double relax(double start, double enough) {
        double bound = Double.NEGATIVE_INFINITY;
        double at = start;
        double stride = 0.004;
        double left = 0;
        double leftValue = 0;
        double leftSlope = 0;
        double right = 0;
        double rightValue = 0;
        double rightSlope = 0;
        lambda = start;
        for (int round = 0; round < MOST_EVALUATIONS && bound < enough; round++) {
            double value = evaluate(at);
            lambda = value > bound ? at : lambda;
            bound = value > bound ? value : bound;
            if (slope > 0) {
                left = at;
                leftValue = value;
                leftSlope = slope;
            } else {
                right = at;
                rightValue = value;
                rightSlope = slope;
            }
            double next;
            if (left == 0 || right == 0) {
                next = Math.max(grid.lowest, Math.min(grid.highest, left == 0 ? at / (1 + stride) : at * (1 + stride)));
                stride *= 4;
            } else {
                next = left + (rightValue + rightSlope * (left - right) - leftValue) / (leftSlope - rightSlope);
                if (!(next > left && next < right) || leftValue + leftSlope * (next - left) - bound < tolerance / 8) {
                    break;
                }
            }
            if (next == at) {
                break;
            }
            at = next;
        }
        return bound;
    }

    /**
     * Looks for choices with a value below a threshold, and returns a lower bound on the cell. Whatever was pruned has
     * a value of at least the best one found less the tolerance, so the bound is never above that.
     */
    double solve(double start, double threshold, int mostNodes) {
        core.best = threshold;
        nodesLeft = mostNodes;
        return Math.min(branch(start), core.best - tolerance);
    }

    /** Returns a lower bound on the choices that were neither searched nor pruned, or +∞ if there are none. */
    private double branch(double start) {
        double bound = relax(start, core.best - tolerance);
        if (bound >= core.best - tolerance) {
            return Double.POSITIVE_INFINITY;
        }
        if (!(bound > Double.NEGATIVE_INFINITY)) {
            return Double.NEGATIVE_INFINITY;
        }
        double at = lambda;
        evaluate(at);
        if (core.search(set, changeovers, bound, tolerance)) {
            return Double.POSITIVE_INFINITY;
        }
        if (--nodesLeft < 0) {
            return bound;
        }
        int item = core.marginalItem();
        int low = fewest[item];
        int high = most[item];
        int middle = (low + high) / 2;
        most[item] = middle;
        double unsearched = branch(at);
        most[item] = high;
        fewest[item] = middle + 1;
        unsearched = Math.min(unsearched, branch(at));
        fewest[item] = low;
        lambda = at;
        return Math.max(bound, unsearched);
    }

    /** The units of work done since the last call. */
    long takeWork() {
        steps += core.steps;
        core.steps = 0;
        long units = steps / 80;
        steps -= 80 * units;
        return units;
    }
}
