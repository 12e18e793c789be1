package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;

/**
 * A move of the local search that has been described but not yet applied. It rebuilds up to three routes by
 * concatenating segments of the current routes. A <i>segment</i> is the jobs between two cuts, where cut p lies just
 * after position p.
 *
 * <p>A new route is described by {@link #keep}, any number of calls to {@link #then} or {@link #thenReversed}, and
 * finally {@link #end} or {@link #endWith}. If its segments come from machines of its own type, prefix sums give its
 * load and variance in constant time, and only {@link #apply} has to visit every job.
 */
final class ProposedMove {
    private static final int MAX_ROUTES = 3;
    private static final int MAX_SEGMENTS = 10;

    private final Routes routes;

    private final int[] targets = new int[MAX_ROUTES];
    private final Sums[] sums = {new Sums(), new Sums(), new Sums()};
    private final boolean normal;
    /** For each rebuilt route, the index in {@link #segments} at which its segments end. */
    private final int[] segmentsEnd = new int[MAX_ROUTES];
    /** Three entries for each segment: its current route, and the positions of its first and its last job. */
    private final int[] segments = new int[3 * MAX_SEGMENTS];

    private final int[][] rebuilt;
    private final int[] rebuiltSizes = new int[MAX_ROUTES];
    private int count;
    private int written;

    // The route that is being rebuilt: its type, its last node so far, and its sums.
    private MachineType type;
    private int last;
    private double load;
    private double variance;
    private double processing;
    private double third;

    ProposedMove(Problem problem, Routes routes) {
        type = problem.types().get(0);
        this.routes = routes;
        normal = problem.isNormal();
        rebuilt = new int[MAX_ROUTES][problem.jobs()];
    }

    void clear() {
        count = 0;
        written = 0;
    }

    /** Starts to rebuild a route, keeping its jobs up to a cut. */
    ProposedMove keep(int route, int cut) {
        targets[count] = route;
        type = routes.type(route);
        last = routes.node(route, cut);
        load = routes.loadThrough(route, cut);
        variance = routes.varianceThrough(route, cut);
        if (!normal) {
            processing = routes.processingThrough(route, cut);
            third = routes.thirdThrough(route, cut);
        }
        if (cut > 0) {
            recordSegment(route, 1, cut);
        }
        return this;
    }

    /** Appends the jobs between two cuts. */
    ProposedMove then(int route, int fromCut, int toCut) {
        if (fromCut < toCut) {
            if (routes.type(route).index() == type.index()) {
                append(route, fromCut, toCut, type.arc(last, routes.node(route, fromCut + 1)));
            } else {
                appendJobByJob(route, fromCut + 1, toCut);
            }
            last = routes.node(route, toCut);
            recordSegment(route, fromCut + 1, toCut);
        }
        return this;
    }

    /** Appends the jobs between two cuts in reverse order. Setups must be symmetric. */
    ProposedMove thenReversed(int route, int fromCut, int toCut) {
        if (fromCut < toCut) {
            int end = routes.node(route, fromCut + 1);
            if (routes.type(route).index() == type.index()) {
                append(route, fromCut, toCut, type.setup(last, routes.node(route, toCut)) + type.mean(end));
            } else {
                appendJobByJob(route, toCut, fromCut + 1);
            }
            last = end;
            recordSegment(route, toCut, fromCut + 1);
        }
        return this;
    }

    /** Appends a route's jobs after a cut, and ends the rebuilt route. */
    void endWith(int route, int cut) {
        then(route, cut, routes.size(route)).end();
    }

    void end() {
        Sums finished = sums[count];
        finished.load = load + type.arc(last, type.depot());
        finished.variance = variance;
        finished.processing = processing;
        finished.third = third;
        segmentsEnd[count++] = written;
    }

    private void append(int route, int fromCut, int toCut, double entryLoad) {
        load += entryLoad + (routes.loadThrough(route, toCut) - routes.loadThrough(route, fromCut + 1));
        variance += routes.varianceThrough(route, toCut) - routes.varianceThrough(route, fromCut);
        if (!normal) {
            processing += routes.processingThrough(route, toCut) - routes.processingThrough(route, fromCut);
            third += routes.thirdThrough(route, toCut) - routes.thirdThrough(route, fromCut);
        }
    }

    /**
     * Appends a segment from a machine of another type, whose prefix sums do not apply here. A forbidden step makes the
     * load infinite.
     */
    private void appendJobByJob(int route, int firstPosition, int lastPosition) {
        int step = firstPosition <= lastPosition ? 1 : -1;
        for (int at = firstPosition; at != lastPosition + step && load < Double.POSITIVE_INFINITY; at += step) {
            int job = routes.node(route, at);
            load += type.arc(last, job);
            variance += type.variance(job);
            if (!normal) {
                processing += type.mean(job);
                third += type.third(job);
            }
            last = job;
        }
    }

    private void recordSegment(int route, int firstPosition, int lastPosition) {
        segments[written] = route;
        segments[written + 1] = firstPosition;
        segments[written + 2] = lastPosition;
        written += 3;
    }

    /** How many routes the move rebuilds; 0 if nothing is proposed. */
    int count() {
        return count;
    }

    int route(int index) {
        return targets[index];
    }

    boolean isIdle(int index) {
        return segmentsEnd[index] == (index == 0 ? 0 : segmentsEnd[index - 1]);
    }

    Sums sums(int index) {
        return sums[index];
    }

    void apply() {
        int at = 0;
        for (int index = 0; index < count; index++) {
            int size = 0;
            for (; at < segmentsEnd[index]; at += 3) {
                int step = segments[at + 1] <= segments[at + 2] ? 1 : -1;
                for (int position = segments[at + 1]; position != segments[at + 2] + step; position += step) {
                    rebuilt[index][size++] = routes.node(segments[at], position);
                }
            }
            rebuiltSizes[index] = size;
        }
        for (int index = 0; index < count; index++) {
            routes.set(targets[index], rebuilt[index], rebuiltSizes[index]);
        }
    }
}
