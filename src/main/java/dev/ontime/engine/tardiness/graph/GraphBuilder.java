package dev.ontime.engine.tardiness.graph;

import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the {@link PathGraph} of a grid, tick by tick. A changeover goes through two junctions, one for leaving a family and one
 * for entering the next, so that it needs an arc for each pair of families and not for each pair of jobs.
 *
 * <p>In the <i>coarse</i> graph, jobs of one family also follow each other through those junctions, so a job can follow itself. The
 * <i>fine</i> graph joins them directly, which takes more arcs but lets it leave out those that no optimal schedule needs.
 */
final class GraphBuilder {

    /** Two sums of costs that differ by less than this share are a tie. */
    private static final double TIE = 1e-12;

    private final TimeGrid grid;
    private final int jobCount;
    private final int[][] members;
    private final boolean isFine;
    private final boolean isMatrix;
    private final boolean comparesPairs;

    /** Each tick has a slot for each job, then one for leaving each family, then one for entering each. */
    private final int slots;

    /** By tick and job: the cost, which is infinite if the job may not end there. */
    private final double[] tickCosts;

    private final double cutoff;
    private final int @Nullable [] allowed;
    private final BitSet reached = new BitSet();
    private final IntStream.Builder nodeSlots = IntStream.builder();
    private final IntStream.Builder firstArcs = IntStream.builder();
    private int[] heads = new int[1024];
    private int arcs;
    private boolean hasArcToTail;

    /** @param coarse if given, the fine graph is built, with only the jobs and ticks that this graph still has */
    private GraphBuilder(TimeGrid grid, TickCosts costs, @Nullable PathGraph coarse, double cutoff) {
        this.grid = grid;
        this.cutoff = cutoff;
        jobCount = grid.type.jobs();
        members = IntStream.range(0, grid.families)
                .mapToObj(family -> Arrays.stream(grid.jobs)
                        .filter(job -> grid.familyOf[job] == family)
                        .toArray())
                .toArray(int[][]::new);
        isMatrix = grid.families == grid.jobs.length;
        isFine = coarse != null;
        comparesPairs = isFine && grid.isExact() && costs.isCertain();
        allowed = coarse == null ? null : coarse.index();
        slots = jobCount + 2 * grid.families;
        tickCosts = new double[(grid.tail() + 1) * jobCount];
    }

    /** Empty if the work runs out, or if it would have more arcs than allowed. */
    static Optional<PathGraph> build(
            TimeGrid grid,
            TickCosts costs,
            @Nullable PathGraph coarse,
            double cutoff,
            long mostArcs,
            WorkBudget budget) {
        GraphBuilder builder = new GraphBuilder(grid, costs, coarse, cutoff);
        builder.addSource();
        for (int tick = 1; tick <= grid.tail(); tick++) {
            for (int job : grid.jobs) {
                builder.tickCosts[tick * builder.jobCount + job] = costs.of(job, tick);
            }
            if (!budget.spend(1 + grid.jobs.length / costs.callsPerUnitOfWork())) {
                return Optional.empty();
            }
        }
        builder.addFirstJobs();
        for (int tick = 1; tick <= grid.horizon; tick++) {
            int before = builder.arcs;
            builder.addTick(tick);
            if (builder.arcs > mostArcs || !budget.spend(1 + (builder.arcs - before) / 12)) {
                return Optional.empty();
            }
        }
        return Optional.of(builder.finish());
    }

    private void addSource() {
        nodeSlots.add(-1);
        firstArcs.add(0);
    }

    private void addFirstJobs() {
        for (int job : grid.jobs) {
            addArcToJob(job, grid.firstEnds[job]);
        }
    }

    private void addTick(int tick) {
        int base = tick * slots;
        for (int slot = reached.nextSetBit(base);
                slot >= 0 && slot < base + slots;
                slot = reached.nextSetBit(slot + 1)) {
            nodeSlots.add(slot);
            firstArcs.add(arcs);
            hasArcToTail = false;
            int within = slot - base;
            if (within < jobCount) {
                leaveJob(within, tick);
            } else if (within < jobCount + grid.families) {
                leaveFamily(within - jobCount, tick);
            } else {
                for (int job : members[within - jobCount - grid.families]) {
                    addArcToJob(job, tick + grid.lengths[job]);
                }
            }
        }
    }

    private void leaveJob(int job, int tick) {
        int family = grid.familyOf[job];
        for (int next : isMatrix ? grid.jobs : isFine ? members[family] : new int[0]) {
            int end = tick + grid.setups[family][grid.familyOf[next]] + grid.lengths[next];
            if (next != job && !(comparesPairs && isWorseThanSwapped(job, tick, next, end))) {
                addArcToJob(next, end);
            }
        }
        if (!isMatrix && (!isFine || grid.families > 1)) {
            addArc(tick * slots + jobCount + family);
        }
    }

