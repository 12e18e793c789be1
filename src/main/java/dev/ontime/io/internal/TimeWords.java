package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A plan's times as people say them: with their unit or on the clock, in steps that its inputs support. */
public final class TimeWords {
    private static final BigDecimal MINUTE = BigDecimal.valueOf(60);
    private static final BigDecimal HOUR = BigDecimal.valueOf(3600);

    /** Sums and conversions of decimals pick up noise beyond these digits. */
    private static final int SURE_DIGITS = 14;

    /** A time with no more digits than these was typed, or is a sum of typed times. */
    private static final int TYPED_DIGITS = 10;

    /** Thousands of years are no time for a clock. */
    private static final double MOST_SECONDS = 1e11;

    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("d MMM ", Locale.ENGLISH);

    private final TimeScale scale;

    /** Times are rounded as ticks: seconds where they read as hours and minutes, and else the plan's own unit. */
    private final BigDecimal ticksInUnit;

    private final BigDecimal step;

    /** The leading digits that all times share, where machines are ready only at a timestamp. */
    private final int sharedDigits;

    private TimeWords(TimeScale scale, Instance instance, double end) {
        this.scale = scale;
        ticksInUnit = scale.isInHours() ? scale.seconds() : BigDecimal.ONE;
        double first = IntStream.range(0, instance.machines())
                .mapToDouble(machine -> instance.timesOn(machine).readyTime())
                .min()
                .orElseThrow();
        double span = end > first ? end - first : 1;
        int shared = (int) Math.log10(Math.max(1, end / span));
        sharedDigits = shared < 3 ? 0 : shared;
        step = stepFor(span, hasWholeMeans(instance));
    }

    /** For an instance's due date, and times near it. */
    public static TimeWords forDueDate(Instance instance, TimeScale scale) {
        return new TimeWords(scale, instance, instance.hasDueDate() ? instance.dueDate() : 0);
    }

    /** For the times within a schedule. */
    public static TimeWords within(Evaluation plan, TimeScale scale) {
        return new TimeWords(scale, plan.instance(), plan.makespan());
    }

    private static boolean hasWholeMeans(Instance instance) {
        return instance.jobs().stream()
                .flatMap(job -> job.usualTime().stream())
                .allMatch(time -> time.mean() == Math.rint(time.mean()));
    }

    /** Up to 1% of the span, or 5% if the jobs come in whole units anyway. Never more than a minute, or one bare unit. */
    private BigDecimal stepFor(double span, boolean isWhole) {
        double most = ticksInUnit.doubleValue() * Math.max(span / 100, isWhole ? Math.min(1, span / 20) : 0);
        if (most >= 60 && ticksInUnit.compareTo(MINUTE) >= 0) {
            return MINUTE;
        }
        int power = (int) Math.floor(Math.log10(Math.max(most, Double.MIN_NORMAL)));
        // Beyond a million steps, more digits would only be noise.
        return BigDecimal.ONE.scaleByPowerOfTen(Math.max(Math.min(0, power), power - 4));
    }

    public TimeScale scale() {
        return scale;
    }

    /** The digits that a clock needs after its minutes: -1 for none, 0 for seconds, and more for their decimals. */
    public int decimalsOfSecond() {
        return step.compareTo(MINUTE) >= 0 ? -1 : step.scale();
    }

    /** A time in ticks, if it has no more digits than anyone types, in those or in its unit. */
    private Optional<BigDecimal> asTyped(double time) {
        MathContext sure = new MathContext(SURE_DIGITS + sharedDigits);
        BigDecimal inUnit = BigDecimal.valueOf(time).round(sure).stripTrailingZeros();
        BigDecimal ticks =
                BigDecimal.valueOf(time).multiply(ticksInUnit).round(sure).stripTrailingZeros();
        int digits = TYPED_DIGITS + Math.max(0, Math.min(sharedDigits - 7, 5));
        return inUnit.precision() <= digits
                ? Optional.of(inUnit.multiply(ticksInUnit))
                : Optional.of(ticks).filter(value -> value.precision() <= digits);
    }

    private BigDecimal inSteps(double time, RoundingMode side) {
        return asTyped(time)
                .orElseGet(() -> BigDecimal.valueOf(time).multiply(ticksInUnit))
                .divide(step, 0, side)
                .multiply(step);
    }

    private BigDecimal ticks(double time, RoundingMode side) {
        return asTyped(time).orElseGet(() -> inSteps(time, side));
    }

    /** The time that {@link #date} prints when it rounds up. */
    double roundedUp(double time) {
        return asTyped(time).isPresent()
                ? time
                : Math.max(
                        time,
                        inSteps(time, RoundingMode.CEILING)
                                .divide(ticksInUnit, MathContext.DECIMAL128)
                                .doubleValue());
    }

