package dev.ontime.engine.core;

import java.util.Arrays;

/**
 * The first step towards a {@link SkewedPlane}: a bound r ≥ λ(L − D) + κV + μK + c, where V and K are the variance and the third
 * cumulant of a machine's whole time, for every machine in a band of standard deviation σ and skewness γ.
 *
 * <p>A machine whose chance is Φ(x) has D − L = σ q(x, γ), where q is the quantile of {@link ShiftedLognormal}. So its risk is
 * λ(L − D) + (−ln Φ(x) + λσ q), and at least λ(L − D) + Ψ(λσ, γ), where Ψ is the least of the bracket over all x. As a minimum of
 * linear functions of σ, Ψ is concave in σ, and lies above its chord. In γ it is neither concave nor convex. So it is worked out
 * on a grid of γ, and lowered by the most that it can sag between two points, given the bound {@link #curvature}. κ and μ are
 * fitted to the band's corners, and c is the most that keeps the plane below at every point of the grid.
 */
final class CumulantPlane {
    /** The grid's step in ln(1 + γ), unless that takes too many points. */
    private static final double STEP = 0.07;

    private static final int MOST_STEPS = 40;

    private final double low;
    private final double high;
    private final double[] skewnesses;
    private final ShiftedLognormal[] shapes;

    // By point of the grid: Ψ at the band's least and greatest σ.
    private final double[] atLow;
    private final double[] atHigh;

    /** The x last found, from which the next search starts. */
    private double score;

    double perVariance;
    double perThird;
    double constant;

    /** The time to spare, D − L, at which the plane is tightest in the middle of the band. */
    double room;

    /** The sum of the terms behind the constant, without their signs. */
    double size;

    CumulantPlane(BandLimits band) {
        low = band.lowStdDev();
        high = band.highStdDev();
        double from = Math.log1p(band.lowSkewness());
        double width = Math.log1p(band.highSkewness()) - from;
        int steps = (int) Math.max(1, Math.min(MOST_STEPS, Math.ceil(width / STEP)));
        skewnesses = new double[steps + 1];
        Arrays.setAll(
                skewnesses,
                at -> at == 0
                        ? band.lowSkewness()
                        : at == steps ? band.highSkewness() : Math.expm1(from + width * at / steps));
        shapes = Arrays.stream(skewnesses).mapToObj(ShiftedLognormal::new).toArray(ShiftedLognormal[]::new);
        atLow = new double[steps + 1];
        atHigh = new double[steps + 1];
    }

    /**
     * The second derivative of Ψ(t, γ) in γ is at most this times (t + |Ψ|) / (1 + γ)². That is a fact about one smooth function
     * of two variables, which {@code SkewedRiskTest} checks on a fine grid, from t = e⁻⁷⁰⁰ to e⁶⁰ and from γ = 0.01 to past the
     * limit on spreads. It holds there with a fifth to spare. For greater t, Ψ is near −t/u, which is concave.
     */
    static double curvature(double t) {
        return 0.32 + 0.7 * Math.max(0, -Math.log(t) - 7);
    }

    void tilt(double lambda) {
        room = (tabulate(lambda, low, atLow) + tabulate(lambda, high, atHigh)) / 2;
        int last = skewnesses.length - 1;
        double lowCubed = low * low * low;
        double highCubed = high * high * high;
        double rise = atLow[last] - atLow[0] + atHigh[last] - atHigh[0];
        double span = (skewnesses[last] - skewnesses[0]) * (lowCubed + highCubed);
        // Across a very narrow range the rise is only rounding, and any μ gives a valid plane.
        perThird = skewnesses[last] - skewnesses[0] > 1e-6 * (1 + skewnesses[last]) && span > 0 ? rise / span : 0;
        double across = (atHigh[0] - atLow[0] + atHigh[last] - atLow[last]) / 2
                - perThird * (skewnesses[0] + skewnesses[last]) / 2 * (highCubed - lowCubed);
        perVariance = high > low ? across / (high - low) / (high + low) : 0;
        constant = Double.POSITIVE_INFINITY;
        size = 0;
        for (int at = 0; at <= last; at++) {
            double perCube = perThird * skewnesses[at];
            double ends = Math.min(
                    lowered(atLow, at, lambda * low) - perVariance * low * low - perCube * lowCubed,
                    lowered(atHigh, at, lambda * high) - perVariance * high * high - perCube * highCubed);
            // Between the ends, the chord less the plane sags by at most an eighth of its second derivative in σ.
            double bend = Math.max(0, -2 * perVariance - 6 * perCube * (perCube > 0 ? low : high));
            constant = Math.min(constant, ends - bend * (high - low) * (high - low) / 8);
            size = Math.max(
                    size,
                    Math.abs(atLow[at])
                            + Math.abs(atHigh[at])
                            + Math.abs(perVariance) * high * high
                            + Math.abs(perCube) * highCubed);
        }
    }

    /** Works out Ψ along the grid for one σ, and returns the time to spare at its middle. */
    private double tabulate(double lambda, double stdDev, double[] values) {
        double t = lambda * stdDev;
        double spare = 0;
        for (int at = 0; at < values.length; at++) {
            if (t == 0) {
                values[at] = 0;
                continue;
            }
            score = shapes[at].bestScoreAt(t, Math.abs(score) < 40 ? score : 0);
            double slack = shapes[at].quantile(score);
            values[at] = NormalTable.atSlack(score) * (1 - 2 * ErrorBudget.TABLE)
                    + t * slack
                    - ErrorBudget.TABLE * t * (1 + Math.abs(slack));
            spare = at == values.length / 2 ? stdDev * slack : spare;
        }
        return spare;
    }

    /** Ψ at a point of the grid, less what it can sag below its chord on either side. */
    private double lowered(double[] values, int at, double t) {
        double sag = 0;
        for (int from = Math.max(0, at - 1); from <= at && from + 1 < values.length && t > 0; from++) {
            double step = (skewnesses[from + 1] - skewnesses[from]) / (1 + skewnesses[from]);
            sag = Math.max(
                    sag,
                    curvature(t)
                            * (t + Math.max(Math.abs(values[from]), Math.abs(values[from + 1])))
                            * step
                            * step
                            / 8);
        }
        return values[at] - sag;
    }
}
