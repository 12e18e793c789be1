package dev.ontime.engine.tardiness.proof;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Simplex;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.tardiness.graph.Relaxation;
import dev.ontime.engine.tardiness.graph.TimeGrid;
import dev.ontime.engine.tardiness.local.DueDateRule;
import dev.ontime.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A solution of the master problem, seen as a distribution over where and when each job ends. */
final class LpSolution {

    private static final double LEAST_AMOUNT = 1e-4;

    /** A job ends at a tick on a machine type, to some extent. */
    private record End(int tick, int type, double amount, double cost) {}

    private final Relaxation relaxation;
    private final int types;

    /** By job, in the order of {@link Branch#positionOf}. */
    private final List<List<End>> ends = new ArrayList<>();

    /** The paths that it takes more than half of. */
    private final List<Sequence> mainPaths = new ArrayList<>();

    LpSolution(Master master) {
        relaxation = master.relaxation();
        Problem problem = relaxation.problem();
        types = problem.types().size();
        IntStream.range(0, problem.jobs()).forEach(job -> ends.add(new ArrayList<>()));
        Simplex program = master.generation().program();
        Columns columns = master.generation().columns();
        for (int position = 0; position < problem.jobs() + types; position++) {
            int column = program.column(position);
            if (column >= 0 && program.primalValue(position) > LEAST_AMOUNT) {
                add(columns.type(column), columns.path(column), program.primalValue(position));
            }
        }
        ends.forEach(list -> list.sort(Comparator.comparingLong(this::positionOf)));
    }

    private void add(int type, int[] path, double amount) {
        TimeGrid grid = relaxation.graph(type).grid();
        if (amount > 0.5) {
            mainPaths.add(new Sequence(grid.type(), path));
        }
        int tick = 0;
        int last = grid.type().depot();
        for (int job : path) {
            tick = tick == grid.tail() ? tick : grid.next(tick, last, job);
            ends.get(job).add(new End(tick, type, amount, relaxation.costAt(type, job, tick)));
            last = job;
        }
    }

    private long positionOf(End end) {
        return Branch.positionOf(end.type, end.tick, types);
    }

    /** For each job that ends in more than one place, the most promising way to separate those places; best first. */
    List<Branch> branches(double costPerTick) {
        List<Branch> branches = new ArrayList<>();
        for (int job = 0; job < ends.size(); job++) {
            List<End> list = ends.get(job);
            double all = list.stream().mapToDouble(End::amount).sum();
            double sum = list.stream()
                    .mapToDouble(end -> end.amount * measure(end, costPerTick))
                    .sum();
            double amountBefore = 0;
            double sumBefore = 0;
            Branch best = null;
            for (int at = 1; at < list.size(); at++) {
                End end = list.get(at - 1);
                amountBefore += end.amount;
                sumBefore += end.amount * measure(end, costPerTick);
                // This is the share before, times the share after, times the distance between their means.
                double score =
                        Math.abs(sum * amountBefore / all - sumBefore) + 1e-9 * amountBefore * (all - amountBefore);
                long position = positionOf(end);
                long nextPosition = positionOf(list.get(at));
                if (position < nextPosition && (best == null || score > best.score())) {
                    best = new Branch(job, (position + nextPosition) / 2, score);
                }
            }
            if (best != null) {
                branches.add(best);
            }
        }
        branches.sort(Comparator.comparingDouble(branch -> -branch.score()));
        return branches;
    }

    private static double measure(End end, double costPerTick) {
        return end.cost + costPerTick * end.tick;
    }

    /**
     * Rounds the solution to a schedule. That is its main paths if they form one. Otherwise it uses list scheduling in the order of the jobs' mean starts. If each job ends in one place
     * and there are no setups, no job ends later than it does here.
     */
    Optional<Schedule> rounded() {
        Problem problem = relaxation.problem();
        int[] covered = mainPaths.stream()
                .flatMapToInt(path -> Arrays.stream(path.jobs()))
                .sorted()
                .toArray();
        int[] used = problem.countsOf(
                mainPaths.stream().filter(path -> !path.isIdle()).toList());
        if (Arrays.equals(covered, problem.allJobs())
                && mainPaths.stream()
                        .allMatch(path -> Double.isFinite(path.load())
                                && used[path.type().index()] <= path.type().count())) {
            return Optional.of(problem.scheduleOf(mainPaths));
        }
        int[] typeOf = new int[problem.jobs()];
        double[] starts = new double[problem.jobs()];
        for (int job = 0; job < starts.length; job++) {
            if (ends.get(job).isEmpty()) {
                return Optional.empty();
            }
            double all = ends.get(job).stream().mapToDouble(End::amount).sum();
            for (End end : ends.get(job)) {
                TimeGrid grid = relaxation.graph(end.type).grid();
                starts[job] += end.amount
                        / all
                        * (grid.leastLoad(end.tick)
                                - (end.tick == grid.tail() ? 0 : grid.type().mean(job)));
            }
            typeOf[job] = Collections.max(ends.get(job), Comparator.comparingDouble(End::amount)).type;
        }
        int[] order = IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> starts[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        return DueDateRule.inOrder(problem, order, (job, type) -> typeOf[job] == type);
    }
}
