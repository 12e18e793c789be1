package dev.ontime.engine.core;

import java.util.Arrays;

/**
 * A lower bound on risk that is linear in the load L, the variance V′ and the third cumulant K′ of a machine's
 * finishing time: r ≥ λ(L − D) + κV′ + νK′ + c, where D is the machine's window. It holds for every machine whose
 * standard deviation σ and skewness γ lie in a given {@linkplain BandLimits band}. {@link SkewedPlane} turns it into a
 * sum over jobs.
 *
 * <p>A machine whose chance to be on time is Φ(x) has D − L = σ q(x, γ), where q is the quantile function of
 * {@link ShiftedLognormal}. So its risk equals λ(L − D) + (−ln Φ(x) + λσq). Replacing the second term by its minimum
 * over all x, which we call Ψ(λσ, γ), can only lower the result. It remains to fit κσ² + νγσ³ + c below Ψ on the whole
 * band.
 *
 * <p>Ψ is a minimum of linear functions of σ, so it is concave in σ and lies above its chord. In γ it is neither
 * concave nor convex. It is therefore evaluated on a grid of γ, and each value is lowered by the greatest possible
 * error of linear interpolation, which follows from {@link #curvature}. The slopes κ and ν are fitted to the corners of
 * the band. Any slopes would be valid, because c is then chosen low enough to keep the plane below Ψ at every grid
 * point.
 */
final class CumulantPlane {
    /** The grid's step in ln(1 + γ). It is widened if the grid would have more than {@link #MAX_GRID_STEPS} steps. */
    private static final double GRID_STEP = 0.07;

    private static final int MAX_GRID_STEPS = 40;

    private final double lowStdDev;
    private final double highStdDev;
    private final double[] skewnesses;
    private final ShiftedLognormal[] shapes;

    // For each grid point, Ψ at the least and at the greatest standard deviation of the band.
    private final double[] psiAtLow;
    private final double[] psiAtHigh;

    /** The minimising x of the previous evaluation of Ψ, which is the starting point for the next one. */
    private double lastScore;

    // The coefficients κ, ν and c, which setSlope() sets.
    double perVariance;
    double perThird;
    double constant;

    /** The spare time D − L at which the plane is tightest, for a machine in the middle of the band. */
    double spareTime;

    /** The sum of the absolute values of the terms in the constant, which determines its rounding error. */
    double magnitude;

    CumulantPlane(BandLimits band) {
        lowStdDev = band.lowStdDev();
        highStdDev = band.highStdDev();
        double from = Math.log1p(band.lowSkewness());
        double width = Math.log1p(band.highSkewness()) - from;
        int steps = (int) Math.max(1, Math.min(MAX_GRID_STEPS, Math.ceil(width / GRID_STEP)));
        skewnesses = new double[steps + 1];
        Arrays.setAll(
                skewnesses,
                at -> at == 0
                        ? band.lowSkewness()
                        : at == steps ? band.highSkewness() : Math.expm1(from + width * at / steps));
        shapes = Arrays.stream(skewnesses).mapToObj(ShiftedLognormal::new).toArray(ShiftedLognormal[]::new);
        psiAtLow = new double[steps + 1];
        psiAtHigh = new double[steps + 1];
    }

    /**
     * A factor that bounds the curvature of Ψ(t, γ): the second derivative in γ is at most this factor times (t + |Ψ|)
     * / (1 + γ)².
     *
     * <p>The bound is checked numerically, not proven. {@code SkewedRiskTest} evaluates it on a fine grid, from
     * t = e⁻⁷⁰⁰ to e⁶⁰ and from γ = 0.01 to beyond the greatest skewness that an instance may have, and it holds there
     * with a margin of a fifth. For greater t, Ψ is close to −t/u, which is concave; u is the parameter of
     * {@link ShiftedLognormal}.
     */
    static double curvature(double t) {
        return 0.32 + 0.7 * Math.max(0, -Math.log(t) - 7);
    }

