package dev.ontime.engine.local;

import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Proposes random moves from the usual neighbourhoods of vehicle routing: or-opt (Or, 1976), 2-opt* (Potvin and
 * Rousseau, 1995), cross-exchange (Taillard and others, 1997) and, if setups are symmetric, 2-opt.
 *
 * <p>A <i>cut</i> is a place between two consecutive nodes of a route, and a <i>segment</i> is the jobs between two
 * cuts. Each move starts from two cuts A and B, and joins the node before A to the node after B. The second node is
 * usually drawn from the first one's {@link Neighbours}, so that the new setup is cheap.
 */
final class Moves {
    private static final int SHORT_SEGMENT = 4;

    private final Problem problem;
    private final Routes routes;
    private final ProposedMove proposal;
    private final FastRandom random;
    private final Neighbours[] neighbours;
    private final int moveKinds;

    /**
     * Extra moves that are used only when times are certain and machines differ. When times vary, the other moves
     * matter more, because they move longer segments.
     */
    private final @Nullable Reassignments reassignments;

    private int routeA;
    private int cutA;
    private int routeB;
    private int cutB;

    Moves(Problem problem, Routes routes, ProposedMove proposal, FastRandom random) {
        this.problem = problem;
        this.routes = routes;
        this.proposal = proposal;
        this.random = random;
        neighbours = problem.types().stream()
                .map(type -> new Neighbours(type, problem.speeds(), random))
                .toArray(Neighbours[]::new);
        moveKinds = problem.types().stream().allMatch(MachineType::isSymmetric) ? 12 : 10;
        reassignments = problem.isCertain() && problem.types().size() > 1
                ? new Reassignments(problem, routes, proposal, random)
                : null;
    }

    void weighMixing(MachineType type, double machinePrice) {
        neighbours[type.index()].weighMixing(machinePrice);
    }

    /**
     * Writes a random move into the proposal, or leaves the proposal empty if the move that was drawn is impossible.
     */
    void propose() {
        proposal.clear();
        if (reassignments != null && random.below(2) == 0) {
            reassignments.propose();
            return;
        }
        chooseCuts();
        if (routeA == routeB && cutA == cutB) {
            return;
        }
        switch (random.below(moveKinds)) {
            case 0 -> threeOpt(routeB, Math.min(routes.size(routeB), cutB + 1 + random.lowBelow(SHORT_SEGMENT)));
            case 1 -> threeOpt(routeA, Math.max(0, cutA - 1 - random.lowBelow(SHORT_SEGMENT)));
            case 2, 3 -> {
                int job = neighbours[routes.type(routeB).index()].successorOf(routes.node(routeB, cutB));
                threeOpt(routes.routeOf(job), routes.positionOf(job) - 1);
            }
            case 4 -> twoOptStar();
            case 5, 6 -> crossExchange(cutA + 1, cutB + 1);
            case 7, 8 ->
                crossExchange(cutA + 1 + random.lowBelow(SHORT_SEGMENT), cutB + 1 + random.lowBelow(SHORT_SEGMENT));
            case 9 -> {
                int length = 1 + random.below(routes.size(routeA) - cutA + 1);
                crossExchange(cutA + length, cutB + Math.max(1, length - 1 + random.below(3)));
            }
            default -> reverse();
        }
    }

    private void chooseCuts() {
        int nodes = problem.jobs() + routes.count();
        int before = random.below(nodes);
        boolean atStart = before >= problem.jobs();
        routeA = atStart ? before - problem.jobs() : routes.routeOf(before);
        cutA = atStart ? 0 : routes.positionOf(before);
        int after = atStart || random.below(8) == 0
                ? random.below(nodes)
                : neighbours[routes.type(routeA).index()].successorOf(before);
        boolean atEnd = after >= problem.jobs();
        routeB = atEnd ? after - problem.jobs() : routes.routeOf(after);
        cutB = atEnd ? routes.size(routeB) : routes.positionOf(after) - 1;
    }

