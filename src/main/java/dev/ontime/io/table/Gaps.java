package dev.ontime.io.table;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.sheet.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The pairs that a table of setups leaves without a time. A default is right for them only if the table says nothing
 * about them. Where it may say something that was not understood, no default is advised, and one that is given gets a
 * warning.
 */
final class Gaps {
    private final SetupRules rules;
    private final Collection<SetupGrid> grids;
    private final Set<String> concerned = new LinkedHashSet<>();

    /** The names that lack a whole row or column. */
    private final Set<String> absent = new LinkedHashSet<>();
    /** The names that a row for the start, or a column for the end, leaves out. */
    private final Set<String> withoutEdge = new LinkedHashSet<>();

    private String firstPair = "";
    private long count;

    /** Whether each missing pair is given the other way round, and no pair both ways. */
    private boolean isTriangle = true;

    Gaps(SetupRules rules, Collection<SetupGrid> grids) {
        this.rules = rules;
        this.grids = grids;
        grids.forEach(this::survey);
    }

    private void survey(SetupGrid grid) {
        List<String> names = rules.names().all();
        for (int edge : new int[] {rules.names().start(), rules.names().end()}) {
            if (grid.hasAny(edge)) {
                IntStream.range(0, names.size())
                        .filter(name -> grid.needs(edge, name) && !grid.has(edge, name))
                        .forEach(name -> withoutEdge.add(names.get(name)));
            }
        }
        for (int from = 0; from < names.size(); from++) {
            boolean isFrom = false;
            boolean isTo = from >= rules.names().withJobs();
            boolean lacksPair = false;
            for (int to = 0; to < names.size(); to++) {
                if (from != to) {
                    boolean forth = grid.has(from, to);
                    boolean back = grid.has(to, from);
                    boolean isGap = !forth && grid.needs(from, to);
                    firstPair = isGap && count == 0 ? grid.pair(from, to) : firstPair;
                    count += isGap ? 1 : 0;
                    isTriangle &= forth != back || !grid.needs(from, to);
                    isFrom |= forth;
                    isTo |= back;
                    lacksPair |= isGap || (!back && grid.needs(to, from));
                }
            }
            if (lacksPair) {
                concerned.add(names.get(from));
            }
            if (lacksPair && !(isFrom && isTo)) {
                absent.add(names.get(from));
            }
        }
    }

    /** Warns of what is not honoured, or refuses. Returns a clause for the notice. */
    String close(OptionalDouble fallback, Set<String> written, Sheet sheet, Hints hints) {
        Unmatched unmatched = rules.unmatched();
        unmatched.refusal().ifPresent(refusal -> {
            throw sheet.error(refusal);
        });
        List<String> doubts = new ArrayList<>();
        unmatched.wildcards().ifPresent(doubts::add);
        // A wildcard fills gaps as a default does, and can hide a misspelt name as well.
        Labels labels = new Labels(List.copyOf(written));
        List<String> covered = rules.hasWildcards() ? rules.names().all() : List.of();
        concerned.addAll(covered);
        Optional<String> misspelling = unmatched.misspelling(concerned);
        misspelling.ifPresent(doubts::add);
        dashes().ifPresent(doubts::add);
        if (count == 0 && misspelling.isEmpty() && covered.stream().noneMatch(labels::knows) && !rules.hasPatterns()) {
            unmatched.otherNamesFor(covered).ifPresent(doubts::add);
        }
        if (count > 0) {
            if (rules.hasUnnamedStart()) {
                doubts.add(
                        "A row with an empty name under from is read as the start. If it means any product, or the one"
                                + " above, that is not enforced; write * or the name.");
            }
            refuseIfNothingMatches(sheet, doubts);
            if (misspelling.isEmpty()) {
                mistypedName(labels).or(() -> unmatched.otherNamesFor(absent)).ifPresent(doubts::add);
            }
            // Among two names, one pair alone is a triangle too, and says nothing of the table's intent.
            if (isTriangle && count > 1) {
                doubts.add("Each pair is given one way only, and the same time the other way is not enforced;"
                        + " if that is meant, write out both ways.");
            }
            if (fallback.isEmpty()) {
                throw sheet.error("It lacks " + firstPair + advice(doubts) + unmatched.skipped());
            }
        }
        unmatched.startsAndEnds().ifPresent(doubts::add);
        doubts.forEach(doubt -> hints.warn(sheet, doubt));
        return (count > 0 ? " Pairs that get the default: " + count + "." : "")
                + (withoutEdge.isEmpty()
                        ? ""
                        : " With no time at the start or the end, and so 0 there: " + Excerpt.listed(withoutEdge, 6)
                                + ".")
                + unmatched.skipped();
    }

    /** The slip may be in the jobs or the machines, where the table's own spelling is in use too. */
    private Optional<String> mistypedName(Labels written) {
        List<String> known = rules.names().all().stream().filter(written::knows).toList();
        return absent.stream()
                .filter(name -> !written.knows(name))
                .limit(Labels.MOST_COMPARED)
                .flatMap(name -> Labels.mistyped(name, known).stream()
                        .map(meant -> "It does not have '" + Excerpt.of(name) + "'. If that means '" + Excerpt.of(meant)
                                + "', correct it among the jobs or the machines; otherwise add its times."))
                .findFirst();
    }

    private void refuseIfNothingMatches(Sheet sheet, List<String> doubts) {
        if (!rules.hasMatch()) {
            throw sheet.error("None of its pairs is one of the plan, whose jobs by "
                    + rules.names().grouping().source() + " are "
                    + Excerpt.listed(rules.names().grouping().distinct(), 4) + "."
                    + (doubts.isEmpty()
                            ? " Use those names, or name the jobs' column that it goes by with --column family=HEADER."
                            : " " + String.join(" ", doubts))
                    + rules.unmatched().skipped());
        }
    }

    private Optional<String> dashes() {
        return grids.stream()
                .flatMap(grid -> grid.firstDash().stream())
                .findFirst()
                .map(pair -> "There is a dash for " + pair + ". If that forbids the step, it is not enforced;"
                        + " write 'forbidden' or a time in its place, or 0 if there is none.");
    }

    private static String advice(List<String> doubts) {
        return doubts.isEmpty()
                ? "; add it, as 0 if there is none, or give --default-setup if all missing pairs take the same time."
                : ". " + String.join(" ", doubts);
    }
}
