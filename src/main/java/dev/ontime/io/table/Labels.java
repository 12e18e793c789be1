package dev.ontime.io.table;

import dev.ontime.io.sheet.FullWidth;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds names as people retype them and spreadsheets resave them: exactly if it can, and else in another letter case,
 * with other spacing or without leading zeros, as long as only one name fits.
 */
final class Labels {
    static final int UNKNOWN = -1;

    /** More unknown names than this are no slips, and comparing each with all others would be slow. */
    static final int MOST_COMPARED = 50;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern PADDED = Pattern.compile("0*(\\d+?)(?:\\.0)?");
    private static final Pattern ORNAMENTS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<!\\d)0+(?=\\d)");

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

    /** The same in any letter case, width and spacing. */
    static String plain(String name) {
        return SPACES.matcher(Normalizer.normalize(FullWidth.fold(name), Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** A name's letters and digits, without accents, punctuation and leading zeros. */
    static String skeleton(String name) {
        return ORNAMENTS
                .matcher(Normalizer.normalize(fold(name), Normalizer.Form.NFD))
                .replaceAll("");
    }

    /** The one name of which this may be a mistyping. If it is as near to several, it is only the next of a series. */
    static Optional<String> mistyped(String typed, Collection<String> names) {
        String skeleton = skeleton(typed);
        List<String> near = names.stream()
                .filter(name -> Math.abs(skeleton(name).length() - skeleton.length()) <= 1)
                .filter(name -> areAlike(skeleton, skeleton(name)))
                .limit(2)
                .toList();
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    /**
     * Whether two skeletons may be one name: one begins or ends the other, or they differ by one slip of the hand. Names
     * that differ in a digit are numbered products, and no slip.
     */
    static boolean areAlike(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        String rest = one.substring(start, one.length() - end);
        String otherRest = other.substring(start, other.length() - end);
        if (shorter == 0 || (rest + otherRest).chars().anyMatch(Character::isDigit)) {
            return false;
        }
        boolean isSlip = Math.max(rest.length(), otherRest.length()) <= 1
                || (rest.length() == 2
                        && new StringBuilder(rest).reverse().toString().equals(otherRest));
        boolean isPart = start == shorter || end == shorter;
        return one.equals(other) || (shorter >= 3 && (isSlip || isPart));
    }
}
