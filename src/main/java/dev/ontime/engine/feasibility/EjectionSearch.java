package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Looks for a schedule without forbidden steps by guided ejection search (Nagata and Bräysy, 2009). It is a heuristic,
 * and cannot prove that there is none.
 *
 * <p>The routes never contain a forbidden step, and the jobs that are not yet placed wait in a pool. A job's weight
 * rises each time that it cannot be inserted without ejecting others, and a job may eject others of no greater total
 * weight back into the pool. So the jobs that are hardest to place end up with priority. A job may also be inserted
 * together with <i>bridges</i>: other jobs that connect it to its neighbours on the route.
 */
final class EjectionSearch {
    private static final int POOLED = -1;

    private final int depot;
    private final MachineType[] types;
    private final int[][] routes;
    private final int[] routeOf;
    private final long[] weights;
    private final List<Integer> pool = new ArrayList<>();
    private final SplittableRandom random;

    /**
     * A place to insert at. The jobs at positions {@code from} (inclusive) to {@code to} (exclusive) of the route are
     * ejected, and {@code weight} is their total weight.
     */
    private record Gap(int route, int from, int to, long weight) {}

    /** @param start a sequence for every machine. Jobs that would take a forbidden step there start in the pool */
    EjectionSearch(Problem problem, List<Sequence> start, SplittableRandom random) {
        this.random = random;
        depot = problem.jobs();
        types = start.stream().map(Sequence::type).toArray(MachineType[]::new);
        routes = new int[types.length][];
        routeOf = new int[depot];
        weights = new long[depot];
        Arrays.fill(routeOf, POOLED);
        Arrays.fill(weights, 1);
        for (int route = 0; route < routes.length; route++) {
            routes[route] = allowedPart(types[route], start.get(route).jobs());
            for (int job : routes[route]) {
                routeOf[job] = route;
            }
        }
        IntStream.range(0, depot).filter(job -> routeOf[job] == POOLED).forEach(pool::add);
    }

    private int[] allowedPart(MachineType type, int[] jobs) {
        int[] kept = new int[jobs.length];
        int size = 0;
        for (int job : jobs) {
            if (StepGraph.allows(type, node(kept, size - 1), job)) {
                kept[size++] = job;
            }
        }
        while (size > 0 && !StepGraph.allows(type, kept[size - 1], depot)) {
            size--;
        }
        return Arrays.copyOf(kept, size);
    }

    /**
     * Continues the search until every job is placed. The effort limit interrupts it only between two moves, so it can
     * be resumed later.
     */
    Optional<Decision> resume(Effort effort) {
        while (!pool.isEmpty()) {
            effort.spend(placeOne());
        }
        return Optional.of(new Decision.Allowed(IntStream.range(0, routes.length)
                .mapToObj(route -> new Sequence(types[route], routes[route]))
                .toList()));
    }

    /** Tries to place a random job of the pool, and returns about how many steps it looked up. */
    private long placeOne() {
        Collections.swap(pool, random.nextInt(pool.size()), pool.size() - 1);
        int job = pool.remove(pool.size() - 1);
        int firstRoute = random.nextInt(routes.length);
        while (!types[firstRoute].allows(job)) {
            firstRoute = random.nextInt(routes.length);
        }
        int[] segment = {job};
        long lookups = 32;
        while (weights[job] > 1 && random.nextBoolean()) {
            segment = withBridge(segment, types[firstRoute]);
            lookups += depot;
        }
        long weight =
                Arrays.stream(segment).mapToLong(member -> weights[member]).sum();
        Gap best = new Gap(POOLED, 0, 0, weight + 1);
        for (int offset = 0; offset < routes.length && best.weight > 0; offset++) {
            int route = (firstRoute + offset) % routes.length;
            best = allowsWithin(types[route], segment) ? lightestGap(route, segment, best) : best;
            lookups += 2L * routes[route].length + segment.length;
        }
        weights[job] += best.weight > 0 ? 1 : 0;
        if (best.route == POOLED) {
            Arrays.stream(segment).forEach(pool::add);
        } else {
            replace(best, segment);
        }
        return lookups;
    }

