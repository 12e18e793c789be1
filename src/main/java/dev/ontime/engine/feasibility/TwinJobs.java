package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Setups;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups jobs into classes of <i>twins</i>: jobs that have the same allowed and forbidden steps. Swapping two twins
 * turns any allowed schedule into another allowed one, so a search for feasibility need not distinguish them.
 */
final class TwinJobs {
    private TwinJobs() {}

    /** The jobs of each class. Two jobs share a class only if they are twins on every one of these machine types. */
    static int[][] classes(int jobs, List<MachineType> types, Effort effort) {
        IdentityHashMap<Setups, int[]> twinRows = new IdentityHashMap<>();
        int[] classOf = new int[jobs];
        for (MachineType type : types) {
            int[] twins = twinRows.computeIfAbsent(type.times().setups(), table -> twinRows(table, effort));
            // Partition refinement: each type subdivides the classes found so far by the steps that it allows.
            Map<List<Integer>, Integer> numbers = new HashMap<>();
            for (int job = 0; job < jobs; job++) {
                int row = type.allows(job) ? twins[type.times().setupRow(job)] : -1;
                List<Integer> key = List.of(classOf[job], row, endpointCode(type, job));
                classOf[job] = numbers.computeIfAbsent(key, unseen -> numbers.size());
                effort.spend(8);
            }
        }
        return IntStream.range(0, jobs)
                .boxed()
                .collect(Collectors.groupingBy(job -> classOf[job], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Three bits that say whether a job may run on a type, whether it may be first, and whether it may be last. */
    static int endpointCode(MachineType type, int job) {
        return (type.allows(job) ? 1 : 0)
                + (StepGraph.allows(type, type.depot(), job) ? 2 : 0)
                + (StepGraph.allows(type, job, type.depot()) ? 4 : 0);
    }

    /** For each row of a setup table, the first row that has the same allowed steps, both outgoing and incoming. */
    private static int[] twinRows(Setups table, Effort effort) {
        int rows = table.rows();
        int[] twins = new int[rows];
        if (!table.hasForbiddenSteps()) {
            return twins;
        }
        BitSet[] patterns = Stream.generate(BitSet::new).limit(rows).toArray(BitSet[]::new);
        for (int from = 0; from < rows; from++) {
            effort.spend(rows);
            for (int to = 0; to < rows; to++) {
                if (table.between(from, to) == Setups.FORBIDDEN) {
                    patterns[from].set(to);
                    patterns[to].set(rows + from);
                }
            }
        }
        Map<BitSet, Integer> firstRowByPattern = new HashMap<>();
        Arrays.setAll(twins, row -> firstRowByPattern.computeIfAbsent(patterns[row], unseen -> row));
        if (table.kind() == Setups.Kind.MATRIX) {
            // In a matrix of jobs the diagonal has no meaning. The pass above treated it as allowed, which finds the
            // twins that may follow each other. This pass treats it as forbidden, which finds the twins that may not.
            // No job has twins of both sorts, so the two results can be merged.
            firstRowByPattern.clear();
            for (int row = 0; row < rows; row++) {
                patterns[row].set(row);
                patterns[row].set(rows + row);
                Integer twin = firstRowByPattern.putIfAbsent(patterns[row], row);
                twins[row] = twin == null ? twins[row] : twin;
            }
        }
        return twins;
    }
}
