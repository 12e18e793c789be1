package dev.ontime.io.table;

import dev.ontime.io.sheet.Decimals;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.PlanUnit;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.io.sheet.Times;
import dev.ontime.model.Limits;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads setups from a matrix with labels along its top and down its side, in any order. */
final class SetupMatrix {
    /** The rows' labels stand in one of the first few columns, perhaps beside a code or a description. */
    private static final int SIDE_COLUMNS = 4;

    private static final Pattern TO_DOWN_THE_SIDE = Pattern.compile("(?is)to\\s*[\\\\/]\\s*from\\b.*");

    private final Sheet sheet;
    private final Line top;

    private record Candidate(Line line, long named) {}

    private SetupMatrix(Sheet sheet, Line top) {
        this.sheet = sheet;
        this.top = top;
    }

    /** The matrix below the first row that names the most of some grouping, if any row names one. */
    static Optional<SetupMatrix> find(Sheet sheet, List<Grouping> groupings) {
        Set<String> known = groupings.stream()
                .flatMap(grouping -> grouping.distinct().stream())
                .map(Labels::fold)
                .collect(Collectors.toSet());
        // Times can equal numeric names, but seldom as many different ones as the top row has.
        ToLongFunction<Line> named = line -> line.filled()
                .mapToObj(column -> Labels.fold(line.text(column)))
                .filter(known::contains)
                .distinct()
                .count();
        return sheet.head().stream()
                .filter(line -> line.cells().size() > 1)
                .map(line -> new Candidate(line, named.applyAsLong(line)))
                .filter(candidate -> candidate.named() > 0)
                .reduce((best, next) -> next.named() > best.named() + 1 ? next : best)
                .map(top -> new SetupMatrix(sheet, top.line()));
    }

    Set<String> labels() {
        return top.filled().mapToObj(top::text).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns whether the rows are what comes first, as is usual. */
    boolean readInto(SetupGrid grid, Hints hints, PlanUnit plan) {
        int firstKnown = top.filled()
                .filter(column -> grid.indexOf(top.text(column)) != Labels.UNKNOWN)
                .findFirst()
                .orElse(0);
        List<Set<String>> sides = sideLabels(Math.max(1, Math.min(firstKnown, SIDE_COLUMNS)));
        int side = IntStream.range(0, sides.size())
                .boxed()
                .max(Comparator.comparingLong(column -> sides.get(column).stream()
                        .filter(label -> grid.indexOf(label) != Labels.UNKNOWN)
                        .count()))
                .orElseThrow();
        // Some programs write no cell for the corner, which leaves each label one column left of its times.
        int shift = sides.get(side).contains(top.text(side)) ? 1 : 0;
        boolean transposed = TO_DOWN_THE_SIDE.matcher(top.text(side)).matches();
        int[] along = IntStream.range(0, top.cells().size() + shift)
                .map(column -> column > side ? grid.indexOf(top.text(column - shift)) : Labels.UNKNOWN)
                .toArray();
        Decimals decimals = hints.decimals(sheet, column -> column < along.length && along[column] != Labels.UNKNOWN);
        Times times =
                new Times(sheet, decimals, plan, SetupsTable.unitAbove(sheet, top, side), Optional.empty(), "setups");
        sheet.forEachAfter(top.number(), line -> {
            int down = grid.indexOf(line.text(side));
            if (down == Labels.UNKNOWN) {
                grid.skip(line.cell(side).isEmpty() ? "row " + line.number() : line.text(side));
                return;
            }
            sheet.checkWidth(line, along.length);
            for (int column = 0; column < along.length; column++) {
                if (along[column] != Labels.UNKNOWN) {
                    grid.read(
                            transposed ? along[column] : down,
                            transposed ? down : along[column],
                            sheet,
                            line,
                            column,
                            times);
                }
            }
        });
        return !transposed;
    }

    private List<Set<String>> sideLabels(int columns) {
        List<Set<String>> sides =
                Stream.<Set<String>>generate(HashSet::new).limit(columns).toList();
        sheet.forEachAfter(top.number(), line -> {
            if (line.number() - top.number() > 4L * Limits.MAX_JOBS) {
                throw sheet.error(
                        line,
                        0,
                        "this is past the limit of " + 4 * Limits.MAX_JOBS + " rows; keep only those of the plan.");
            }
            line.filled()
                    .limit(columns)
                    .filter(column -> column < columns)
                    .forEach(column -> sides.get(column).add(line.text(column)));
        });
        return sides;
    }
}
