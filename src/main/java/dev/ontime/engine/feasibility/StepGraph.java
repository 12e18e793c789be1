package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Setups;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The directed graph of allowed steps, without any times. A <i>step</i> is one job directly following another, or a job
 * being first or last on its machine. Machine types that allow the same steps form a <i>kind</i>, and
 * {@linkplain TwinJobs jobs that are interchangeable} with respect to those steps form a <i>class</i>. The nodes of the
 * graph are the classes and the depot.
 *
 * <p>A kind can <i>use</i> a class only if its steps lead from the depot to that class and back. Every machine's
 * sequence is such a round trip, so no schedule is lost by dropping a kind's steps to and from the classes that it
 * cannot use.
 */
final class StepGraph {
    private final Problem problem;
    private final List<List<MachineType>> kinds;
    private final MachineType[] representatives;
    private final int[] machines;
    private final int[][] members;
    private final BitSet[] reached;
    private final boolean[][] usable;

    StepGraph(Problem problem, Effort effort) {
        this.problem = problem;
        kinds = kindsOf(problem, effort);
        representatives = kinds.stream().map(types -> types.get(0)).toArray(MachineType[]::new);
        machines = kinds.stream()
                .mapToInt(types -> types.stream().mapToInt(MachineType::count).sum())
                .toArray();
        members = TwinJobs.classes(problem.jobs(), List.of(representatives), effort);
        reached = new BitSet[kinds()];
        usable = new boolean[kinds()][classes() + 1];
        for (int kind = 0; kind < kinds(); kind++) {
            reached[kind] = linkedToDepot(kind, true, effort);
            BitSet returning = linkedToDepot(kind, false, effort);
            for (int node = 0; node <= classes(); node++) {
                usable[kind][node] = reached[kind].get(node) && returning.get(node);
            }
        }
    }

    /** Whether a type allows the step between two jobs, or between a job and its depot. */
    static boolean allows(MachineType type, int from, int to) {
        return type.arc(from, to) < Setups.FORBIDDEN;
    }

    private static List<List<MachineType>> kindsOf(Problem problem, Effort effort) {
        IdentityHashMap<Setups, Integer> tables = new IdentityHashMap<>();
        Map<IntBuffer, List<MachineType>> kinds = new LinkedHashMap<>();
        for (MachineType type : problem.types()) {
            effort.spend(3L * problem.jobs());
            Setups table = type.times().setups();
            int[] key = new int[problem.jobs() + 1];
            Arrays.setAll(key, job -> job < problem.jobs() ? TwinJobs.endpointCode(type, job) : -1);
            if (table.hasForbiddenSteps()) {
                key[problem.jobs()] = tables.computeIfAbsent(table, unseen -> tables.size());
            }
            kinds.computeIfAbsent(IntBuffer.wrap(key), unseen -> new ArrayList<>())
                    .add(type);
        }
        return List.copyOf(kinds.values());
    }

    /**
     * The nodes that a kind can reach from the depot or, if not {@code forwards}, from which it can reach the depot.
     */
    private BitSet linkedToDepot(int kind, boolean forwards, Effort effort) {
        BitSet linked = new BitSet();
        linked.set(depot());
        Deque<Integer> queue = new ArrayDeque<>(List.of(depot()));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            int unlinked = 0;
            for (int other = linked.nextClearBit(0); other < depot(); other = linked.nextClearBit(other + 1)) {
                unlinked++;
                if (forwards ? isAllowedByInstance(kind, node, other) : isAllowedByInstance(kind, other, node)) {
                    linked.set(other);
                    queue.add(other);
                }
            }
            effort.spend(unlinked + 1);
        }
        return linked;
    }

    /**
     * Whether the instance allows a step, before unusable classes are dropped. A step from a class to itself needs two
     * of its jobs, so a class with a single job has none.
     */
    private boolean isAllowedByInstance(int kind, int from, int to) {
        if (from == to) {
            return from == depot()
                    || (size(from) > 1 && allows(representatives[kind], members[from][0], members[from][1]));
        }
        return allows(representatives[kind], jobOf(from), jobOf(to));
    }

    private int jobOf(int node) {
        return node == depot() ? problem.jobs() : members[node][0];
    }

    Problem problem() {
        return problem;
    }

    int kinds() {
        return representatives.length;
    }

    List<MachineType> types(int kind) {
        return kinds.get(kind);
    }

    int machines(int kind) {
        return machines[kind];
    }

    int classes() {
        return members.length;
    }

    int depot() {
        return members.length;
    }

    /** The jobs of a class; not a copy. */
    int[] members(int node) {
        return members[node];
    }

    int size(int node) {
        return members[node].length;
    }

    /** Whether any kind's steps lead from the depot to this class. */
    boolean isReached(int node) {
        return Arrays.stream(reached).anyMatch(nodes -> nodes.get(node));
    }

    /** The kinds that can use a class, in a new set. */
    BitSet usableKinds(int node) {
        BitSet users = new BitSet();
        IntStream.range(0, kinds()).filter(kind -> usable[kind][node]).forEach(users::set);
        return users;
    }

    boolean canUse(int kind, int node) {
        return usable[kind][node];
    }

    boolean hasStep(int kind, int from, int to) {
        return usable[kind][from] && usable[kind][to] && isAllowedByInstance(kind, from, to);
    }

    /** Whether any kind has this step. */
    boolean hasStep(int from, int to) {
        for (int kind = 0; kind < kinds(); kind++) {
            if (hasStep(kind, from, to)) {
                return true;
            }
        }
        return false;
    }
}
