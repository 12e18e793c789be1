package dev.ontime.solver.search;

import dev.ontime.solver.Run;
import dev.ontime.solver.fluid.Tariff;
import dev.ontime.solver.internal.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A first schedule that keeps steady jobs apart from erratic ones, as good schedules do. Local search is slow to find that
 * among many jobs. The jobs are lined up from steady to erratic, with each next one the cheapest to set up among those
 * near the front, and the line is cut so that every machine gets the room that its spread calls for.
 */
final class Grading {
    private static final int STEPS_BETWEEN_POLLS = 128;
    private static final int HALVINGS = 40;

    /** What passing over one job costs, as a share of the mean setup's excess over the least. Each is tried. */
    private static final double[] IMPATIENCE = {3e-3, 1e-3, 3e-4, 3e-5};

    private final Problem problem;
    private final Run run;

    Grading(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
    }

    /** The best of several lines by a tariff, which unlike risk does not mind a cut that misses by part of a job. */
    int[][] best(Tariff tariff) {
        double[] into = problem.cheapestSetupsInto();
        int[] graded = IntStream.range(0, problem.jobs())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        job -> problem.variance(job) / (problem.mean(job) + into[job] + 1e-100)))
                .mapToInt(Integer::intValue)
                .toArray();
        double excess = IntStream.range(1, graded.length)
                .mapToDouble(at -> problem.setup(graded[at - 1], graded[at]) - into[graded[at]])
                .average()
                .orElse(0);
        int[][] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (double impatience : IMPATIENCE) {
            int[][] sequences = cut(line(graded, impatience * excess));
            double charge = Arrays.stream(sequences)
                    .mapToDouble(jobs -> tariff.charge(problem.load(jobs), problem.variance(jobs)))
                    .sum();
            if (charge < least || best.length == 0) {
                least = charge;
                best = sequences;
            }
        }
        return best;
    }

    private int[] line(int[] graded, double perPlace) {
        int[] line = graded.clone();
        int[] places = IntStream.range(0, line.length).toArray();
        int last = problem.depot();
        for (int next = 0; next < line.length; next++) {
            if (next % STEPS_BETWEEN_POLLS == 0 && run.shouldStop()) {
                break;
            }
            int nearest = next;
            double least = Double.POSITIVE_INFINITY;
            for (int other = next; other < line.length && perPlace * places[other] < least; other++) {
                double cost = problem.setup(last, line[other]) + perPlace * places[other];
                if (cost < least) {
                    least = cost;
                    nearest = other;
                }
            }
            last = line[nearest];
            System.arraycopy(line, next, line, next + 1, nearest - next);
            System.arraycopy(places, next, places, next + 1, nearest - next);
            line[next] = last;
        }
        return line;
    }

    /** Finds the price of load at which the machines just take the whole line. */
    private int[][] cut(int[] line) {
        double low = -60;
        double high = 60;
        double unit = Math.sqrt(problem.totalVariance() / problem.machines());
        for (int round = 0; round < HALVINGS; round++) {
            double middle = (low + high) / 2;
            if (ends(line, Math.exp(middle) / unit)[problem.machines()] < line.length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int[] ends = ends(line, Math.exp(high) / unit);
        ends[problem.machines()] = line.length;
        return IntStream.range(0, problem.machines())
                .mapToObj(machine -> Arrays.copyOfRange(line, ends[machine], ends[machine + 1]))
                .toArray(int[][]::new);
    }

    /** Each machine takes jobs while the risk that they add is less than the price of their load. */
    private int[] ends(int[] line, double perLoad) {
        int[] ends = new int[problem.machines() + 1];
        int at = 0;
        for (int machine = 1; machine < ends.length; machine++) {
            double load = 0;
            double variance = 0;
            for (int last = problem.depot(); at < line.length; last = line[at++]) {
                double added = problem.arc(last, line[at]);
                variance += problem.variance(line[at]);
                if (problem.risk(load + added, variance) > problem.risk(load, variance) + perLoad * added) {
                    break;
                }
                load += added;
            }
            ends[machine] = at;
        }
        return ends;
    }
}
