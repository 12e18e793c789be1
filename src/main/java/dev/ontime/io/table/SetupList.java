package dev.ontime.io.table;

import dev.ontime.io.sheet.Header;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.PlanUnit;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.io.sheet.Times;
import dev.ontime.model.Limits;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads setups from rows of from, to and time. */
final class SetupList {
    private static final int MOST_LABELS = 4 * Limits.MAX_JOBS;

    private final Sheet sheet;
    private final Consumer<Consumer<Line>> rows;
    private final int from;
    private final int to;
    private final int time;
    private final Optional<Header> timeHeader;

    private SetupList(
            Sheet sheet, Consumer<Consumer<Line>> rows, int from, int to, int time, Optional<Header> timeHeader) {
        this.sheet = sheet;
        this.rows = rows;
        this.from = from;
        this.to = to;
        this.time = time;
        this.timeHeader = timeHeader;
    }

    /** The list in a sheet that has a from and a to column, or three columns that begin with two names. */
    static Optional<SetupList> find(Sheet sheet, Hints hints) {
        Layout layout = Layout.find(sheet, hints, Role.FROM, Role.TO, Role.SETUP);
        if ((layout.has(Role.FROM) && layout.has(Role.TO))
                || hints.header(Role.FROM).isPresent()) {
            Header from = layout.required(Role.FROM, "what comes first");
            Header to = layout.required(Role.TO, "what comes next");
            List<Header> others = layout.headers().stream()
                    .filter(header -> !header.equals(from) && !header.equals(to))
                    .toList();
            Header time = layout.optional(Role.SETUP)
                    .orElseGet(
                            () -> others.size() == 1 ? others.get(0) : layout.required(Role.SETUP, "the setup times"));
            return Optional.of(new SetupList(
                    sheet,
                    visitor -> layout.forEachRow(List.of(from, to, time), visitor),
                    from.column(),
                    to.column(),
                    time.column(),
                    Optional.of(time)));
        }
        boolean isBare = !sheet.head().isEmpty()
                && sheet.head().stream()
                        .allMatch(line -> Arrays.equals(line.filled().toArray(), new int[] {0, 1, 2})
                                && !Times.isTime(line.cell(1))
                                && !line.cell(1).isVoid()
                                && Times.isTime(line.cell(2)));
        return isBare
                ? Optional.of(
                        new SetupList(sheet, visitor -> sheet.forEachAfter(0, visitor), 0, 1, 2, Optional.empty()))
                : Optional.empty();
    }

    /**
     * Every name in the from and to columns.
     *
     * @param check sees the names so far once they are more than setups can have, so that it can refuse a long list early
     */
    Set<String> labels(Consumer<Set<String>> check) {
        Set<String> labels = new LinkedHashSet<>();
        rows.accept(line -> {
            for (int column : new int[] {from, to}) {
                if (labels.add(line.text(column)) && labels.size() == Limits.MAX_SETUP_ROWS + 1) {
                    check.accept(labels);
                }
            }
            if (labels.size() > MOST_LABELS) {
                throw sheet.error(
                        line,
                        from,
                        "this is past the limit of " + MOST_LABELS + " names; list only those of the plan.");
            }
        });
        return labels;
    }

    void readInto(SetupGrid grid, Hints hints, PlanUnit plan) {
        Times times = new Times(
                sheet, hints.decimals(sheet, column -> column == time), plan, timeHeader, Optional.empty(), "setups");
        rows.accept(line -> {
            int first = grid.indexOf(line.text(from));
            int next = grid.indexOf(line.text(to));
            if (first == Labels.UNKNOWN || next == Labels.UNKNOWN) {
                grid.skip(line.text(first == Labels.UNKNOWN ? from : to));
            } else {
                grid.read(first, next, sheet, line, time, times);
            }
        });
    }
}
