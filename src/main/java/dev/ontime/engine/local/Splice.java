package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;

/**
 * A proposed move: up to three routes, each rebuilt from stretches of the present ones. A stretch is the jobs between
 * two cuts, where cut p lies after position p. Between machines of one type, running sums give the new loads and
 * variances in constant time, and only {@link #apply} touches every job.
 */
final class Splice {
    private static final int MOST_ROUTES = 3;
    private static final int MOST_STRETCHES = 10;

    private final Routes routes;

    private final int[] targets = new int[MOST_ROUTES];
    private final Sums[] sums = {new Sums(), new Sums(), new Sums()};
    private final boolean normal;
    private final int[] stretchesEnd = new int[MOST_ROUTES];
    private final int[] stretches = new int[3 * MOST_STRETCHES];
    private final int[][] rebuilt;
    private final int[] rebuiltSizes = new int[MOST_ROUTES];
    private int count;
    private int written;

    // The route that is being rebuilt: its type, its last node so far, and its sums.
    private MachineType type;
    private int last;
    private double load;
    private double variance;
    private double work;
    private double third;

    Splice(Problem problem, Routes routes) {
        type = problem.types().get(0);
        this.routes = routes;
        normal = problem.isNormal();
        rebuilt = new int[MOST_ROUTES][problem.jobs()];
    }

    void clear() {
        count = 0;
        written = 0;
    }

    /** Starts to rebuild a route, keeping its jobs up to a cut. */
    Splice keep(int route, int cut) {
        targets[count] = route;
        type = routes.type(route);
        last = routes.node(route, cut);
        load = routes.loadThrough(route, cut);
        variance = routes.varianceThrough(route, cut);
        if (!normal) {
            work = routes.workThrough(route, cut);
            third = routes.thirdThrough(route, cut);
        }
        if (cut > 0) {
            note(route, 1, cut);
        }
        return this;
    }

    /** Appends the jobs between two cuts. */
    Splice then(int route, int fromCut, int toCut) {
        if (fromCut < toCut) {
            if (routes.type(route).index() == type.index()) {
                append(route, fromCut, toCut, type.arc(last, routes.node(route, fromCut + 1)));
            } else {
                appendJobByJob(route, fromCut + 1, toCut);
            }
            last = routes.node(route, toCut);
            note(route, fromCut + 1, toCut);
        }
        return this;
    }

    /** Appends the jobs between two cuts backwards. Setups must be symmetric. */
    Splice thenReversed(int route, int fromCut, int toCut) {
        if (fromCut < toCut) {
            int end = routes.node(route, fromCut + 1);
            if (routes.type(route).index() == type.index()) {
                append(route, fromCut, toCut, type.setup(last, routes.node(route, toCut)) + type.mean(end));
            } else {
                appendJobByJob(route, toCut, fromCut + 1);
            }
            last = end;
            note(route, toCut, fromCut + 1);
        }
        return this;
    }

    /** Appends a route's jobs after a cut, and ends the rebuilt route. */
    void endWith(int route, int cut) {
        then(route, cut, routes.size(route)).end();
    }

    void end() {
        Sums ended = sums[count];
        ended.load = load + type.arc(last, type.depot());
        ended.variance = variance;
        ended.processing = work;
        ended.third = third;
        stretchesEnd[count++] = written;
    }

    private void append(int route, int fromCut, int toCut, double entry) {
        load += entry + (routes.loadThrough(route, toCut) - routes.loadThrough(route, fromCut + 1));
        variance += routes.varianceThrough(route, toCut) - routes.varianceThrough(route, fromCut);
        if (!normal) {
            work += routes.workThrough(route, toCut) - routes.workThrough(route, fromCut);
            third += routes.thirdThrough(route, toCut) - routes.thirdThrough(route, fromCut);
        }
    }

    /** Running sums hold only for their own type of machine. A step that is not allowed makes the load infinite. */
    private void appendJobByJob(int route, int firstPosition, int lastPosition) {
        int step = firstPosition <= lastPosition ? 1 : -1;
        for (int at = firstPosition; at != lastPosition + step && load < Double.POSITIVE_INFINITY; at += step) {
            int job = routes.node(route, at);
            load += type.arc(last, job);
            variance += type.variance(job);
            if (!normal) {
                work += type.mean(job);
                third += type.third(job);
            }
            last = job;
        }
    }

    private void note(int route, int firstPosition, int lastPosition) {
        stretches[written] = route;
        stretches[written + 1] = firstPosition;
        stretches[written + 2] = lastPosition;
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
        return stretchesEnd[index] == (index == 0 ? 0 : stretchesEnd[index - 1]);
    }

    Sums sums(int index) {
        return sums[index];
    }

    void apply() {
        int at = 0;
        for (int index = 0; index < count; index++) {
            int size = 0;
            for (; at < stretchesEnd[index]; at += 3) {
                int step = stretches[at + 1] <= stretches[at + 2] ? 1 : -1;
                for (int position = stretches[at + 1]; position != stretches[at + 2] + step; position += step) {
                    rebuilt[index][size++] = routes.node(stretches[at], position);
                }
            }
            rebuiltSizes[index] = size;
        }
        for (int index = 0; index < count; index++) {
            routes.set(targets[index], rebuilt[index], rebuiltSizes[index]);
        }
    }
}
