package dev.ontime.cli;

import dev.ontime.io.InstanceReader;
import dev.ontime.io.internal.Numbers;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.io.sheet.Times;
import dev.ontime.io.sheet.Unit;
import dev.ontime.model.InvalidInputException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The due date, and the options that say what a plan's times stand for. */
final class TimeOptions {
    // The help and the errors share these, so that they cannot name different forms.
    private static final String BEGINS_FORMS = "07:00 or '2031-03-02 22:00'";
    private static final String DUE_FORMS =
            "480 in the plan's unit, or 8:00 for eight hours; with --begins, a clock time such"
                    + " as 15:00, 'day 2 15:00' or '2031-03-03 06:00'";
    private static final String UNIT_FORMS = "ms, s, min, h, days or weeks";

    private static final Pattern MOMENT =
            Pattern.compile("(?i)(?:(?<date>\\d{4}-\\d\\d-\\d\\d)(?:T| +)|day +(?<day>[1-9]\\d{0,3}) +)?"
                    + "(?<hour>\\d\\d?):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d))?(?: ?(?<half>[ap])m)?");

    /** Such as 11.30 or 1130. Three digits are far more often minutes. */
    private static final Pattern WITHOUT_COLON =
            Pattern.compile("(?<hour>[01]\\d|2[0-3]|\\d(?=\\.))\\.?(?<minute>[0-5]\\d)");

    @Option(
            names = "--due",
            paramLabel = "D",
            description = "The due date of the jobs without their own: " + DUE_FORMS + ".")
    private @Nullable String dueDate;

    @Option(
            names = "--begins",
            paramLabel = "TIME",
            description =
                    "When the plan begins, such as " + BEGINS_FORMS + ". Puts --due, shifts and the plan on the clock.")
    private @Nullable String begins;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "The plan's unit, and that of times which have none: " + UNIT_FORMS + " (default: the jobs').")
    private @Nullable String unit;

    /** A time on the clock, with the date or the number of its day if it has one. 24:00 is the end of a day. */
    private record Moment(@Nullable LocalDate date, int day, Duration sinceMidnight) {
        static Optional<Moment> parse(String text) {
            Matcher parts = MOMENT.matcher(text.strip());
            if (!parts.matches()) {
                return Optional.empty();
            }
            int hour = number(parts, "hour");
            String half = parts.group("half");
            Duration time = Duration.ofHours(half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0))
                    .plusMinutes(number(parts, "minute"))
                    .plusSeconds(number(parts, "second"));
            if (time.compareTo(Duration.ofDays(1)) > 0 || (half != null && (hour < 1 || hour > 12))) {
                return Optional.empty();
            }
            try {
                LocalDate date = parts.group("date") == null ? null : LocalDate.parse(parts.group("date"));
                return Optional.of(new Moment(date, number(parts, "day"), time));
            } catch (DateTimeException noSuchDay) {
                return Optional.empty();
            }
        }

        private static int number(Matcher parts, String name) {
            return Integer.parseInt(Objects.requireNonNullElse(parts.group(name), "0"));
        }

        LocalTime time() {
            return LocalTime.MIDNIGHT.plus(sinceMidnight);
        }
    }

    boolean hasDueDate() {
        return dueDate != null;
    }

    void applyTo(InstanceReader reader, Console console) {
        if (unit != null) {
            reader.unit(Unit.named(unit.toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> invalid("--unit", unit, "is not a unit; use " + UNIT_FORMS))
                    .chronoUnit());
        }
        Optional<Moment> start = beginning();
        start.ifPresent(moment -> {
            if (moment.date() == null) {
                reader.begins(moment.time());
            } else {
                reader.begins(moment.date().atTime(moment.time()));
            }
        });
        if (dueDate == null) {
            return;
        }
        Optional<Moment> due = Moment.parse(dueDate);
        double minutes = Times.minutesOnClock(dueDate);
        if (start.isPresent() && due.isPresent()) {
            reader.dueIn(between(start.get(), due.get(), dueDate));
        } else if (start.isEmpty() && !Double.isNaN(minutes)) {
            reader.dueIn(Duration.ofMillis(Math.round(60e3 * minutes)));
            due.ifPresent(any -> console.notice("--due " + dueDate
                    + " is a length of time. For a time of day, say when the plan begins, such as --begins 07:00."));
        } else if (due.isPresent()) {
            throw invalid("--due", dueDate, "is on the clock; say when the plan begins, with --begins " + BEGINS_FORMS);
        } else {
            reader.dueDate(number(dueDate));
            if (start.isPresent()) {
                explainLength(dueDate, console);
            }
        }
    }

    private static void explainLength(String due, Console console) {
        String text = "--due " + due + " is a length of time from the beginning. Write a clock time like ";
        Matcher clock = WITHOUT_COLON.matcher(due);
        if (clock.matches()) {
            console.warn(text + clock.group("hour") + ":" + clock.group("minute") + ".");
        } else {
            console.notice(text + "15:00.");
        }
    }

    /** What the times stand for, given the unit that was read. */
    TimeScale scale(Optional<ChronoUnit> read) {
        Optional<Moment> start = beginning();
        return new TimeScale(
                read.orElse(null),
                start.map(Moment::time).orElse(null),
                start.map(Moment::date).orElse(null));
    }

    private Optional<Moment> beginning() {
        return Optional.ofNullable(begins)
                .map(text -> Moment.parse(text)
                        .filter(moment ->
                                moment.day() == 0 && moment.sinceMidnight().toDays() == 0)
                        .orElseThrow(() ->
                                invalid("--begins", text, "is not a time of day; write it like " + BEGINS_FORMS)));
    }

    /** A time without a day is the next one that the clock shows. */
    private static Duration between(Moment start, Moment due, String text) {
        Duration span = due.sinceMidnight().minus(start.sinceMidnight());
        if (due.date() != null) {
            if (start.date() == null) {
                throw invalid("--due", text, "has a date, but --begins has none; give both a date, or neither");
            }
            span = span.plusDays(ChronoUnit.DAYS.between(start.date(), due.date()));
        } else {
            span = span.plusDays(due.day() > 0 ? due.day() - 1 : span.isNegative() || span.isZero() ? 1 : 0);
        }
        if (span.isNegative()) {
            throw invalid("--due", text, "is before the plan begins; check its day, and --begins");
        }
        return span;
    }

    private static double number(String text) {
        try {
            return Numbers.toDouble(text);
        } catch (InvalidInputException e) {
            throw invalid("--due", text, "is not a number or a time; write it like " + DUE_FORMS);
        }
    }

    private static InvalidInputException invalid(String flag, @Nullable String text, String fault) {
        return new InvalidInputException("Invalid value for option '" + flag + "': '" + text + "' " + fault + ".");
    }
}
