package dev.ontime.solver.search;

import dev.ontime.solver.internal.Problem;
import java.util.Arrays;

/**
 * A schedule under change. Each machine is a route with the depot at position 0, its jobs from 1, and the depot again
 * at the end. Running sums give the load and variance of any stretch in constant time.
 */
final class Routes {
    private final Problem problem;
    private final int[][] nodes;
    private final double[][] loadThrough;
    private final double[][] varianceThrough;
    private final int[] sizes;
    private final int[] routeOf;
    private final int[] positionOf;

    Routes(Problem problem) {
        this.problem = problem;
        nodes = new int[problem.machines()][0];
        loadThrough = new double[problem.machines()][0];
        varianceThrough = new double[problem.machines()][0];
        sizes = new int[problem.machines()];
        routeOf = new int[problem.jobs()];
        positionOf = new int[problem.jobs()];
    }

    /** Takes over a schedule, in which idle machines may be anywhere or missing. */
    void load(int[][] sequences) {
        int route = 0;
        for (int[] jobs : sequences) {
            if (jobs.length > 0) {
                set(route++, jobs, jobs.length);
            }
        }
        while (route < count()) {
            set(route++, new int[0], 0);
        }
    }

    /** Gives a route the first {@code size} of these jobs. */
    void set(int route, int[] jobs, int size) {
        if (nodes[route].length < size + 2) {
            int capacity = size + size / 2 + 4;
            nodes[route] = new int[capacity];
            loadThrough[route] = new double[capacity];
            varianceThrough[route] = new double[capacity];
        }
        int[] path = nodes[route];
        path[0] = problem.depot();
        System.arraycopy(jobs, 0, path, 1, size);
        path[size + 1] = problem.depot();
        sizes[route] = size;
        double load = 0;
        double variance = 0;
        for (int position = 1; position <= size + 1; position++) {
            load += problem.arc(path[position - 1], path[position]);
            variance += problem.variance(path[position]);
            loadThrough[route][position] = load;
            varianceThrough[route][position] = variance;
        }
        for (int position = 1; position <= size; position++) {
            routeOf[path[position]] = route;
            positionOf[path[position]] = position;
        }
    }

    int count() {
        return sizes.length;
    }

    int size(int route) {
        return sizes[route];
    }

    int node(int route, int position) {
        return nodes[route][position];
    }

    int routeOf(int job) {
        return routeOf[job];
    }

    int positionOf(int job) {
        return positionOf[job];
    }

    double loadThrough(int route, int position) {
        return loadThrough[route][position];
    }

    double varianceThrough(int route, int position) {
        return varianceThrough[route][position];
    }

    double loadOf(int route) {
        return loadThrough[route][sizes[route] + 1];
    }

    double varianceOf(int route) {
        return varianceThrough[route][sizes[route]];
    }

    double makespan() {
        double longest = 0;
        for (int route = 0; route < count(); route++) {
            longest = Math.max(longest, loadOf(route));
        }
        return longest;
    }

    int[] sequence(int route) {
        return Arrays.copyOfRange(nodes[route], 1, sizes[route] + 1);
    }
}
