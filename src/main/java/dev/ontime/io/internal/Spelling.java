package dev.ontime.io.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses which word a misspelt one stands for. */
public final class Spelling {
    private Spelling() {}

    /** The known word that is fewest edits away, if it is close. Case and punctuation do not count. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = letters(word);
        return known.stream()
                .filter(candidate -> isClose(typed, letters(candidate)))
                .min(Comparator.comparingInt(candidate -> edits(typed, letters(candidate))));
    }

    private static boolean isClose(String typed, String candidate) {
        boolean oneBeginsTheOther = typed.length() >= 3 && (candidate.startsWith(typed) || typed.startsWith(candidate));
        return oneBeginsTheOther || edits(typed, candidate) <= (candidate.length() + 2) / 3;
    }

    private static String letters(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
