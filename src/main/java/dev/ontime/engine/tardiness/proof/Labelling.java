package dev.ontime.engine.tardiness.proof;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.engine.tardiness.graph.Completions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches the real paths of one machine type, with their true costs, by extending all partial paths one job at a time. A partial
 * path is a <i>label</i>. Only one thread may use an object.
 *
 * <p>Two rules prune labels. A job's cost never falls as the setups before it grow, and all other sums depend only on the set of jobs.
 * So of two labels with the same jobs and the same setups ahead of them, one with no more setup time and no more cost is at least as
 * good. And a label is dropped if its {@link Completions} show that it cannot end below the limit.
 *
 * <p>If more labels of one length are left than the width allows, it keeps the most promising, as a beam search does.
 */
public final class Labelling {

    /** Receives each path whose net cost is below the limit, and returns the limit from then on. The array is reused. */
    public interface Visitor {
        double visit(int[] path, int length, double cost, double netCost);
    }

    /** Sums that differ by less than this share are a tie. */
    private static final double TIE = 1e-12;

    private final MachineType type;
    private final JobCosts costs;
    private final @Nullable Completions completions;
    private final boolean breaksTies;
    private final int[] jobs;

    /** By job: a number that it shares with the jobs after which all setups are the same. */
    private final int[] groups;

    private final int[] path;

    // By length: the last job and the parent of each label, from which paths are read.
    private final List<int[]> lastJobs = new ArrayList<>();
    private final List<int[]> parents = new ArrayList<>();

    /** Without completions, no job may have a positive dual. */
    public Labelling(JobCosts costs, @Nullable Completions completions) {
        this.costs = costs.copy();
        this.completions = completions;
        type = costs.type();
        breaksTies = completions != null && completions.graph().breaksTies();
        jobs = IntStream.range(0, type.jobs()).filter(type::allows).toArray();
        groups = new int[type.jobs()];
        Arrays.stream(jobs).forEach(job -> groups[job] = 2 * type.times().setupRow(job) + (mayEnd(job) ? 1 : 0));
        path = new int[type.jobs()];
    }

    /** The greatest width that this much memory allows, for paths of about this many jobs. */
    public static int widthFor(long memory, int jobs, int length) {
        // Two levels are held at once, each up to twice the width, in arrays that may be half empty.
        return (int) Math.max(1, Math.min(1 << 24, memory / (8 * Level.bytesPerLabel(jobs) + 16L * length)));
    }

    private boolean mayEnd(int job) {
        return type.setup(job, type.depot()) < Double.POSITIVE_INFINITY;
    }

    /**
     * Visits the paths that cost less than the cutoff, and whose net cost is below the limit.
     *
     * @return a lower bound on the net cost of any such path that it has missed. That is infinite if it has missed none, and minus
     *     infinity if the work ran out
     */
    public double search(Duals duals, double firstLimit, double cutoff, int width, WorkBudget budget, Visitor visitor) {
        Level level = new Level(type.jobs());
        Level next = new Level(type.jobs());
        level.admit(type.depot(), 0, 0, -1, this::dominates);
        lastJobs.clear();
        parents.clear();
        double limit = firstLimit;
        double missed = Double.POSITIVE_INFINITY;
        while (level.count > 0) {
            next.clear();
            double widthLimit = Double.POSITIVE_INFINITY;
            for (int label = 0; label < level.count; label++) {
                if (level.cost(label) < cutoff && (lastJobs.isEmpty() || level.key(label) < limit)) {
                    int scored = extend(level, label, next, duals, Math.min(limit, widthLimit), cutoff);
                    if (!budget.spend(1 + jobs.length / 24 + scored / 3)) {
                        return Double.NEGATIVE_INFINITY;
                    }
                    if (next.count >= 2 * width) {
                        widthLimit = Math.min(widthLimit, next.keepBest(width));
                    }
                }
            }
            missed = Math.min(missed, widthLimit);
            lastJobs.add(Arrays.copyOf(next.lasts, next.count));
            parents.add(Arrays.copyOf(next.parents, next.count));
            limit = visitEnds(next, limit, visitor);
            Level used = level;
            level = next;
            next = used;
        }
        return missed < limit ? missed : Double.POSITIVE_INFINITY;
    }

    /** Returns how many extensions it has scored. */
    private int extend(Level level, int label, Level next, Duals duals, double limit, double cutoff) {
        int last = level.lasts[label];
        int scored = 0;
        for (int job : jobs) {
            if ((level.sets[label * level.words + (job >> 6)] >>> job & 1) != 0) {
                continue;
            }
            double setups = level.setups(label) + type.setup(last, job);
            int tick = completions == null ? 0 : completions.graph().grid().next(level.ticks[label], last, job);
            int node = completions == null || tick < 0 ? 0 : completions.nodeOf(job, tick);
            if (setups == Double.POSITIVE_INFINITY || (completions != null && node == 0)) {
                continue;
            }
            double dualSum = level.duals(label) + duals.job(job);
            next.prepare(level, label, job);
            double ahead = completions == null ? 0 : completions.after(node, next.sets, next.count * next.words);
            double leastOwn = completions == null ? 0 : completions.graph().costAt(node);
            if (level.cost(label) + leastOwn - dualSum + ahead < limit) {
                double processing = level.processing(label) + type.mean(job);
                double variance = level.variance(label) + type.variance(job);
                double third = level.third(label) + type.third(job);
                double cost = level.cost(label) + costs.at(job, processing + setups, processing, variance, third);
                double key = cost - dualSum + ahead;
                if (key < limit && cost < cutoff) {
                    next.setSums(setups, cost, key, processing, variance, third, dualSum);
                    next.admit(job, groups[job], tick, label, this::dominates);
                }
                scored++;
            }
        }
        return scored;
    }

    /**
     * A graph that breaks ties may hold only one of the optimal schedules with the least setup time. A label that merely ties with
     * a beginning of that schedule may have no way on in the graph, so it must not replace it. A label therefore has to be strictly
     * better than the other, or else be at the same node, from which both can go on in the same ways.
     */
    private boolean dominates(Level level, int label, int other) {
        double setups = level.setups(other);
        double cost = level.cost(other);
        if (level.setups(label) > setups * (1 + TIE) || level.cost(label) > cost * (1 + TIE)) {
            return false;
        }
        return !breaksTies
                || level.setups(label) < setups * (1 - TIE)
                || level.cost(label) < cost * (1 - TIE)
                || (level.lasts[label] == level.lasts[other] && level.ticks[label] == level.ticks[other]);
    }

    private double visitEnds(Level level, double firstLimit, Visitor visitor) {
        double limit = firstLimit;
        for (int label = 0; label < level.count; label++) {
            double netCost = level.cost(label) - level.duals(label);
            if (netCost < limit && mayEnd(level.lasts[label])) {
                for (int length = lastJobs.size(), at = label; length > 0; length--) {
                    path[length - 1] = lastJobs.get(length - 1)[at];
                    at = parents.get(length - 1)[at];
                }
                limit = visitor.visit(path, lastJobs.size(), level.cost(label), netCost);
            }
        }
        return limit;
    }
}
