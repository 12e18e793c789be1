package dev.ontime.engine.columns.lp;

import dev.ontime.engine.core.ErrorBudget;
import java.util.Arrays;

/**
 * The dual values of a master problem: one for each row of jobs, and one for each machine type.
 *
 * <p>A column's <i>reduced cost</i> is its cost less the duals of its jobs and of its machine type. A schedule holds
 * each job once and gives each machine one column, which is empty if the machine is idle. So whatever the duals are, a
 * schedule's cost is their {@linkplain #objective objective} plus the reduced costs of its columns. If no column has a
 * negative reduced cost, the objective is therefore a lower bound.
 */
public final class Duals {
    /** By row of the master problem: the rows of jobs, then the types. */
    final double[] values;

    private final int jobRows;

    /** All duals start at 0. */
    public Duals(int jobRows, int types) {
        this.jobRows = jobRows;
        values = new double[jobRows + types];
    }

    public int jobRows() {
        return jobRows;
    }

    public int types() {
        return values.length - jobRows;
    }

    public double job(int row) {
        return values[row];
    }

    public double machine(int type) {
        return values[jobRows + type];
    }

    public void setJob(int row, double dual) {
        values[row] = dual;
    }

    public void setMachine(int type, double dual) {
        values[jobRows + type] = dual;
    }

    /** Given each machine type's least reduced cost, moves the type's dual so that the least becomes 0. */
    public void absorb(double[] leastByType) {
        for (int type = 0; type < leastByType.length; type++) {
            values[jobRows + type] += leastByType[type];
        }
    }

    public Duals copy() {
        Duals copy = new Duals(jobRows, types());
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    /** A copy in which the duals of the machine types are 0. */
    public Duals withoutMachines() {
        Duals copy = copy();
        Arrays.fill(copy.values, jobRows, values.length, 0);
        return copy;
    }

    /** The weighted mean of these duals, which have the given weight, and some others. */
    public Duals mixedWith(Duals other, double weight) {
        Duals mix = new Duals(jobRows, types());
        Arrays.setAll(mix.values, row -> weight * values[row] + (1 - weight) * other.values[row]);
        return mix;
    }

    /**
     * The dual objective: the sum of the duals times the demands, less a margin for rounding errors here and in reduced
     * costs.
     *
     * @param demands how many jobs each row has, then how many machines each type has
     */
    public double objective(int[] demands) {
        double sum = 0;
        double size = 0;
        for (int row = 0; row < values.length; row++) {
            sum += demands[row] * values[row];
            size += demands[row] * Math.abs(values[row]);
        }
        return sum - ErrorBudget.SHORT_SUM * size;
    }
}
