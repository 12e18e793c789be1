package dev.ontime.cli;

import dev.ontime.analysis.Distribution;
import dev.ontime.analysis.FitModel;
import dev.ontime.analysis.Quote;
import dev.ontime.io.internal.Durations;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.Numbers;
import dev.ontime.model.Goal;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.TimeLaw;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
                .registerConverter(Quote.Question.class, choice(Quote.Question.values()))
                .registerConverter(Distribution.class, choice(Distribution.values()))
                .registerConverter(TimeLaw.class, new Converter<>(ModelText::law))
                .registerConverter(Goal.class, new Converter<>(ModelText::goal))
                .registerConverter(FitModel.class, choice(FitModel.values()))
                .registerConverter(TableOptions.Decimal.class, choice(TableOptions.Decimal.values()))
                .registerConverter(Path.class, new Converter<>(Converters::path));
    }

    /** Reads the values of a repeated option, each of which has an equals sign. */
    static Map<String, String> pairs(List<String> texts, String flag, String form) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : texts) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException(flag + " is '" + pair + "'; write it as " + form + ".");
            }
            pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
        }
        return pairs;
    }

    private static <E extends Enum<E>> Converter<E> choice(E[] constants) {
        Map<String, E> byName = new LinkedHashMap<>();
        Arrays.stream(constants)
                .forEach(constant ->
                        byName.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant));
        return new Converter<>(text -> Optional.ofNullable(byName.get(text.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> new InvalidInputException(
                        "'" + text + "' is not one of " + String.join(", ", byName.keySet()) + ".")));
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    "'" + text + "' cannot name a file here; use a UTF-8 locale or rename it.", e);
        }
    }

    /** Reads --pace, whose type does not tell it from other numbers. */
    static final class PaceSpread implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return new Converter<>(ModelText::paceSpread).convert(text);
        }
    }

    /** Reads --service-level. */
    static double serviceLevel(String text) {
        double level = Numbers.toShare(text);
        if (level > 1 && level < 100 && !text.endsWith("%")) {
            throw new InvalidInputException("The service level is " + text + "; write " + text
                    + "%, or a chance between 0 and 1, such as 0.95.");
        }
        return level;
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