    /** Computes κ, ν and c for the given λ. */
    void setSlope(double lambda) {
        spareTime = (tabulate(lambda, lowStdDev, psiAtLow) + tabulate(lambda, highStdDev, psiAtHigh)) / 2;
        int last = skewnesses.length - 1;
        double lowCubed = lowStdDev * lowStdDev * lowStdDev;
        double highCubed = highStdDev * highStdDev * highStdDev;
        double riseWithSkewness = psiAtLow[last] - psiAtLow[0] + psiAtHigh[last] - psiAtHigh[0];
        double thirdCumulantSpan = (skewnesses[last] - skewnesses[0]) * (lowCubed + highCubed);
        // Over a very narrow range of skewness the rise is only rounding error. We then take ν = 0, which is as valid
        // as any other value.
        perThird = skewnesses[last] - skewnesses[0] > 1e-6 * (1 + skewnesses[last]) && thirdCumulantSpan > 0
                ? riseWithSkewness / thirdCumulantSpan
                : 0;
        double riseWithStdDev = (psiAtHigh[0] - psiAtLow[0] + psiAtHigh[last] - psiAtLow[last]) / 2
                - perThird * (skewnesses[0] + skewnesses[last]) / 2 * (highCubed - lowCubed);
        perVariance = highStdDev > lowStdDev ? riseWithStdDev / (highStdDev - lowStdDev) / (highStdDev + lowStdDev) : 0;
        constant = Double.POSITIVE_INFINITY;
        magnitude = 0;
        for (int at = 0; at <= last; at++) {
            double perCube = perThird * skewnesses[at];
            double leastAtEnds = Math.min(
                    lessInterpolationError(psiAtLow, at, lambda * lowStdDev)
                            - perVariance * lowStdDev * lowStdDev
                            - perCube * lowCubed,
                    lessInterpolationError(psiAtHigh, at, lambda * highStdDev)
                            - perVariance * highStdDev * highStdDev
                            - perCube * highCubed);
            // Between the two ends of the band, the chord minus the plane can dip below its values at the ends. The
            // dip is at most its greatest second derivative in σ, times the squared width of the band, over 8.
            double convexity = Math.max(0, -2 * perVariance - 6 * perCube * (perCube > 0 ? lowStdDev : highStdDev));
            constant = Math.min(
                    constant, leastAtEnds - convexity * (highStdDev - lowStdDev) * (highStdDev - lowStdDev) / 8);
            magnitude = Math.max(
                    magnitude,
                    Math.abs(psiAtLow[at])
                            + Math.abs(psiAtHigh[at])
                            + Math.abs(perVariance) * highStdDev * highStdDev
                            + Math.abs(perCube) * highCubed);
        }
    }

    /**
     * Fills {@code values} with Ψ at each grid point for one σ, rounded down by the error of the risk table. Returns
     * the spare time D − L at which the minimum is attained for the middle grid point.
     */
    private double tabulate(double lambda, double stdDev, double[] values) {
        double t = lambda * stdDev;
        double middleSpareTime = 0;
        for (int at = 0; at < values.length; at++) {
            if (t == 0) {
                values[at] = 0;
                continue;
            }
            lastScore = shapes[at].minimisingScore(t, Math.abs(lastScore) < 40 ? lastScore : 0);
            double slack = shapes[at].quantile(lastScore);
            values[at] = NormalTable.atSlack(lastScore) * (1 - 2 * ErrorBudget.TABLE)
                    + t * slack
                    - ErrorBudget.TABLE * t * (1 + Math.abs(slack));
            middleSpareTime = at == values.length / 2 ? stdDev * slack : middleSpareTime;
        }
        return middleSpareTime;
    }

    /** Ψ at a grid point, minus the most by which Ψ can fall below its chord in either adjacent grid interval. */
    private double lessInterpolationError(double[] values, int at, double t) {
        double error = 0;
        for (int from = Math.max(0, at - 1); from <= at && from + 1 < values.length && t > 0; from++) {
            double step = (skewnesses[from + 1] - skewnesses[from]) / (1 + skewnesses[from]);
            error = Math.max(
                    error,
                    curvature(t)
                            * (t + Math.max(Math.abs(values[from]), Math.abs(values[from + 1])))
                            * step
                            * step
                            / 8);
        }
        return values[at] - error;
    }
}
