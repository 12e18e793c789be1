package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Sequence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A complete depth-first search for a schedule without forbidden steps. It fills one machine after another, and
 * branches on the <i>class</i> of the next job, since the jobs of a class are interchangeable (see {@link StepGraph}).
 * Each visit to a class uses one of its jobs.
 *
 * <p>A visit on a machine where the class may follow itself <i>settles</i> the class, because any of its jobs that are
 * unused at the end can be inserted at that visit. A class is <i>open</i> while it has jobs left and is not settled,
 * and a schedule is complete when no class is open. A further visit to a settled class is a <i>bridge</i>: its only
 * purpose is to get from one class to another that may not follow it directly.
 *
 * <p>A state is pruned only if it has no completion, or if the search enters another state that can be completed
 * whenever the pruned one can, and in no more steps. The second condition keeps two states from being pruned in favour
 * of each other. So the search ends without a schedule only if none exists.
 */
final class ClassSearch {
    private static final long NONE = Long.MAX_VALUE;
    private static final int FIELD_BITS = 16;

    private final StepGraph graph;
    private final Effort effort;
    private final SeenStates seen;
    private final int depot;
    private final List<MachineType> machines = new ArrayList<>();
    private final int[] kindOf;
    private final int[] firstOfKind;
    /** For each class, the last kind of machine, in the order of filling, that can use it. */
    private final int[] lastUsableKind;
    /** For each class, whether it may follow itself on every kind of machine that can use it. */
    private final boolean[] alwaysSettles;

    private final int[] tieBreaks;

    private final Deque<Visit> path = new ArrayDeque<>();
    private final int[] jobsLeft;
    private final boolean[] settled;
    private int openClasses;

    /**
     * For each class, how many other classes with jobs left may precede it. {@link #waysOut} counts those that may
     * follow it.
     */
    private final int[] waysIn;

    private final int[] waysOut;

    /** One step of the search path. A visit to the depot starts a new machine. */
    private static final class Visit {
        final int machine;
        final int node;
        boolean settles;

        /** The node before this visit if the visit is a bridge, and otherwise -1. */
        int bridgeFrom = -1;

        /** The {@linkplain #rank rank} of the last step that was tried from this visit, or -1 before the first. */
        long lastTriedRank = -1;

        Visit(int machine, int node) {
            this.machine = machine;
            this.node = node;
        }
    }

    ClassSearch(StepGraph graph, long bytes, SplittableRandom random, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        seen = new SeenStates(bytes, effort);
        depot = graph.depot();
        kindOf = new int[graph.problem().machines()];
        firstOfKind = new int[graph.kinds() + 1];
        for (int kind = 0; kind < graph.kinds(); kind++) {
            graph.types(kind).forEach(type -> machines.addAll(Collections.nCopies(type.count(), type)));
            firstOfKind[kind + 1] = machines.size();
            Arrays.fill(kindOf, firstOfKind[kind], machines.size(), kind);
        }
        tieBreaks = random.ints(depot, 0, 1 << FIELD_BITS).toArray();
        jobsLeft = IntStream.range(0, depot).map(graph::size).toArray();
        lastUsableKind = new int[depot];
        alwaysSettles = new boolean[depot];
        settled = new boolean[depot];
        waysIn = new int[depot];
        waysOut = new int[depot];
        openClasses = depot;
        for (int node = 0; node < depot; node++) {
            int self = node;
            BitSet usableKinds = graph.usableKinds(node);
            lastUsableKind[node] = usableKinds.length() - 1;
            alwaysSettles[node] = usableKinds.stream().allMatch(kind -> graph.hasStep(kind, self, self));
            updateWays(node, 1);
        }
    }

    Decision decide() {
        path.push(new Visit(0, depot));
        while (!path.isEmpty()) {
            Visit last = path.element();
            if (openClasses == 0 && last.node == depot) {
                return new Decision.Allowed(sequences());
            }
            boolean pruned = last.lastTriedRank < 0 && (last.machine == machines.size() || !isWorthEntering(last));
            last.lastTriedRank = pruned ? NONE : nextRank(last);
            if (last.lastTriedRank == NONE) {
                backtrack();
            } else {
                advance(last, (int) (last.lastTriedRank & ((1 << FIELD_BITS) - 1)));
            }
        }
        return Decision.NO_ORDER;
    }

    private boolean isOpen(int node) {
        return jobsLeft[node] > 0 && !settled[node];
    }

