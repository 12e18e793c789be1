package dev.ontime.io.table;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.io.sheet.Times;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.Setups;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Collects the setups between the labels of one grouping, and turns them into an instance's. */
final class SetupGrid {
    private static final int MOST_SKIPPED_KEPT = 1000;

    private final Grouping grouping;
    private final List<String> names;
    private final Labels labels;
    private final Function<String, InvalidInputException> error;

    /** A row is made when it gets its first time, so a table that is refused early costs no memory. */
    private final double[][] times;

    private final Set<String> skipped = new LinkedHashSet<>();

    /** Spellings of a family count as one, unless the setups' own labels tell them apart. */
    SetupGrid(Grouping given, Set<String> written, Function<String, InvalidInputException> error) {
        this.error = error;
        Map<String, String> firstSpelling = new HashMap<>();
        given.distinct().stream()
                .filter(written::contains)
                .forEach(name -> firstSpelling.putIfAbsent(Labels.fold(name), name));
        grouping = new Grouping(
                given.source(),
                given.byJob(),
                given.labels().stream()
                        .map(name -> given.byJob() || written.contains(name)
                                ? name
                                : firstSpelling.computeIfAbsent(Labels.fold(name), any -> name))
                        .toList());
        names = grouping.distinct();
        if (names.size() > Limits.MAX_SETUP_ROWS) {
            throw error.apply("Setups by " + grouping.source() + " need " + names.size() + " rows, and the limit is "
                    + Limits.MAX_SETUP_ROWS + "; group the jobs into fewer families.");
        }
        labels = new Labels(names);
        times = new double[names.size()][0];
    }

    /** The grouping of which these labels name the largest share; of equals, the first that needs any setups. */
    static Optional<Grouping> bestFor(List<Grouping> groupings, Collection<String> written) {
        Set<String> folded = written.stream().map(Labels::fold).collect(Collectors.toSet());
        Grouping best = null;
        double most = 0;
        for (Grouping grouping : groupings) {
            List<String> own = grouping.distinct();
            double share =
                    own.stream().map(Labels::fold).filter(folded::contains).count() / Math.max(1.0, own.size());
            if (share > most) {
                most = share;
                best = grouping;
            }
        }
        return Optional.ofNullable(best);
    }

    Grouping grouping() {
        return grouping;
    }

    int indexOf(String label) {
        return labels.indexOf(label);
    }

    void skip(String label) {
        if (skipped.size() < MOST_SKIPPED_KEPT) {
            skipped.add(label);
        }
    }

    /** Reads one pair's time. A job never follows itself, and an empty cell gives nothing. */
    void read(int from, int to, Sheet sheet, Line line, int column, Times reader) {
        if ((from == to && grouping.byJob()) || line.cell(column).isVoid()) {
            return;
        }
        double time = reader.time(line, column, () -> pair(from, to));
        double known = row(from)[to];
        if (!Double.isNaN(known) && known != time) {
            throw sheet.error(
                    line,
                    column,
                    pair(from, to) + " is " + time + " here, but " + known + " further up or left; keep one.");
        }
        row(from)[to] = time;
    }

    private double[] row(int from) {
        if (times[from].length == 0) {
            times[from] = new double[times.length];
            Arrays.fill(times[from], Double.NaN);
        }
        return times[from];
    }

    private String pair(int from, int to) {
        return "the setup from '" + Excerpt.of(names.get(from)) + "' to '" + Excerpt.of(names.get(to)) + "'";
    }

    /** A clause on the rows that named nothing known; empty if there were none. */
    String skippedRows() {
        return skipped.isEmpty() ? "" : " Skipped, as no job has them: " + Excerpt.listed(skipped, 6) + ".";
    }

    /** Fills the pairs that are missing, and returns how many there were. Without a default, the first is an error. */
    long complete(OptionalDouble fallback) {
        long missing = 0;
        for (int from = 0; from < times.length; from++) {
            double[] row = row(from);
            row[from] = Double.isNaN(row[from]) ? 0 : row[from];
            for (int to = 0; to < row.length; to++) {
                if (Double.isNaN(row[to])) {
                    if (fallback.isEmpty()) {
                        throw error.apply("It lacks " + pair(from, to)
                                + "; add it, as 0 if there is none, or give --default-setup." + skippedRows());
                    }
                    row[to] = fallback.getAsDouble();
                    missing++;
                }
            }
        }
        return missing;
    }

    Setups toSetups() {
        return grouping.byJob() ? Setups.matrix(times) : Setups.byFamily(names, times);
    }
}
