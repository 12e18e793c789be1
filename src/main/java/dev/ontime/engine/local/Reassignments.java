package dev.ontime.engine.local;

import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Moves for unrelated machines, where each job is fast on only a few of them. A move takes a job to one of those
 * machines and inserts it at the cheapest position. Usually a second job is ejected to make room, and goes either to
 * the first job's old machine or to another machine on which it is fast (an ejection chain).
 */
final class Reassignments {
    private static final int MAX_CANDIDATE_ROUTES = 8;
    /** Stands for no position. Position 0 is the depot, so it never holds a job. */
    private static final int NONE = 0;

    private final Routes routes;
    private final ProposedMove proposal;
    private final FastRandom random;
    private final int candidateCount;

    /** For each job, the routes on which its mean time is shortest, fastest first. */
    private final int[][] fastestRoutes;

    Reassignments(Problem problem, Routes routes, ProposedMove proposal, FastRandom random) {
        this.routes = routes;
        this.proposal = proposal;
        this.random = random;
        candidateCount = Math.min(MAX_CANDIDATE_ROUTES, routes.count());
        fastestRoutes = IntStream.range(0, problem.jobs())
                .mapToObj(job -> IntStream.range(0, routes.count())
                        .boxed()
                        // The tie-break distributes the jobs over machines that are equally fast.
                        .sorted(Comparator.<Integer>comparingDouble(
                                        route -> routes.type(route).mean(job))
                                .thenComparingInt(route -> (route + job) % routes.count()))
                        .limit(candidateCount)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Writes a random move into the proposal, which must be empty. */
    void propose() {
        int job = random.below(fastestRoutes.length);
        int from = routes.routeOf(job);
        int to = random.below(16) == 0 ? random.below(routes.count()) : randomFastRoute(job);
        if (to == from) {
            removeAndInsert(from, routes.positionOf(job), job);
        } else if (routes.size(to) == 0 || random.below(4) == 0) {
            remove(job);
            removeAndInsert(to, NONE, job);
        } else {
            int ejectedPosition = 1 + random.below(routes.size(to));
            int ejected = routes.node(to, ejectedPosition);
            int ejectedTo = random.below(4) == 0 ? from : randomFastRoute(ejected);
            removeAndInsert(to, ejectedPosition, job);
            if (ejectedTo == from || ejectedTo == to) {
                removeAndInsert(from, routes.positionOf(job), ejected);
            } else {
                remove(job);
                removeAndInsert(ejectedTo, NONE, ejected);
            }
        }
    }

    private int randomFastRoute(int job) {
        return fastestRoutes[job][random.lowBelow(candidateCount)];
    }

    private void remove(int job) {
        int route = routes.routeOf(job);
        proposal.keep(route, routes.positionOf(job) - 1).endWith(route, routes.positionOf(job));
    }

    /**
     * Rebuilds a route without the job at {@code removedPosition}, which may be {@link #NONE}, and with {@code job}
     * inserted where it adds the least load.
     */
    private void removeAndInsert(int route, int removedPosition, int job) {
        int cut = bestCut(route, removedPosition, job);
        int source = routes.routeOf(job);
        int at = routes.positionOf(job);
        if (removedPosition == NONE) {
            proposal.keep(route, cut).then(source, at - 1, at).endWith(route, cut);
        } else if (cut < removedPosition) {
            proposal.keep(route, cut)
                    .then(source, at - 1, at)
                    .then(route, cut, removedPosition - 1)
                    .endWith(route, removedPosition);
        } else {
            proposal.keep(route, removedPosition - 1)
                    .then(route, removedPosition, cut)
                    .then(source, at - 1, at)
                    .endWith(route, cut);
        }
    }

    private int bestCut(int route, int removedPosition, int job) {
        MachineType type = routes.type(route);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cut = 0; cut <= routes.size(route); cut++) {
            if (removedPosition == NONE || cut != removedPosition) {
                int before = routes.node(route, cut);
                int after = routes.node(route, cut + 1 == removedPosition ? cut + 2 : cut + 1);
                double added = type.arc(before, job) + type.arc(job, after) - type.arc(before, after);
                best = added < least ? cut : best;
                least = added < least ? added : least;
            }
        }
        return best;
    }
}
