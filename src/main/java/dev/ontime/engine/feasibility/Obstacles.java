package dev.ontime.engine.feasibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests necessary conditions for a schedule without forbidden steps. Every allowed schedule meets them, so one that
 * fails proves infeasibility, and also gives a cause that can be explained to the user. Passing them all proves
 * nothing. The terms <i>class</i> and <i>kind</i> are defined in {@link StepGraph}.
 */
final class Obstacles {
    /** The most groups of machines to test. The limit can make us miss an obstacle, but never report a false one. */
    private static final int MAX_GROUPS = 64;

    private final StepGraph graph;
    private final Effort effort;
    private final ObstacleMessages messages;
    private final int classes;

    Obstacles(StepGraph graph, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        messages = new ObstacleMessages(graph);
        classes = graph.classes();
    }

    /** The cause of the first obstacle, if there is one. */
    Optional<String> find() {
        return deadEnd()
                .or(this::tooFewMachines)
                .or(() -> tooFewNeighbours(true))
                .or(() -> tooFewNeighbours(false));
    }

    /** Every job needs a machine on which allowed steps lead from the depot to the job, and from the job back. */
    Optional<String> deadEnd() {
        return IntStream.range(0, classes)
                .filter(node -> graph.usableKinds(node).isEmpty())
                .mapToObj(messages::deadEnd)
                .findFirst();
    }

    /**
     * Every job directly follows another job or the start of a machine, and no two jobs have the same predecessor. So
     * there must be a matching of jobs to allowed predecessors. If the jobs of a class may follow each other, we
     * require a predecessor for only one of them, because at least one must follow something outside the class.
     *
     * @param before true to test predecessors, and false to apply the same argument to successors
     */
    Optional<String> tooFewNeighbours(boolean before) {
        int[] demands = new int[classes];
        Arrays.setAll(demands, node -> graph.hasStep(node, node) ? 1 : graph.size(node));
        HallViolator.Links links = (supplier, consumer) -> {
            effort.spend(graph.kinds());
            if (supplier >= classes) {
                int kind = supplier - classes;
                return before
                        ? graph.hasStep(kind, graph.depot(), consumer)
                        : graph.hasStep(kind, consumer, graph.depot());
            }
            return supplier != consumer
                    && (before ? graph.hasStep(supplier, consumer) : graph.hasStep(consumer, supplier));
        };
        return HallViolator.find(supplies(graph::size), demands, links)
                .map(violator -> messages.tooFewNeighbours(
                        violator.consumers(),
                        violator.consumers().stream().map(node -> demands[node]).sum(),
                        violator.suppliers().get(0, classes),
                        kindsIn(violator),
                        before));
    }

    /**
     * If no path of allowed steps connects any two of some jobs, each of them needs its own machine. This is tested for
     * all kinds of machine together, and for each of the smallest groups of kinds to which some job is confined.
     */
    Optional<String> tooFewMachines() {
        List<BitSet> users =
                IntStream.range(0, classes).mapToObj(graph::usableKinds).toList();
        BitSet all = new BitSet();
        all.set(0, graph.kinds());
        Stream<BitSet> smallest = users.stream()
                .distinct()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .limit(MAX_GROUPS);
        for (BitSet group : Stream.concat(Stream.of(all), smallest).distinct().toList()) {
            effort.spend((long) classes * graph.kinds());
            int[] confined = IntStream.range(0, classes)
                    .filter(node -> users.get(node).stream().allMatch(group::get))
                    .toArray();
            Optional<String> cause = tooFewChains(group.stream().toArray(), confined);
            if (cause.isPresent()) {
                return cause;
            }
        }
        return Optional.empty();
    }

    /**
     * Tests whether the machines of these kinds can cover the classes that are confined to them. We choose one job from
     * each strongly connected component that contains such a class. In any schedule, a chosen job is either the first
     * chosen job on its machine, or comes after another chosen job from which it can be reached. So there must be a
     * matching of the chosen jobs to machines and to such predecessors, as in the proof of Dilworth's theorem.
     */
    private Optional<String> tooFewChains(int[] kinds, int[] confined) {
        if (confined.length < 2) {
            return Optional.empty();
        }
        BitSet[] leadsTo = transitiveClosure(kinds);
        int[] representatives = new int[classes];
        BitSet represented = new BitSet();
        for (int node : confined) {
            if (!represented.get(node)) {
                effort.spend(classes);
                representatives[node] = 1;
                leadsTo[node].stream().filter(other -> leadsTo[other].get(node)).forEach(represented::set);
            }
        }
        HallViolator.Links links = (supplier, consumer) -> {
            effort.spend(1);
            return supplier >= classes
                    ? graph.canUse(supplier - classes, consumer)
                    : supplier != consumer && leadsTo[supplier].get(consumer);
        };
        return HallViolator.find(supplies(node -> representatives[node]), representatives, links)
                .map(violator -> {
                    // Among the consumers that are not also suppliers, none can be reached from another, and there are
                    // still
                    // more of them than machines.
                    BitSet separateClasses = violator.consumers().get(0, classes);
                    separateClasses.andNot(violator.suppliers());
                    return messages.tooFewMachines(separateClasses);
                });
    }

    /** For each class, the classes that can be reached from it by steps of these kinds (Warshall's algorithm). */
    private BitSet[] transitiveClosure(int[] kinds) {
        BitSet[] leadsTo = new BitSet[classes];
        for (int from = 0; from < classes; from++) {
            leadsTo[from] = new BitSet();
            for (int kind : kinds) {
                for (int to = 0; to < classes && graph.canUse(kind, from); to++) {
                    if (!leadsTo[from].get(to) && graph.hasStep(kind, from, to)) {
                        leadsTo[from].set(to);
                    }
                }
                effort.spend(graph.canUse(kind, from) ? classes : 1);
            }
        }
        for (int via = 0; via < classes; via++) {
            for (BitSet row : leadsTo) {
                if (row.get(via)) {
                    row.or(leadsTo[via]);
                }
            }
            effort.spend(classes * (1L + classes / 512));
        }
        return leadsTo;
    }

    /** The supplies for a matching: one entry for each class, followed by the number of machines of each kind. */
    private int[] supplies(IntUnaryOperator ofClass) {
        return IntStream.concat(
                        IntStream.range(0, classes).map(ofClass),
                        IntStream.range(0, graph.kinds()).map(graph::machines))
                .toArray();
    }

    private BitSet kindsIn(HallViolator violator) {
        return violator.suppliers().get(classes, classes + graph.kinds());
    }
}
