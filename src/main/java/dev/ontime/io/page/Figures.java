package dev.ontime.io.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for readers: three digits, and a dash for what is not known. */
public final class Figures {
    public static final String NOTHING = "–";

    private static final MathContext DIGITS = new MathContext(3);

    private Figures() {}

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NOTHING : "∞";
        }
        double size = Math.abs(value);
        if (size >= 1e12 || (size > 0 && size < 1e-4)) {
            return String.format(Locale.ROOT, "%.1e", value);
        }
        return size >= 100
                ? count(value)
                : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }

    /** An objective, with six digits or all those before its point. Zeros at the end stay, so that a column lines up. */
    public static String precise(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return number(value);
        }
        return String.format(Locale.ROOT, value >= 1e5 && value < 1e12 ? "%.0f" : "%.6g", value);
    }

    /** With two decimals, so that a column lines up. */
    public static String fixed(double value) {
        if (!Double.isFinite(value) || value >= 1e9) {
            return number(value);
        }
        return value > 0 && value < 0.005 ? "<0.01" : String.format(Locale.ROOT, "%,.2f", value);
    }

    /** A round number on an axis, with every digit that it has. */
    public static String tick(double value) {
        BigDecimal round = new BigDecimal(value, new MathContext(11)).stripTrailingZeros();
        return Math.abs(round.scale()) > 7 ? round.toString() : round.toPlainString();
    }

    public static String count(double value) {
        return Double.isNaN(value) ? NOTHING : String.format(Locale.ROOT, "%,.0f", value);
    }

    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return number(share);
        }
        return share > 0 && share < 1e-4 ? "<0.01%" : number(Math.rint(1e4 * share) / 100) + "%";
    }

    public static String seconds(double seconds) {
        return Double.isFinite(seconds) ? number(seconds) + " s" : number(seconds);
    }
}
