package dev.ontime.cli;

import dev.ontime.io.internal.Durations;
import dev.ontime.io.internal.Numbers;
import dev.ontime.model.InvalidInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        Converter<Double> number = new Converter<>(Numbers::toDouble);
        Converter<Long> longNumber = new Converter<>(Numbers::toLong);
        Converter<Integer> intNumber = new Converter<>(Numbers::toInt);
        line.registerConverter(Double.class, number)
                .registerConverter(double.class, number)
                .registerConverter(Long.class, longNumber)
                .registerConverter(long.class, longNumber)
                .registerConverter(Integer.class, intNumber)
                .registerConverter(int.class, intNumber)
                .registerConverter(Duration.class, new Converter<>(Durations::parse))
                .registerConverter(Path.class, new Converter<>(Converters::path));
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
