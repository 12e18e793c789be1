package dev.ontime.engine.columns.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.engine.core.WorkBudget;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.RandomInstances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplexTest {
    private static final double TARGET = 1000;

    private final WorkBudget effort = OpenRuns.effort(RandomInstances.typical(1, 2, 1));

    @Test
    void theDualMethodAgreesWithATextbookSimplexAsPathsAreTakenAway() {
        // These are the steps of branch and bound. Each solve after the first starts from the last basis.
        // If no solution is left, the objective must reach any target.
        int feasible = 0;
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] demands = random.ints(random.nextInt(3, 10), 1, 3).toArray();
            demands[demands.length - 1] = random.nextInt(2, 6);
            Columns columns = randomPaths(random, demands.length - 1);
            DualSimplex lp = new DualSimplex(demands.length - 1, 1);
            lp.startFrom(new Duals(demands.length - 1, 1));
            for (int count = columns.count(); count > 0; count -= 7) {
                int allowed = count;
                lp.keepOnly(column -> column < allowed);

                boolean solved = lp.solve(firstOf(columns, count), demands, TARGET, effort);

                double expected = textbook(columns, count, demands, List.of());
                assertThat(IntStream.range(0, count).mapToDouble(column -> columns.reducedCost(column, lp.duals())))
                        .allMatch(reduced -> reduced > -1e-6);
                assertThat(lp.duals().objective(demands)).as("seed %d", seed).isCloseTo(expected, within(1e-6));
                assertThat(solved).isEqualTo(expected < TARGET - 1);
                if (!solved) {
                    break;
                }
                feasible++;
            }
        }
        assertThat(feasible).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void agreesWithATextbookSimplexAsColumnsComeAndTheBoxMoves(boolean primal) {
        // These are the steps of column generation.
        // The columns have fractional coefficients, and some rows are inequalities.
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = random.nextInt(2, 9);
            int[] demands = random.ints(rows + 1, 0, 3).toArray();
            demands[rows] = random.nextInt(2, 6);
            Simplex lp = simplex(primal, rows);
            Columns columns = Columns.ofIdleMachines(1);
            for (int round = 0; round < 6; round++) {
                for (int added = 0; added < 6; added++) {
                    int[] used = random.ints(random.nextInt(1, 6), 0, rows)
                            .distinct()
                            .toArray();
                    columns.add(0, used, random.doubles(used.length).toArray(), used.length, random.nextInt(10));
                }
                double[] lowest = random.doubles(rows, -20, 5)
                        .map(end -> Math.min(0, end))
                        .toArray();
                double[] highest = random.doubles(rows, -5, 20)
                        .map(end -> Math.max(0, end))
                        .toArray();
                List<LinearConstraint> box = new ArrayList<>();
                for (int row = 0; row < rows; row++) {
                    lp.confine(row, lowest[row], highest[row]);
                    double[] unit = new double[rows + 1];
                    unit[row] = 1;
                    box.add(new LinearConstraint(unit, Relationship.LEQ, highest[row]));
                    box.add(new LinearConstraint(unit, Relationship.GEQ, lowest[row]));
                }

                lp.solve(columns, demands, new Duals(rows, 1), TARGET, effort);

                double expected = textbook(columns, columns.count(), demands, box);
                assertThat(lp.duals().objective(demands)).as("seed %d", seed).isCloseTo(expected, within(1e-4));
                assertThat(primalCost(lp, columns, demands, lowest, highest)).isCloseTo(expected, within(1e-4));
                columns = dropSomeOutsideTheBasis(lp, columns, demands.length);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoxBindsButTheSignOfAnInequalityDoesNot(boolean primal) {
        // The only path costs 10 and an idle machine 0, so the job's dual would rise to 10.
        Columns columns = Columns.ofIdleMachines(1);
        columns.add(0, new int[] {0}, 1, 10);
        Simplex lp = simplex(primal, 1);
        for (double highest : new double[] {3, 0, 20}) {
            lp.confine(0, -3, highest);

            lp.solve(columns, new int[] {1, 2}, new Duals(1, 1), TARGET, effort);

            assertThat(lp.duals().values).containsExactly(new double[] {Math.min(10, highest), 0}, within(1e-9));
            assertThat(lp.boxBinds()).isEqualTo(highest == 3);
        }
    }

    private static Simplex simplex(boolean primal, int rows) {
        return primal ? new PrimalSimplex(rows, 1, 1e-9) : new DualSimplex(rows, 1);
    }

    /** The cost of the solution's columns, and of what they leave unmet or exceed at the ends of the box. */
    private static double primalCost(Simplex lp, Columns columns, int[] demands, double[] lowest, double[] highest) {
        double[] unmet = Arrays.stream(demands).asDoubleStream().toArray();
        double cost = 0;
        for (int position = 0; position < demands.length; position++) {
            int column = lp.column(position);
            for (int at = 0; column >= 0 && at < columns.length(column); at++) {
                unmet[columns.row(column, at)] -= lp.primalValue(position) * columns.coefficient(column, at);
            }
            cost += column >= 0 ? lp.primalValue(position) * columns.cost(column) : 0;
        }
        return cost
                + IntStream.range(0, lowest.length)
                        .mapToDouble(row -> unmet[row] * (unmet[row] > 0 ? highest[row] : lowest[row]))
                        .sum();
    }

    private static Columns dropSomeOutsideTheBasis(Simplex lp, Columns columns, int positions) {
        List<Integer> basic = IntStream.range(0, positions).mapToObj(lp::column).toList();
        Columns kept = new Columns();
        int[] numbers = new int[columns.count()];
        for (int column = 0; column < numbers.length; column++) {
            numbers[column] = kept.count();
            if (column % 3 != 1 || basic.contains(column)) {
                kept.add(columns, column);
            }
        }
        lp.renumber(numbers);
        return kept;
    }

    private static Columns randomPaths(SplittableRandom random, int rows) {
        Columns columns = new Columns();
        columns.add(0, new int[0], 0, 0);
        for (int column = 0; column < 40; column++) {
            int[] path = random.ints(random.nextInt(1, 6), 0, rows).toArray();
            columns.add(0, path, path.length, random.nextInt(10));
        }
        return columns;
    }

    private static Candidates firstOf(Columns columns, int count) {
        Candidates candidates = new Candidates();
        IntStream.range(0, count).forEach(column -> candidates.add(columns, column));
        return candidates;
    }

    /** Solves for the duals, since 0 is a feasible start for those and the library's first phase is unreliable. */
    private static double textbook(Columns columns, int count, int[] demands, List<LinearConstraint> box) {
        double[] objectiveRow = Arrays.stream(demands).asDoubleStream().toArray();
        List<LinearConstraint> limits =
                new ArrayList<>(List.of(new LinearConstraint(objectiveRow, Relationship.LEQ, TARGET)));
        limits.addAll(box);
        for (int column = 0; column < count; column++) {
            double[] uses = new double[demands.length];
            uses[demands.length - 1] = 1;
            for (int at = 0; at < columns.length(column); at++) {
                uses[columns.row(column, at)] += columns.coefficient(column, at);
            }
            limits.add(new LinearConstraint(uses, Relationship.LEQ, columns.cost(column)));
        }
        return new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(objectiveRow, 0),
                        new LinearConstraintSet(limits),
                        GoalType.MAXIMIZE,
                        PivotSelectionRule.BLAND)
                .getValue();
    }
}
