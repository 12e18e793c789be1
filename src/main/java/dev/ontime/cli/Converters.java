package dev.ontime.cli;

import dev.ontime.io.internal.Durations;
import dev.ontime.model.InvalidInputException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. Java's own rules would take {@code --due 5d} for 5, and NaN for a number. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        Converter<Double> number = new Converter<>(Converters::number);
        Converter<Long> longNumber = new Converter<>(text -> whole(text, BigDecimal::longValueExact));
        Converter<Integer> intNumber = new Converter<>(text -> whole(text, BigDecimal::intValueExact));
        line.registerConverter(Double.class, number)
                .registerConverter(double.class, number)
                .registerConverter(Long.class, longNumber)
                .registerConverter(long.class, longNumber)
                .registerConverter(Integer.class, intNumber)
                .registerConverter(int.class, intNumber)
                .registerConverter(Duration.class, new Converter<>(Durations::parse))
                .registerConverter(Path.class, new Converter<>(Converters::path));
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidInputException(
                    "'" + text + "' is not a number; write it like 0.5 or 480, with no unit.", e);
        }
    }

    private static <T> T whole(String text, Function<BigDecimal, T> exactly) {
        try {
            return exactly.apply(new BigDecimal(text));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidInputException(
                    "'" + text + "' is not a whole number, or is too large; write it like 4.", e);
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    "'" + text + "' cannot name a file here; use a UTF-8 locale or rename it.", e);
        }
    }

    /** Never make a lambda of a picocli interface: Java 17 crashes on it when the launcher archives its classes. */
    private record Converter<T>(Function<String, T> parser) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            try {
                return parser.apply(text);
            } catch (InvalidInputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
