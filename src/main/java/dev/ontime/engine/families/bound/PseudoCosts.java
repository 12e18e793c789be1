package dev.ontime.engine.families.bound;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Chooses what to branch on: a count of machines that is fractional in the linear program, but an integer in every
 * schedule. It counts the machines that visit one family, two families, or all the families of a column. The choice is
 * made by pseudo-costs, which are the average gains of earlier branches on the same count. Any choice is valid.
 */
final class PseudoCosts {
    private static final double LEAST_FRACTION = 0.02;

    /** The machines of a type, or of any, that visit all of some families. */
    private record Count(int type, int families) {}

    /** Two rows, of which every schedule meets one, and the fractional part of the count. */
    record Branching(BranchingRow down, BranchingRow up, double fraction) {}

    /** By count: the sum of the gains per unit and the number of branches, first downwards and then upwards. */
    private final Map<Count, double[]> history = new HashMap<>();

    /** The same over all counts. It serves as a prior for the counts that have little history. */
    private final double[] overall = {1e-300, 1, 1e-300, 1};

    synchronized Optional<Branching> choose(List<NodeMaster.UsedColumn> solution, int types) {
        Map<Count, Double> counts = new LinkedHashMap<>();
        solution.forEach(column -> {
            counts.put(new Count(types > 1 ? column.type() : BranchingRow.ANY_TYPE, column.set()), 0.0);
            for (int rest = column.set(); rest != 0; rest &= rest - 1) {
                int one = Integer.lowestOneBit(rest);
                for (int others = rest; others != 0; others &= others - 1) {
                    counts.put(new Count(BranchingRow.ANY_TYPE, one | Integer.lowestOneBit(others)), 0.0);
                }
                if (types > 1) {
                    counts.put(new Count(column.type(), one), 0.0);
                }
            }
        });
        solution.forEach(column -> counts.replaceAll((count, sum) ->
                new BranchingRow(count.type, count.families, true, 0).counts(column.type(), column.set())
                        ? sum + column.amount()
                        : sum));
        return counts.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue() - Math.rint(entry.getValue())) > LEAST_FRACTION)
                .max(Comparator.comparingDouble(entry -> score(entry.getKey(), entry.getValue() % 1)))
                .map(entry -> {
                    Count count = entry.getKey();
                    int floor = entry.getValue().intValue();
                    return new Branching(
                            new BranchingRow(count.type, count.families, false, floor),
                            new BranchingRow(count.type, count.families, true, floor + 1),
                            entry.getValue() - floor);
                });
    }

    private double score(Count count, double fraction) {
        double[] own = history.getOrDefault(count, new double[4]);
        int size = Integer.bitCount(count.families);
        double prior = size == 1 ? 2 : size == 2 ? 1 : 0.3;
        double down = (own[0] + prior * overall[0] / overall[1]) / (own[1] + 1);
        double up = (own[2] + prior * overall[2] / overall[3]) / (own[3] + 1);
        return Math.log(down * fraction) + Math.log(up * (1 - fraction));
    }

    /** Records how much the bound gained from a row that moved its count by a given distance. */
    synchronized void record(BranchingRow row, double distance, double gain) {
        int at = row.atLeast() ? 2 : 0;
        for (double[] sums : List.of(
                history.computeIfAbsent(new Count(row.type(), row.families()), any -> new double[4]), overall)) {
            sums[at] += gain / distance;
            sums[at + 1]++;
        }
    }
}
