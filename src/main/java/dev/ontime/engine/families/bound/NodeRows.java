package dev.ontime.engine.families.bound;

import dev.ontime.engine.columns.lp.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of the master problem at one node of the tree: first those of the {@link Items}, then the branching rows,
 * and last one for each machine type. It turns what a machine runs into a column with those rows.
 */
final class NodeRows {
    final List<BranchingRow> branches;

    private final Items items;
    private final int[] machines;
    private final int[] rows;
    private final double[] coefficients;

    /** @param machines by type, the number of machines */
    NodeRows(Items items, List<BranchingRow> branches, int[] machines) {
        this.items = items;
        this.branches = branches;
        this.machines = machines;
        rows = new int[count()];
        coefficients = new double[count()];
    }

    /** The number of rows, without those of the machine types. */
    int count() {
        return items.rows() + branches.size();
    }

    int[] demands() {
        IntStream ofItems = IntStream.range(0, items.rows()).map(row -> 1);
        return IntStream.concat(
                        IntStream.concat(ofItems, branches.stream().mapToInt(BranchingRow::count)),
                        Arrays.stream(machines))
                .toArray();
    }

    /** Adds the column of a machine that runs {@code taken[item]} copies of each item of a set of families. */
    void addColumn(Columns columns, int type, int set, double risk, int[] taken) {
        Arrays.fill(coefficients, 0);
        for (int item = 0; item < items.count; item++) {
            if ((set >> items.families[item] & 1) != 0 && taken[item] > 0) {
                // The floor keeps the row in the column even for a job that takes no time, because setOf relies on it.
                coefficients[items.rowsOf[item][0]] += taken[item] * Math.max(items.shares[item][0], 1e-100);
                coefficients[items.rowsOf[item][1]] += taken[item] * items.shares[item][1];
            }
        }
        int length = 0;
        for (int row = 0; row < items.rows(); row++) {
            if (coefficients[row] > 0) {
                rows[length] = row;
                coefficients[length++] = coefficients[row];
            }
        }
        addWithBranchingRows(columns, type, set, risk, length);
    }

    /** A copy of the columns of this node or of its parent, with the branching rows of this node. */
    Columns inherit(Columns known) {
        Columns columns = Columns.ofIdleMachines(machines.length);
        for (int column = machines.length; column < known.count(); column++) {
            int length = 0;
            for (; length < known.length(column) && known.row(column, length) < items.rows(); length++) {
                rows[length] = known.row(column, length);
                coefficients[length] = known.coefficient(column, length);
            }
            addWithBranchingRows(columns, known.type(column), setOf(known, column), known.cost(column), length);
        }
        return columns;
    }

    private void addWithBranchingRows(Columns columns, int type, int set, double risk, int itemRows) {
        int length = itemRows;
        for (int branch = 0; branch < branches.size(); branch++) {
            if (branches.get(branch).counts(type, set)) {
                rows[length] = items.rows() + branch;
                coefficients[length++] = 1;
            }
        }
        columns.add(type, rows, coefficients, length, risk);
    }

    /** The families that a column visits. They follow from its rows, because a row of items belongs to one family. */
    int setOf(Columns columns, int column) {
        int set = 0;
        for (int at = 0; at < columns.length(column) && columns.row(column, at) < items.rows(); at++) {
            set |= 1 << items.familyOfRow(columns.row(column, at));
        }
        return set;
    }
}
