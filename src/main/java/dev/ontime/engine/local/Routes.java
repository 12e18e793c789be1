package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The mutable schedule that local search works on. Each machine is a route, with the depot at position 0, its jobs from
 * position 1, and the depot again at the end. Prefix sums give the load and variance of any segment in constant time:
 * for example, {@code loadThrough} is the load up to and including a position.
 */
final class Routes {
    private final int depot;
    private final MachineType[] types;
    private final int[][] nodes;
    private final double[][] loadThrough;
    private final double[][] varianceThrough;

    /** The prefix sums of means and of third cumulants are maintained only for skewed times or a pace. */
    private final double[][] processingThrough;

    private final double[][] thirdThrough;
    private final Sums[] sums;
    private final int[] sizes;
    private final int[] routeOf;
    private final int[] positionOf;

    /** One route for each machine, in the order of {@link Problem#sequencesOf}. */
    Routes(Problem problem) {
        depot = problem.jobs();
        types = problem.types().stream()
                .flatMap(type -> Collections.nCopies(type.count(), type).stream())
                .toArray(MachineType[]::new);
        nodes = new int[types.length][0];
        loadThrough = new double[types.length][0];
        varianceThrough = new double[types.length][0];
        processingThrough = new double[types.length][0];
        thirdThrough = new double[types.length][0];
        sums = Stream.generate(Sums::new).limit(types.length).toArray(Sums[]::new);
        sizes = new int[types.length];
        routeOf = new int[problem.jobs()];
        positionOf = new int[problem.jobs()];
    }

    /** Replaces all routes by these sequences, which must be in the order of {@link Problem#sequencesOf}. */
    void load(List<Sequence> sequences) {
        for (int route = 0; route < count(); route++) {
            int[] jobs = sequences.get(route).jobs();
            set(route, jobs, jobs.length);
        }
    }

    /** Replaces a route's jobs by the first {@code size} entries of {@code jobs}, and recomputes its prefix sums. */
    void set(int route, int[] jobs, int size) {
        if (nodes[route].length < size + 2) {
            int capacity = size + size / 2 + 4;
            nodes[route] = new int[capacity];
            loadThrough[route] = new double[capacity];
            varianceThrough[route] = new double[capacity];
            processingThrough[route] = new double[capacity];
            thirdThrough[route] = new double[capacity];
        }
        MachineType type = types[route];
        int[] path = nodes[route];
        path[0] = depot;
        System.arraycopy(jobs, 0, path, 1, size);
        path[size + 1] = depot;
        sizes[route] = size;
        double load = 0;
        double variance = 0;
        for (int position = 1; position <= size + 1; position++) {
            load += type.arc(path[position - 1], path[position]);
            variance += type.variance(path[position]);
            loadThrough[route][position] = load;
            varianceThrough[route][position] = variance;
        }
        for (int position = 1; position <= size && !type.isNormal(); position++) {
            processingThrough[route][position] = processingThrough[route][position - 1] + type.mean(path[position]);
            thirdThrough[route][position] = thirdThrough[route][position - 1] + type.third(path[position]);
        }
        sums[route].load = load;
        sums[route].variance = variance;
        sums[route].processing = processingThrough[route][size];
        sums[route].third = thirdThrough[route][size];
        for (int position = 1; position <= size; position++) {
            routeOf[path[position]] = route;
            positionOf[path[position]] = position;
        }
    }

    int count() {
        return sizes.length;
    }

    MachineType type(int route) {
        return types[route];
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

    double processingThrough(int route, int position) {
        return processingThrough[route][position];
    }

    double thirdThrough(int route, int position) {
        return thirdThrough[route][position];
    }

    Sums sumsOf(int route) {
        return sums[route];
    }

    double loadOf(int route) {
        return loadThrough[route][sizes[route] + 1];
    }

    double varianceOf(int route) {
        return varianceThrough[route][sizes[route]];
    }

    Sequence sequence(int route) {
        return new Sequence(types[route], Arrays.copyOfRange(nodes[route], 1, sizes[route] + 1));
    }
}
