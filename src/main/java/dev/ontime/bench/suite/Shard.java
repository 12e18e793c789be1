package dev.ontime.bench.suite;

import dev.ontime.model.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of {@code count} parts of a suite, numbered from 1. */
public record Shard(int number, int count) {
    public static final Shard ALL = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new InvalidInputException(
                "The shard is '" + text + "'; write it as I/N with I from 1 to N, such as 1/4.");
    }

    boolean holds(int index) {
        return index % count == number - 1;
    }
}