    /**
     * Two neighbours of one family can trade places without moving any other job. If that costs less, then no optimal schedule has
     * them in this order. If it costs the same, we keep the order with the shorter job first, and then the lower number. Each such
     * trade lowers the cost, or else the sum of the ends, or else the number of inversions. So trading must come to an end, at an
     * optimal schedule that has only the orders that we keep. The pair may be first or last, so the two jobs must also have
     * the same initial setup, and either both or neither may be last.
     */
    private boolean isWorseThanSwapped(int job, int tick, int next, int end) {
        if (end > grid.horizon
                || grid.familyOf[job] != grid.familyOf[next]
                || grid.firstEnds[job] - grid.lengths[job] != grid.firstEnds[next] - grid.lengths[next]
                || grid.firstEnds[job] >= grid.tail()
                || grid.firstEnds[next] >= grid.tail()
                || grid.mayEnd(job) != grid.mayEnd(next)) {
            return false;
        }
        int swappedTick = tick - grid.lengths[job] + grid.lengths[next];
        double given = tickCosts[tick * jobCount + job] + tickCosts[end * jobCount + next];
        double swapped = tickCosts[swappedTick * jobCount + next] + tickCosts[end * jobCount + job];
        if (!(Math.abs(given - swapped) <= TIE * given)) {
            return swapped < given;
        }
        return swappedTick < tick || (swappedTick == tick && next < job);
    }

    private void leaveFamily(int family, int tick) {
        for (int other = 0; other < grid.families; other++) {
            int start = tick + grid.setups[family][other];
            if (start < TimeGrid.FORBIDDEN && !(isFine && other == family)) {
                addArcAt(start, jobCount + grid.families + other);
            }
        }
    }

    private void addArcToJob(int job, int end) {
        if (end < TimeGrid.FORBIDDEN && isWanted(job, Math.min(end, grid.tail()))) {
            addArcAt(end, job);
        }
    }

    /** No cost is negative, so a job that costs as much as the cutoff by itself is in no better schedule. */
    private boolean isWanted(int job, int tick) {
        int at = tick * jobCount + job;
        return tickCosts[at] < cutoff && (allowed == null || allowed[at] > 0);
    }

    private void addArcAt(int tick, int slot) {
        if (tick <= grid.horizon) {
            addArc(tick * slots + slot);
        } else if (grid.hasTail && !hasArcToTail) {
            hasArcToTail = true;
            addArc(grid.tail() * slots);
        }
    }

    private void addArc(int slot) {
        if (arcs == heads.length) {
            heads = Arrays.copyOf(heads, arcs + arcs / 2);
        }
        heads[arcs++] = slot;
        reached.set(slot);
    }

    /**
     * The tail is a chain that offers each job once, at its cost just after the horizon. Whatever order a real path has there, the
     * chain holds the same jobs for no more.
     */
    private PathGraph finish() {
        int tailStart = grid.tail() * slots;
        int[] tailJobs = Arrays.stream(grid.jobs)
                .filter(job -> grid.hasTail && isWanted(job, grid.tail()))
                .toArray();
        for (int link = 0; link <= 2 * tailJobs.length; link++) {
            nodeSlots.add(tailStart + link);
            firstArcs.add(arcs);
            if (link < 2 * tailJobs.length) {
                addArc(tailStart + link + 1);
                if (link % 2 == 0) {
                    addArc(tailStart + link + 2);
                }
            }
        }
        firstArcs.add(arcs);
        int[] slotOf = nodeSlots.build().toArray();
        int[] numbers = new int[tailStart + 2 * tailJobs.length + 1];
        int[] jobs = new int[slotOf.length];
        int[] ticks = new int[slotOf.length];
        double[] costs = new double[slotOf.length];
        jobs[0] = PathGraph.JUNCTION;
        for (int node = 1; node < slotOf.length; node++) {
            int slot = slotOf[node];
            numbers[slot] = node;
            ticks[node] = Math.min(slot / slots, grid.tail());
            int within = slot - ticks[node] * slots;
            if (slot >= tailStart) {
                jobs[node] = within % 2 == 1 ? tailJobs[within / 2] : PathGraph.JUNCTION;
            } else {
                jobs[node] = within < jobCount ? within : PathGraph.JUNCTION;
            }
            costs[node] = jobs[node] == PathGraph.JUNCTION ? 0 : tickCosts[ticks[node] * jobCount + jobs[node]];
        }
        int[] numbered = new int[arcs];
        Arrays.setAll(numbered, arc -> numbers[heads[arc]]);
        return new PathGraph(
                grid, jobs, ticks, costs, firstArcs.build().toArray(), numbered, comparesPairs || !grid.hasTail);
    }
}
