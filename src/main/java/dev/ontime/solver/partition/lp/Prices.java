package dev.ontime.solver.partition.lp;

/**
 * Arithmetic on prices: one for each row of jobs, then one for a machine.
 *
 * <p>Whatever the prices, a schedule's risk is their worth plus the reduced risks of its paths, an idle machine being an
 * empty path. So if no path has a negative reduced risk, the worth is a lower bound.
 */
public final class Prices {
    /** Far more than the rounding in a sum of some hundred terms. */
    private static final double ROUNDING = 1e-13;

    private Prices() {}

    /** The price of everything demanded, lowered by what rounding may cost here and in the reduced risks. */
    public static double worth(double[] prices, int[] demands) {
        double sum = 0;
        double size = 0;
        for (int row = 0; row < prices.length; row++) {
            sum += demands[row] * prices[row];
            size += demands[row] * Math.abs(prices[row]);
        }
        return sum - ROUNDING * size;
    }
}
