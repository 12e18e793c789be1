package dev.ontime.io.table;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.sheet.Header;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.PlanUnit;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds out which of the three forms a sheet of setups has, and whether it goes by job or by family, and reads it. */
final class SetupsTable {
    private final Sheet sheet;
    private final List<Grouping> groupings;
    private final Hints hints;
    private final PlanUnit plan;

    /** The first grouping is by id. */
    SetupsTable(Sheet sheet, List<Grouping> groupings, Hints hints, PlanUnit plan) {
        this.sheet = sheet;
        this.groupings = groupings;
        this.hints = hints;
        this.plan = plan;
    }

    /** Whether a sheet that nobody named looks like the setups of these jobs. */
    boolean fits() {
        if (sheet.name().matches("(?i)" + TableInstance.SETUP_SHEETS)
                || SetupList.find(sheet, hints).isPresent()) {
            return true;
        }
        int jobs = groupings.get(0).labels().size();
        return SetupMatrix.find(sheet, groupings)
                        .filter(matrix -> groupings.stream().anyMatch(grouping -> namesTwo(matrix, grouping)))
                        .isPresent()
                || (BareMatrix.find(sheet).isPresent()
                        && sheet.head().stream().anyMatch(line -> line.filled().count() >= Math.max(2, jobs - 1)));
    }

    private static boolean namesTwo(SetupMatrix matrix, Grouping grouping) {
        return matrix.labels().stream()
                        .filter(new Labels(grouping.distinct())::knows)
                        .count()
                >= 2;
    }

    SetupGrid read(OptionalDouble fallback) {
        Optional<SetupList> list = SetupList.find(sheet, hints);
        Optional<SetupMatrix> matrix = SetupMatrix.find(sheet, groupings);
        int jobs = groupings.get(0).labels().size();
        Optional<BareMatrix> bare =
                BareMatrix.find(sheet).filter(block -> matrix.isEmpty() || !block.mayHaveLabels(jobs));
        SetupGrid grid;
        String form;
        if (list.isPresent()) {
            grid = gridFor(list.get().labels(this::refuseIfAllAreJobs));
            list.get().readInto(grid, hints, plan);
            form = "a list of from, to and time";
        } else if (bare.isPresent()) {
            grid = gridBy(groupings.get(0), Set.of());
            bare.get().readInto(grid, jobs, hints, plan);
            form = "a matrix in the jobs' order, from row to column";
        } else {
            grid = gridFor(matrix.map(SetupMatrix::labels).orElse(Set.of()));
            form = matrix.orElseThrow().readInto(grid, hints, plan)
                    ? "a matrix, from row to column"
                    : "a matrix, from column to row";
        }
        long filled = grid.complete(fallback);
        sheet.notice("Setups by "
                + (grid.grouping().byJob() ? "job" : grid.grouping().source()) + ", as " + form + "."
                + (filled > 0 ? " Pairs that get the default: " + filled + "." : "") + grid.skippedRows());
        return grid;
    }

    private SetupGrid gridFor(Set<String> written) {
        return gridBy(SetupGrid.bestFor(groupings, written).orElseThrow(this::namesNothing), written);
    }

    private SetupGrid gridBy(Grouping grouping, Set<String> written) {
        return new SetupGrid(grouping, written, sheet::error);
    }

    private void refuseIfAllAreJobs(Set<String> tooMany) {
        if (tooMany.stream().allMatch(new Labels(groupings.get(0).labels())::knows)) {
            gridFor(tooMany);
        }
    }

    private InvalidInputException namesNothing() {
        if (sheet.head().isEmpty()) {
            return sheet.error("It is empty; check that it is the right file.");
        }
        String examples = groupings.stream()
                .map(grouping -> grouping.source() + " (" + Excerpt.listed(grouping.distinct(), 2) + ")")
                .collect(Collectors.joining(" or "));
        return sheet.error(
                "It names no job by " + examples + ". Use those names along the top and side of a matrix, or under"
                        + " 'from' and 'to' in a list; or name the jobs' column that it goes by with --column family=HEADER.");
    }

    /** Whatever names the unit of a matrix: its corner, a title above it, or the sheet's name. */
    static Optional<Header> unitAbove(Sheet sheet, Line top, int corner) {
        Stream<String> titles = sheet.head().stream()
                .filter(line -> line.number() < top.number())
                .flatMap(line -> line.filled().mapToObj(line::text));
        return Stream.of(Stream.of(top.text(corner)), titles, Stream.of(sheet.name()))
                .flatMap(texts -> texts)
                .flatMap(text -> Header.inTitle(text).stream())
                .findFirst();
    }
}