    /**
     * Extends a segment by one job at a random end, if any job is allowed there. That job comes from the pool, or from
     * a route that has no forbidden step without it.
     */
    private int[] withBridge(int[] segment, MachineType type) {
        boolean before = random.nextBoolean();
        int end = before ? segment[0] : segment[segment.length - 1];
        IntPredicate fits = job -> before ? StepGraph.allows(type, job, end) : StepGraph.allows(type, end, job);
        List<Integer> bridges = new ArrayList<>();
        pool.stream().filter(fits::test).forEach(bridges::add);
        boolean searchRoutes = bridges.isEmpty() || random.nextInt(4) == 0;
        for (int route = 0; route < routes.length && searchRoutes; route++) {
            int[] jobs = routes[route];
            for (int at = 0; at < jobs.length; at++) {
                if (fits.test(jobs[at]) && StepGraph.allows(types[route], node(jobs, at - 1), node(jobs, at + 1))) {
                    bridges.add(jobs[at]);
                }
            }
        }
        if (bridges.isEmpty()) {
            return segment;
        }
        int bridge = bridges.get(random.nextInt(bridges.size()));
        if (routeOf[bridge] != POOLED) {
            int at = 0;
            while (routes[routeOf[bridge]][at] != bridge) {
                at++;
            }
            replace(new Gap(routeOf[bridge], at, at + 1, 0), new int[0]);
        }
        pool.remove(Integer.valueOf(bridge));
        int at = before ? 0 : segment.length;
        return spliced(segment, at, at, new int[] {bridge});
    }

    private static boolean allowsWithin(MachineType type, int[] segment) {
        for (int at = 1; at < segment.length; at++) {
            if (!StepGraph.allows(type, segment[at - 1], segment[at])) {
                return false;
            }
        }
        return type.allows(segment[0]);
    }

    /**
     * The gap of least weight for a segment on this route, with ties broken at random. Returns {@code bestSoFar} if no
     * gap is strictly lighter.
     */
    private Gap lightestGap(int route, int[] segment, Gap bestSoFar) {
        int[] jobs = routes[route];
        Gap best = bestSoFar;
        int ties = 0;
        int to = -1;
        long weight = 0;
        for (int from = jobs.length; from >= 0; from--) {
            if (StepGraph.allows(types[route], segment[segment.length - 1], node(jobs, from))) {
                to = from;
                weight = 0;
            } else if (to >= 0) {
                weight += weights[jobs[from]];
            }
            boolean isCandidate = to >= 0 && weight < bestSoFar.weight && weight <= best.weight;
            if (isCandidate && StepGraph.allows(types[route], node(jobs, from - 1), segment[0])) {
                ties = weight < best.weight ? 1 : ties + 1;
                best = random.nextInt(ties) == 0 ? new Gap(route, from, to, weight) : best;
            }
        }
        return best;
    }

    private void replace(Gap gap, int[] segment) {
        int[] jobs = routes[gap.route];
        for (int at = gap.from; at < gap.to; at++) {
            routeOf[jobs[at]] = POOLED;
            pool.add(jobs[at]);
        }
        for (int job : segment) {
            routeOf[job] = gap.route;
        }
        routes[gap.route] = spliced(jobs, gap.from, gap.to, segment);
    }

    private static int[] spliced(int[] jobs, int from, int to, int[] segment) {
        int[] result = Arrays.copyOf(jobs, jobs.length - (to - from) + segment.length);
        System.arraycopy(segment, 0, result, from, segment.length);
        System.arraycopy(jobs, to, result, from + segment.length, jobs.length - to);
        return result;
    }

    private int node(int[] jobs, int at) {
        return at < 0 || at == jobs.length ? depot : jobs[at];
    }
}
