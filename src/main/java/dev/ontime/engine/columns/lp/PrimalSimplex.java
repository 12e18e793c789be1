package dev.ontime.engine.columns.lp;

import dev.ontime.engine.core.WorkBudget;

/**
 * The primal simplex method. Each row has two slack variables, with coefficients of 1 and −1, whose costs are the ends
 * of the row's box. Neither moving the box nor adding columns makes a basis infeasible, so each solve goes on from the
 * last basis.
 *
 * <p>The engine has two simplex methods because each is measurably faster on its own problems. {@link DualSimplex}
 * starts afresh in every round of column generation. The family tree has thousands of rounds that each add a few dense
 * columns to some sixty rows, and with the dual method it took up to two and a half times as long. On the sparse,
 * degenerate master of paths this method is the slower one, and branching on paths needs the dual method anyway. The
 * two share their {@link Basis} and {@link Columns}.
 */
public final class PrimalSimplex extends Simplex {
    private static final int PIVOTS_BETWEEN_FULL_PRICING = 8;

    /** The inverse gathers rounding errors, so after this many pivots the next solve starts from the slack basis. */
    private static final int PIVOTS_BETWEEN_RESTARTS = 4000;

    private static final int STEPS_PER_UNIT_OF_WORK = 200;

    private final double tolerance;
    private final double[] scratch;

    // The variables that had a negative reduced cost when all were last priced, and 1 over the length of their columns.
    private int[] candidates = {};
    private double[] scales = {};
    private int candidateCount;

    /** The pivots since the last restart. The first solve always restarts. */
    private int pivots = Integer.MAX_VALUE;

    private long steps;

    /** @param tolerance a reduced cost counts as negative only if it is below minus this */
    public PrimalSimplex(int jobRows, int types, double tolerance) {
        super(jobRows, types);
        this.tolerance = tolerance;
        scratch = new double[rows];
        for (int row = jobRows; row < rows; row++) {
            // A machine can be idle at no cost, so its dual is never positive.
            confine(row, Double.NEGATIVE_INFINITY, 0);
        }
    }

    @Override
    public void solve(Columns columns, int[] demands, Duals start, double target, WorkBudget budget) {
        if (pivots > PIVOTS_BETWEEN_RESTARTS) {
            restart(demands);
        }
        for (int position = 0; position < rows; position++) {
            scratch[position] = basic[position] < 0 ? costOf(basic[position]) : columns.cost(basic[position]);
        }
        basis.solveForDuals(scratch, duals.values);
        candidateCount = 0;
        for (int left = MOST_PIVOTS_PER_ROW * rows; left > 0; left--) {
            int chosen = pivots % PIVOTS_BETWEEN_FULL_PRICING == 0 ? -1 : steepestCandidate(columns);
            if (chosen < 0) {
                listCandidates(columns);
                chosen = steepestCandidate(columns);
            }
            if (chosen < 0 || !pivot(columns, candidates[chosen])) {
                break;
            }
        }
        budget.spend(steps / STEPS_PER_UNIT_OF_WORK);
        steps %= STEPS_PER_UNIT_OF_WORK;
    }

    /** The slack basis is feasible because no demand is negative. */
    private void restart(int[] demands) {
        basis.resetToIdentity();
        for (int row = 0; row < rows; row++) {
            basic[row] = ~(2 * row);
            // A tiny, uneven perturbation of the demands keeps the pivots from stalling on ties.
            basis.setValue(row, demands[row] + 1e-7 * (1 + row * 0.618 % 1));
        }
        pivots = 0;
    }

    private double reducedCost(Columns columns, int variable) {
        if (variable < 0) {
            return costOf(variable) - signOf(variable) * duals.values[rowOf(variable)];
        }
        steps += columns.length(variable) + 3;
        return columns.reducedCost(variable, duals);
    }

    private double costOf(int slack) {
        return signOf(slack) > 0 ? highest[rowOf(slack)] : -lowest[rowOf(slack)];
    }

    /** Slack variables have negative numbers. The complement is twice the row, plus 1 if the coefficient is −1. */
    private static int rowOf(int slack) {
        return ~slack / 2;
    }

    private static int signOf(int slack) {
        return ~slack % 2 == 0 ? 1 : -1;
    }

    /**
     * Partial pricing: this pass over all variables lists the negative ones, and the next few pivots choose among
     * those.
     */
    private void listCandidates(Columns columns) {
        if (candidates.length < 2 * rows + columns.count()) {
            candidates = new int[2 * (rows + columns.count())];
            scales = new double[candidates.length];
        }
        candidateCount = 0;
        for (int variable = -2 * rows; variable < columns.count(); variable++) {
            if (reducedCost(columns, variable) < -tolerance) {
                double squares = 2;
                for (int at = 0; variable >= 0 && at < columns.length(variable); at++) {
                    squares += columns.coefficient(variable, at) * columns.coefficient(variable, at);
                }
                scales[candidateCount] = 1 / Math.sqrt(squares);
                candidates[candidateCount++] = variable;
            }
        }
    }

    /** The index of the candidate whose reduced cost is most negative for its length, or −1 if none is negative. */
    private int steepestCandidate(Columns columns) {
        int best = -1;
        double steepest = 0;
        for (int at = 0; at < candidateCount; at++) {
            double reduced = reducedCost(columns, candidates[at]);
            if (reduced < -tolerance && reduced * scales[at] < steepest) {
                steepest = reduced * scales[at];
                best = at;
            }
        }
        return best;
    }

    /** Brings a variable into the basis. Returns false if none can leave, which only rounding errors can cause. */
    private boolean pivot(Columns columns, int variable) {
        if (variable < 0) {
            basis.addToEntering(rowOf(variable), signOf(variable));
        } else {
            basis.addToEntering(columns, variable, duals.jobRows());
        }
        int leaving = leavingPosition();
        if (leaving < 0) {
            basis.clearEntering();
            return false;
        }
        basis.setValue(leaving, Math.max(0, basis.value(leaving)));
        basis.pivot(leaving, false);
        basis.rowOfInverse(leaving, reducedCost(columns, variable), scratch);
        for (int row = 0; row < rows; row++) {
            duals.values[row] += scratch[row];
        }
        basic[leaving] = variable;
        pivots++;
        steps += (long) rows * rows / 2;
        return true;
    }

    /** Harris's ratio test: of the positions that block within a tolerance, it takes the one with the largest pivot. */
    private int leavingPosition() {
        double limit = Double.POSITIVE_INFINITY;
        for (int position = 0; position < rows; position++) {
            if (basis.entering(position) > LEAST_PIVOT) {
                limit = Math.min(limit, (Math.max(0, basis.value(position)) + 1e-10) / basis.entering(position));
            }
        }
        int leaving = -1;
        double largest = LEAST_PIVOT;
        for (int position = 0; position < rows; position++) {
            if (basis.entering(position) > largest && basis.value(position) <= limit * basis.entering(position)) {
                largest = basis.entering(position);
                leaving = position;
            }
        }
        return leaving;
    }

    @Override
    public boolean boxBinds() {
        for (int position = 0; position < rows; position++) {
            if (basic[position] < 0 && costOf(basic[position]) != 0 && basis.value(position) > 1e-4) {
                return true;
            }
        }
        return false;
    }
}