    /**
     * A 3-opt move without reversal. Given a third cut C, it joins the node before A to the node after B, and likewise
     * B to C and C to A. If two of the cuts are in the same route, this moves a segment (or-opt). Otherwise the three
     * routes exchange their tails cyclically.
     */
    private void threeOpt(int routeC, int cutC) {
        if (routeA == routeB && routeB == routeC) {
            int low = Math.min(cutA, Math.min(cutB, cutC));
            int high = Math.max(cutA, Math.max(cutB, cutC));
            int middle = cutA + cutB + cutC - low - high;
            if (low < middle && middle < high) {
                proposal.keep(routeA, low)
                        .then(routeA, middle, high)
                        .then(routeA, low, middle)
                        .endWith(routeA, high);
            }
        } else if (routeA == routeB) {
            relocate(routeA, cutA, cutB, routeC, cutC);
        } else if (routeB == routeC) {
            relocate(routeB, cutB, cutC, routeA, cutA);
        } else if (routeC == routeA) {
            relocate(routeA, cutC, cutA, routeB, cutB);
        } else {
            proposal.keep(routeA, cutA).endWith(routeB, cutB);
            proposal.keep(routeB, cutB).endWith(routeC, cutC);
            proposal.keep(routeC, cutC).endWith(routeA, cutA);
        }
    }

    private void relocate(int source, int fromCut, int toCut, int target, int cut) {
        if (fromCut < toCut) {
            proposal.keep(source, fromCut).endWith(source, toCut);
            proposal.keep(target, cut).then(source, fromCut, toCut).endWith(target, cut);
        }
    }

    /** 2-opt*: joins the head of route A to the tail of route B. Route B gets the other two parts, in either order. */
    private void twoOptStar() {
        if (routeA == routeB) {
            threeOpt(routeA, cutA < cutB ? routes.size(routeA) : random.below(routes.size(routeA) + 1));
            return;
        }
        proposal.keep(routeA, cutA).endWith(routeB, cutB);
        if (random.below(2) == 0) {
            proposal.keep(routeB, cutB).endWith(routeA, cutA);
        } else {
            proposal.keep(routeB, 0)
                    .then(routeA, cutA, routes.size(routeA))
                    .then(routeB, 0, cutB)
                    .end();
        }
    }

    /** Cross-exchange: swaps the segment that starts at cut A with the segment that starts at cut B. */
    private void crossExchange(int wantedEndA, int wantedEndB) {
        int endA = Math.min(wantedEndA, routes.size(routeA));
        int endB = Math.min(wantedEndB, routes.size(routeB));
        if (routeA != routeB) {
            proposal.keep(routeA, cutA).then(routeB, cutB, endB).endWith(routeA, endA);
            proposal.keep(routeB, cutB).then(routeA, cutA, endA).endWith(routeB, endB);
        } else if (endA <= cutB) {
            proposal.keep(routeA, cutA)
                    .then(routeA, cutB, endB)
                    .then(routeA, endA, cutB)
                    .then(routeA, cutA, endA)
                    .endWith(routeA, endB);
        } else if (endB <= cutA) {
            proposal.keep(routeA, cutB)
                    .then(routeA, cutA, endA)
                    .then(routeA, endB, cutA)
                    .then(routeA, cutB, endB)
                    .endWith(routeA, endA);
        }
    }

    /**
     * Joins the node before cut A to the node after cut B by reversing a segment. Within one route this is 2-opt, and
     * between two routes it is 2-opt* or cross-exchange with reversal.
     */
    private void reverse() {
        int cut = Math.min(cutB + 1, routes.size(routeB));
        if (routeA == routeB) {
            int low = Math.min(cutA, cut);
            int high = Math.max(cutA, cut);
            proposal.keep(routeA, low).thenReversed(routeA, low, high).endWith(routeA, high);
        } else if (random.below(2) == 0) {
            proposal.keep(routeA, cutA).thenReversed(routeB, 0, cut).end();
            proposal.keep(routeB, 0)
                    .thenReversed(routeA, cutA, routes.size(routeA))
                    .endWith(routeB, cut);
        } else {
            int from = Math.max(0, cut - 2 - random.lowBelow(SHORT_SEGMENT));
            int endA = Math.min(cutA + random.below(SHORT_SEGMENT), routes.size(routeA));
            proposal.keep(routeA, cutA).thenReversed(routeB, from, cut).endWith(routeA, endA);
            proposal.keep(routeB, from).thenReversed(routeA, cutA, endA).endWith(routeB, cut);
        }
    }
}
