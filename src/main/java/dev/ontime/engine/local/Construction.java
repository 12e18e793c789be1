package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.feasibility.Feasibility;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * First schedules, by "route first, cluster second" (Beasley, 1983). All jobs are put in one sequence, first by family and
 * then by nearest neighbour, and that sequence is cut into about equal loads. If machines differ or some steps are forbidden,
 * the rules of {@link GreedyStart} are used instead.
 */
public final class Construction {
    private static final int STEPS_BETWEEN_POLLS = 128;

    /** Nearest neighbour takes quadratic time. With more jobs than this, it is only tried once there is a schedule. */
    private static final int MOST_JOBS_NEAREST_FIRST = 2000;

    /** {@link GreedyStart#byEarliestFinish} may compare this many pairs of job and machine, which takes some hundredths of a second. */
    private static final double MOST_CHOICES = 4e6;

    private Construction() {}

    /** Offers at least one schedule whatever the limits, unless forbidden steps make one hard to find. */
    public static void offerFirstSchedules(Problem problem, Run run) {
        if (problem.isUnrestricted()) {
            cutLines(problem.onlyType(), run);
            return;
        }
        GreedyStart greedy = new GreedyStart(problem, run);
        List<Sequence> listed = greedy.byListScheduling();
        offerIfAllowed(problem, listed, run);
        if (run.best().isEmpty() && problem.jobs() > MOST_JOBS_NEAREST_FIRST) {
            Feasibility.tryBriefly(problem, run, listed).ifPresent(run::offer);
            if (run.best().isPresent()) {
                offerIfAllowed(problem, greedy.byNearestNeighbour(), run);
            }
            return;
        }
        List<Sequence> nearest = greedy.byNearestNeighbour();
        offerIfAllowed(problem, nearest, run);
        if (problem.isCertain() && (double) problem.jobs() * problem.jobs() * problem.machines() <= MOST_CHOICES) {
            offerIfAllowed(problem, greedy.byEarliestFinish(), run);
        }
        if (problem.jobs() == 1) {
            problem.types().forEach(type -> offerIfAllowed(problem, List.of(new Sequence(type, 0)), run));
        }
        if (run.best().isEmpty()) {
            Feasibility.tryBriefly(problem, run, nearest).ifPresent(run::offer);
        }
    }

    private static void offerIfAllowed(Problem problem, List<Sequence> sequences, Run run) {
        if (sequences.stream().allMatch(sequence -> sequence.load() < Double.POSITIVE_INFINITY)) {
            run.offer(problem.scheduleOf(sequences));
        }
    }

    /** If any job has variance, the last resort of putting all jobs on one machine has a finite risk. */
    private static void cutLines(MachineType type, Run run) {
        Instance instance = type.instance();
        int[] line = IntStream.range(0, type.jobs())
                .boxed()
                .sorted(Comparator.comparingInt(type.times()::setupRow))
                .mapToInt(Integer::intValue)
                .toArray();
        run.offer(Schedule.of(instance, cut(type, line)));
        if (type.times().setups().rows() > 1) {
            orderByNearestNeighbour(type, line, run);
            run.offer(Schedule.of(instance, cut(type, line)));
        }
        if (Double.isInfinite(run.bestObjective())) {
            run.offer(Schedule.of(instance, line));
        }
    }

    private static void orderByNearestNeighbour(MachineType type, int[] line, Run run) {
        int last = type.depot();
        for (int next = 0; next < line.length; next++) {
            if ((next + 1) % STEPS_BETWEEN_POLLS == 0 && run.shouldStop()) {
                return;
            }
            int nearest = next;
            double least = type.setup(last, line[next]);
            for (int other = next + 1; other < line.length && least > 0; other++) {
                double setup = type.setup(last, line[other]);
                if (setup < least) {
                    least = setup;
                    nearest = other;
                }
            }
            last = line[nearest];
            line[nearest] = line[next];
            line[next] = last;
        }
    }

    private static int[][] cut(MachineType type, int[] line) {
        double[] through = new double[line.length + 1];
        for (int at = 0; at < line.length; at++) {
            through[at + 1] = through[at] + type.arc(at == 0 ? type.depot() : line[at - 1], line[at]);
        }
        int machines = type.count();
        int[][] sequences = new int[machines][];
        int from = 0;
        for (int machine = 0; machine < machines; machine++) {
            int machinesLeft = machines - machine;
            double end = through[from] + (through[line.length] - through[from]) / machinesLeft;
            int to = from + 1;
            while (to <= line.length - machinesLeft && (through[to] + through[to + 1]) / 2 <= end) {
                to++;
            }
            to = machinesLeft == 1 ? line.length : to;
            sequences[machine] = Arrays.copyOfRange(line, from, to);
            from = to;
        }
        return sequences;
    }
}
