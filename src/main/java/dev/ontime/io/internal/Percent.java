package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.MachinePlan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Percentages for people, rounded so that they never claim too much: a chance down, a bound and a gap up. Near 0% and
 * 100% they gain decimals, and only a certainty is shown as either.
 */
public final class Percent {
    private static final int MIN_DECIMALS = 2;
    private static final int MAX_DECIMALS = 6;
    private static final BigDecimal ALL = BigDecimal.valueOf(100);
    private static final BigDecimal LEAST = BigDecimal.ONE.movePointLeft(MAX_DECIMALS);

    /** Drops the last bits' noise, which would show an even chance as 49.99%. */
    private static final MathContext TRUSTED_DIGITS = new MathContext(13);

    private Percent() {}

    public static String chance(Evaluation schedule) {
        return chance(
                schedule.risk(),
                schedule.machines().stream()
                        .allMatch(machine -> machine.variance() == 0 || Double.isInfinite(machine.window())));
    }

    public static String chance(MachinePlan machine) {
        return chance(machine.risk(), machine.variance() == 0);
    }

    /** With any variance nothing is certain, even where the risk is too small for a double. */
    public static String chance(double risk, boolean withoutVariance) {
        if (Double.isInfinite(risk)) {
            return "0%";
        }
        if (risk == 0 && withoutVariance) {
            return "100%";
        }
        BigDecimal percent = ofRisk(risk);
        if (percent.compareTo(LEAST) < 0) {
            return "<" + text(LEAST);
        }
        BigDecimal most = ALL.subtract(LEAST);
        return percent.compareTo(most) > 0 ? ">" + text(most) : text(round(percent, RoundingMode.FLOOR));
    }

    /** A chance that no schedule exceeds. */
    public static String bound(double logBound) {
        if (Double.isInfinite(logBound)) {
            return "0%";
        }
        BigDecimal percent = round(ofRisk(-logBound).max(LEAST), RoundingMode.CEILING);
        return percent.compareTo(ALL) == 0 ? "100%" : text(percent);
    }

    /** A share that the user gave, with all its digits. */
    public static String exact(double share) {
        return text(BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros());
    }

    public static String gap(double share) {
        return text(of(share).setScale(MIN_DECIMALS, RoundingMode.CEILING));
    }

    private static BigDecimal ofRisk(double risk) {
        return risk < 0.5 ? ALL.subtract(of(-StrictMath.expm1(-risk))) : of(StrictMath.exp(-risk));
    }

    private static BigDecimal of(double share) {
        return new BigDecimal(share, TRUSTED_DIGITS).movePointRight(2);
    }

    /** Keeps two digits of the distance to 0% or 100%, whichever is nearer. */
    private static BigDecimal round(BigDecimal percent, RoundingMode mode) {
        BigDecimal distance = percent.min(ALL.subtract(percent));
        int decimals = distance.scale() - distance.precision() + 2;
        return percent.setScale(Math.max(MIN_DECIMALS, Math.min(MAX_DECIMALS, decimals)), mode);
    }

    private static String text(BigDecimal percent) {
        return percent.toPlainString() + "%";
    }
}