    /** Applies the pruning rules to the state after a visit, and records the state if it survives them. */
    private boolean isWorthEntering(Visit visit) {
        effort.spend(depot);
        char[] remainingTask = new char[depot + 2];
        remainingTask[depot] = (char) visit.machine;
        remainingTask[depot + 1] = (char) visit.node;
        int requiredVisits = 0;
        int withoutWayIn = 0;
        int withoutWayOut = 0;
        for (int node = 0; node < depot; node++) {
            if (isOpen(node)) {
                // All machines that could run this class have already been filled.
                if (lastUsableKind[node] < kindOf[visit.machine]) {
                    return false;
                }
                remainingTask[node] = (char) jobsLeft[node];
                requiredVisits += alwaysSettles[node] ? 1 : jobsLeft[node];
                withoutWayIn += waysIn[node] == 0 ? 1 : 0;
                withoutWayOut += waysOut[node] == 0 ? 1 : 0;
            }
        }
        // An open class without a predecessor must come next or start a later machine, and one without a successor
        // must end a machine. Each remaining machine, including the current one, allows at most one of each.
        if (Math.max(withoutWayIn, withoutWayOut) > machines.size() - visit.machine) {
            return false;
        }
        // A shortest completion uses a settled class as a bridge at most once on the way to each required visit, once
        // on the way from each to the depot, and once to end the current machine. Spare jobs beyond that number cannot
        // help, so capping the count is safe and lets more states dominate each other.
        char[] spareJobs = new char[depot];
        for (int node = 0; node < depot; node++) {
            spareJobs[node] = (char) (settled[node] ? Math.min(jobsLeft[node], 2 * requiredVisits + 1) : 0);
        }
        return seen.add(remainingTask, spareJobs);
    }

    /**
     * The least rank among the steps not yet tried from this visit, or {@link #NONE}. Trying steps in order of rank
     * saves storing a list of them at every depth.
     */
    private long nextRank(Visit from) {
        effort.spend(depot);
        int kind = kindOf[from.machine];
        long next = NONE;
        for (int node = 0; node <= depot; node++) {
            if ((node == depot || jobsLeft[node] > 0) && graph.hasStep(kind, from.node, node)) {
                long rank = rank(kind, node);
                // Skip a node that the visit before the bridge can reach directly. The direct step leads to the same
                // state with one more spare job.
                if (rank > from.lastTriedRank
                        && rank < next
                        && (from.bridgeFrom < 0 || !graph.hasStep(kind, from.bridgeFrom, node))) {
                    next = rank;
                }
            }
        }
        return next;
    }

    /**
     * The priority of a step, lowest first. Open classes come before bridges. Among them, those that no later kind of
     * machine can use come first, and then those with the fewest predecessors. The lowest bits hold the node itself.
     */
    private long rank(int kind, int node) {
        long urgency =
                node == depot ? (openClasses == 0 ? 0 : 4) : !isOpen(node) ? 3 : lastUsableKind[node] == kind ? 1 : 2;
        long order = node == depot ? 0 : (long) waysIn[node] << FIELD_BITS | tieBreaks[node];
        return urgency << (3 * FIELD_BITS) | order << FIELD_BITS | node;
    }

    private void advance(Visit from, int node) {
        int kind = kindOf[from.machine];
        if (node == depot) {
            // Machines of a kind are interchangeable, so we may assume that the idle ones come last. Leaving a machine
            // idle therefore skips the rest of its kind.
            path.push(new Visit(from.node == depot ? firstOfKind[kind + 1] : from.machine + 1, depot));
            return;
        }
        Visit visit = new Visit(from.machine, node);
        visit.bridgeFrom = settled[node] ? from.node : -1;
        visit.settles = !settled[node] && graph.hasStep(kind, node, node);
        path.push(visit);
        updateClass(node, -1, settled[node] || visit.settles);
    }

    private void backtrack() {
        Visit visit = path.pop();
        if (visit.node != depot) {
            updateClass(visit.node, 1, settled[visit.node] && !visit.settles);
        }
    }

    private void updateClass(int node, int jobs, boolean isSettled) {
        openClasses -= isOpen(node) ? 1 : 0;
        if (jobsLeft[node] == 0 || jobsLeft[node] + jobs == 0) {
            updateWays(node, jobs);
        }
        jobsLeft[node] += jobs;
        settled[node] = isSettled;
        openClasses += isOpen(node) ? 1 : 0;
    }

    private void updateWays(int node, int sign) {
        effort.spend(2L * depot * graph.kinds());
        for (int other = 0; other < depot; other++) {
            waysIn[other] += other != node && graph.hasStep(node, other) ? sign : 0;
            waysOut[other] += other != node && graph.hasStep(other, node) ? sign : 0;
        }
    }

    private List<Sequence> sequences() {
        List<Sequence> sequences = new ArrayList<>();
        int[] used = new int[depot];
        IntStream.Builder jobs = IntStream.builder();
        int machine = 0;
        for (Iterator<Visit> visits = path.descendingIterator(); visits.hasNext(); ) {
            Visit visit = visits.next();
            if (visit.node == depot) {
                sequences.add(new Sequence(machines.get(machine), jobs.build().toArray()));
                jobs = IntStream.builder();
                machine = visit.machine;
            } else {
                for (int count = visit.settles ? jobsLeft[visit.node] + 1 : 1; count > 0; count--) {
                    jobs.add(graph.members(visit.node)[used[visit.node]++]);
                }
            }
        }
        return sequences;
    }
}
