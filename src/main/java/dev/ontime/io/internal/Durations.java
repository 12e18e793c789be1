package dev.ontime.io.internal;

import dev.ontime.model.InvalidInputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time limits as people write them: 500ms, 10s, 2m, 1.5h, or bare seconds. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d+(?:\\.\\d*)?|\\.\\d+) ?([a-z]*)");
    private static final Map<String, Double> NANOS =
            Map.of("ms", 1e6, "", 1e9, "s", 1e9, "m", 60e9, "min", 60e9, "h", 3600e9);

    private Durations() {}

    /**
     * Reads a duration. One of more than 292 years counts as that.
     *
     * @throws InvalidInputException if the text is not one
     */
    public static Duration parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        Double unit = parts.matches() ? NANOS.get(parts.group(2)) : null;
        if (unit == null) {
            throw new InvalidInputException("'" + text + "' is not a duration; write it like 500ms, 10s, 2m or 1h.");
        }
        return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * unit));
    }

    /** A duration in seconds, as {@link #parse} reads it. */
    public static String text(Duration duration) {
        return BigDecimal.valueOf(duration.toNanos(), 9).stripTrailingZeros().toPlainString() + "s";
    }
}