    /** Such as "1 min". */
    String step() {
        return step.compareTo(MINUTE) == 0
                ? "1 min"
                : scale.isInHours() ? plain(step) + " s" : scale.withUnit(plain(step));
    }

    /** A due date or a bound on one: as it was typed, or else rounded to this side. Such as "15:00" or "8 h 00 min (480 min)". */
    public String date(double time, RoundingMode side) {
        BigDecimal ticks = ticks(time, side);
        if (fitsClock(time)) {
            return clock(ticks, false);
        }
        // A third of an hour has no last decimal, so it is cut on the same side.
        BigDecimal exact = ticks.divide(ticksInUnit, MathContext.DECIMAL128).stripTrailingZeros();
        String figure = scale.withUnit(plain(
                exact.precision() < 30 ? exact : exact.setScale(Math.max(2, step.scale() + 2), side)));
        if (!scale.isInHours() || ticks.doubleValue() >= MOST_SECONDS || ticks.compareTo(BigDecimal.ONE) < 0) {
            return figure;
        }
        String length = length(ticks);
        return length.equals(figure) || length.equals(figure + " 00 min") ? figure : length + " (" + figure + ")";
    }

    /** Like {@link #date} rounded up, but on the clock it also says how long that is from the beginning. */
    String promise(double time) {
        return date(time, RoundingMode.CEILING)
                + (fitsClock(time) ? " (after " + length(ticks(time, RoundingMode.CEILING)) + ")" : "");
    }

    private static String length(BigDecimal seconds) {
        long hours = seconds.divideToIntegralValue(HOUR).longValue();
        int minutes = seconds.remainder(HOUR).intValue() / 60;
        BigDecimal rest = seconds.remainder(MINUTE);
        if (hours == 0 && minutes == 0) {
            return plain(rest) + " s";
        }
        return (hours == 0 ? minutes + " min" : String.format(Locale.ROOT, "%d h %02d min", hours, minutes))
                + (rest.signum() == 0 ? "" : " " + padded(rest) + " s");
    }

    /** Whether the plan is on the clock, and a calendar can show this time of it. */
    public boolean fitsClock(double time) {
        return scale.isOnClock() && Math.abs(time) * ticksInUnit.doubleValue() < MOST_SECONDS;
    }

    /** A time within the plan, to the nearest step: on the clock, or else with its unit. */
    public String moment(double time) {
        return fitsClock(time) ? clock(inSteps(time, RoundingMode.HALF_UP), false) : date(time, RoundingMode.HALF_UP);
    }

    /** The label of a tick on a clock's axis, which has no room for a year. */
    public String tick(double time) {
        return clock(
                BigDecimal.valueOf(time)
                        .multiply(ticksInUnit)
                        .setScale(Math.max(3, step.scale() + 2), RoundingMode.HALF_UP),
                true);
    }

    /** When the plan begins, with its date if it has one. */
    public String beginning() {
        return (scale.day() == null ? "" : scale.day() + " ") + moment(0);
    }

    /** The seconds from the midnight before the plan begins; or, off the clock, from its beginning. Rounded to a step. */
    public double secondsFromMidnight(double time) {
        return sinceMidnight(inSteps(time, RoundingMode.HALF_UP)).doubleValue();
    }

    private BigDecimal sinceMidnight(BigDecimal seconds) {
        return seconds.add(BigDecimal.valueOf(
                Objects.requireNonNullElse(scale.begins(), LocalTime.MIDNIGHT).toNanoOfDay(), 9));
    }

    private String clock(BigDecimal elapsed, boolean isShort) {
        BigDecimal seconds = sinceMidnight(elapsed);
        BigDecimal minutes = seconds.divide(MINUTE, 0, RoundingMode.FLOOR);
        BigDecimal rest = seconds.subtract(minutes.multiply(MINUTE));
        LocalDate first = Objects.requireNonNullElse(scale.day(), LocalDate.EPOCH);
        LocalDateTime at = first.atStartOfDay().plusMinutes(minutes.longValue());
        long days = ChronoUnit.DAYS.between(first, at.toLocalDate());
        String day = scale.day() == null
                ? "day " + (days + 1) + " "
                : isShort ? SHORT_DAY.format(at) : at.toLocalDate() + " ";
        return (days == 0 ? "" : day) + at.toLocalTime() + (rest.signum() == 0 ? "" : ":" + padded(rest));
    }

    private static String padded(BigDecimal seconds) {
        return (seconds.compareTo(BigDecimal.TEN) < 0 ? "0" : "") + plain(seconds);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
