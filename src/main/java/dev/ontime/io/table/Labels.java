package dev.ontime.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds names as people retype them and spreadsheets resave them: exactly if it can, and else in another letter case,
 * with other spacing or without leading zeros, as long as only one name fits.
 */
final class Labels {
    static final int UNKNOWN = -1;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern PADDED = Pattern.compile("0*(\\d+?)(?:\\.0)?");

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    Labels(List<String> names) {
        for (int index = 0; index < names.size(); index++) {
            exact.put(names.get(index), index);
            loose.merge(fold(names.get(index)), index, (one, other) -> UNKNOWN);
        }
    }

    /** The position of the name that a label stands for. */
    int indexOf(String label) {
        Integer index = exact.get(label);
        return index != null ? index : label.isEmpty() ? UNKNOWN : loose.getOrDefault(fold(label), UNKNOWN);
    }

    boolean knows(String label) {
        return indexOf(label) != UNKNOWN;
    }

    /** The same for all spellings of a name. An apostrophe is how a spreadsheet is told that a cell is text. */
    static String fold(String name) {
        String plain = plain(name.startsWith("'") ? name.substring(1) : name);
        Matcher number = PADDED.matcher(plain);
        return plain.length() < 40 && number.matches() ? number.group(1) : plain;
    }

    /** The same in any letter case and spacing. */
    static String plain(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
