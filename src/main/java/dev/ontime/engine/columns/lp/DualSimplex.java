package dev.ontime.engine.columns.lp;

import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The dual simplex method. It starts from any duals at which no column has a negative reduced cost, with a basis of
 * artificial variables, and raises the dual objective from there. The leaving variable is chosen by dual steepest edge.
 *
 * <p>Column generation restarts it from the best duals in each round. Branch and bound goes on from a copy of the
 * parent's basis, because removing columns keeps the duals feasible. See {@link PrimalSimplex} for why there are two
 * methods.
 */
public final class DualSimplex extends Simplex {
    /**
     * In the basis: an artificial variable, or a column that is no longer allowed. It must leave unless its value is 0.
     */
    private static final int UNWANTED = -1;

    /** In the basis: the slack variable of a dual that is held at the edge of its box. */
    private static final int BOX = -2;

    /** In the basis: the slack variable of an inequality. */
    private static final int SLACK = -3;

    private static final double FEASIBLE = 1e-7;

    /** A difference in cost too small to matter, as a fraction of the greatest dual. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final double GREATEST_DUALS = 1e305;
    private static final int PIVOTS_BETWEEN_POLLS = 8;

    private final double[] dualValues;
    private final double[] direction;
    private final Candidates allColumns = new Candidates();
    private int pivots;

    public DualSimplex(int jobRows, int types) {
        super(jobRows, types);
        dualValues = duals.values;
        direction = new double[rows];
    }

    /** Starts afresh from these duals. */
    public void startFrom(Duals start) {
        System.arraycopy(start.values, 0, dualValues, 0, rows);
        Arrays.fill(basic, UNWANTED);
        basis.resetToIdentity();
        pivots = 0;
    }

    /** Copies the basis and the duals of another solver. */
    public void copyFrom(DualSimplex other) {
        System.arraycopy(other.dualValues, 0, dualValues, 0, rows);
        System.arraycopy(other.basic, 0, basic, 0, rows);
        basis.copyFrom(other.basis);
        pivots = other.pivots;
    }

    @Override
    public void solve(Columns columns, int[] demands, Duals start, double target, WorkBudget budget) {
        allColumns.clear();
        for (int column = 0; column < columns.count(); column++) {
            allColumns.add(columns, column);
        }
        startFrom(start);
        solve(allColumns, demands, target, budget);
    }

    /** Marks the columns in the basis that are no longer allowed. */
    public void keepOnly(IntPredicate allowed) {
        for (int position = 0; position < rows; position++) {
            if (basic[position] >= 0 && !allowed.test(basic[position])) {
                basic[position] = UNWANTED;
            }
        }
    }

    /**
     * Raises the dual objective until it is optimal, or reaches the target, or the work runs out.
     *
     * @return false if it reached the target, which leaves the basis out of step with the duals
     */
    public boolean solve(Candidates candidates, int[] demands, double target, WorkBudget budget) {
        basis.solveFor(demands);
        candidates.priceAt(duals);
        double tolerance =
                NEGLIGIBLE * Arrays.stream(dualValues).map(Math::abs).max().orElseThrow();
        double objective = duals.objective(demands);
        for (int left = MOST_PIVOTS_PER_ROW * rows; left > 0; left--) {
            int leaving = mostInfeasible();
            if (leaving < 0 || (left % PIVOTS_BETWEEN_POLLS == 0 && !budget.spend(candidates.takeWork()))) {
                break;
            }
            double rate = Math.abs(basis.value(leaving));
            basis.rowOfInverse(leaving, Math.signum(basis.value(leaving)), direction);
            double step = candidates.longestStep(direction, duals.jobRows(), LEAST_PIVOT, tolerance);
            int boxed = -1;
            for (int row = 0; row < rows; row++) {
                if (Math.abs(direction[row]) > LEAST_PIVOT && roomInBox(row) < step * Math.abs(direction[row])) {
                    step = roomInBox(row) / Math.abs(direction[row]);
                    boxed = row;
                }
            }
            if (objective + step * rate >= target) {
                move(Math.max(0, target - objective) / rate);
                return false;
            }
            objective += step * rate;
            move(step);
            candidates.move(step);
            enter(candidates, leaving, boxed);
        }
        return true;
    }

    private double roomInBox(int row) {
        return Math.max(0, direction[row] > 0 ? highest[row] - dualValues[row] : dualValues[row] - lowest[row]);
    }

    private int mostInfeasible() {
        int worst = -1;
        double steepest = 0;
        for (int position = 0; position < rows; position++) {
            double value = basis.value(position);
            boolean infeasible = value < -FEASIBLE || (value > FEASIBLE && basic[position] == UNWANTED);
            if (infeasible && value * value > steepest * basis.norm(position)) {
                steepest = value * value / basis.norm(position);
                worst = position;
            }
        }
        return worst;
    }

    /**
     * Moves the duals, unless they would overflow. Any finite duals give a valid bound, but NaN would slip through
     * checks.
     */
    private void move(double step) {
        double size = 0;
        for (int row = 0; row < rows; row++) {
            size += Math.abs(dualValues[row] + step * direction[row]);
        }
        for (int row = 0; row < rows && size < GREATEST_DUALS; row++) {
            dualValues[row] += step * direction[row];
        }
    }

    private void enter(Candidates candidates, int position, int boxed) {
        if (boxed >= 0) {
            basis.addToEntering(boxed, Math.signum(direction[boxed]));
            basic[position] = (direction[boxed] > 0 ? highest : lowest)[boxed] == 0 ? SLACK : BOX;
        } else {
            basic[position] = candidates.enter(basis, duals.jobRows());
        }
        basis.pivot(position, true);
        pivots++;
    }

    /** The pivots since the last fresh start. */
    public int pivots() {
        return pivots;
    }

    @Override
    public boolean boxBinds() {
        double sum = 0;
        for (int position = 0; position < rows; position++) {
            sum += basic[position] == BOX ? basis.value(position) : 0;
        }
        return sum > 1e-6;
    }
}
