package dev.ontime.cli;

import dev.ontime.io.internal.Durations;
import dev.ontime.model.InvalidInputException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. Java's own rules would take {@code --due 5d} for 5, and NaN for a number. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        line.registerConverter(Double.class, Converters::number)
                .registerConverter(Double.TYPE, Converters::number)
                .registerConverter(Long.class, text -> whole(text, BigDecimal::longValueExact))
                .registerConverter(Long.TYPE, text -> whole(text, BigDecimal::longValueExact))
                .registerConverter(Integer.class, text -> whole(text, BigDecimal::intValueExact))
                .registerConverter(Integer.TYPE, text -> whole(text, BigDecimal::intValueExact))
                .registerConverter(Duration.class, Converters::duration)
                .registerConverter(Path.class, Converters::path);
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a number; write it like 0.5 or 480, with no unit.");
        }
    }

    private static <T> T whole(String text, Function<BigDecimal, T> exactly) {
        try {
            return exactly.apply(new BigDecimal(text));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a whole number, or is too large; write it like 4.");
        }
    }

    private static Duration duration(String text) {
        try {
            return Durations.parse(text);
        } catch (InvalidInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(
                    "'" + text + "' cannot name a file here; use a UTF-8 locale or rename it.");
        }
    }
}
