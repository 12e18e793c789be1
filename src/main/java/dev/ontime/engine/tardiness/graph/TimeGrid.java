package dev.ontime.engine.tardiness.graph;

import dev.ontime.engine.core.Granularity;
import dev.ontime.engine.core.MachineType;
import dev.ontime.model.MachineTimes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The loads of one machine type in whole <i>ticks</i>. Every job and setup is rounded down, so a path's ticks understate its load,
 * and a job's cost at its tick is a lower bound. If the times are multiples of a unit that is not too fine, nothing is rounded.
 *
 * <p>The grid ends at a horizon. All later ends share the one tick after it, which is called the <i>tail</i>.
 */
public final class TimeGrid {

    static final int FORBIDDEN = 1 << 29;

    /** A finer grid than this would gain nothing, unless it is exact. */
    private static final int MOST_TICKS_PER_JOB = 64;

    /** With fewer ticks than this, rounding loses more than ignoring which job follows which. */
    private static final int FEWEST_TICKS_PER_JOB = 6;

    final MachineType type;

    /** The jobs that may run here. */
    final int[] jobs;

    final int horizon;

    /** Whether a job may end after the horizon. */
    final boolean hasTail;

    private final double tickLength;
    private final boolean isExact;

    /** The jobs of a family have the same setups. With a matrix, each job is a family. */
    final int[] familyOf;

    final int families;

    // In ticks: each job, the setups between families, and the end of each job if it is first.
    final int[] lengths;
    final int[][] setups;
    final int[] firstEnds;

    /** A job must take at least one tick, or the graph would have cycles. This many jobs were rounded up for that. */
    private int roundedUp;

    /**
     * @param longestLoad the horizon, as a load
     * @param hasTail false only if some optimal schedule is known to end by the horizon
     * @param mostArcs about how many arcs the coarse graph on this grid may have
     */
    TimeGrid(MachineType type, double longestLoad, boolean hasTail, double mostArcs) {
        this.type = type;
        this.hasTail = hasTail;
        jobs = IntStream.range(0, type.jobs()).filter(type::allows).toArray();
        familyOf = new int[type.jobs()];
        Map<Integer, Integer> numbers = new HashMap<>();
        Arrays.stream(jobs)
                .forEach(job ->
                        familyOf[job] = numbers.computeIfAbsent(type.times().setupRow(job), row -> numbers.size()));
        double meanJob = Arrays.stream(jobs).mapToDouble(type::mean).average().orElse(0) + Double.MIN_NORMAL;
        // The tables by tick also have entries for jobs that may not run here. Eight take the memory of one arc.
        double arcsOfJobs = 2.0 * jobs.length + (type.jobs() - jobs.length) / 8.0;
        double arcsPerTick = 1 + arcsOfJobs + Math.pow(numbers.size(), 2);
        boolean mergesFamilies =
                numbers.size() > 1 && mostArcs / arcsPerTick < FEWEST_TICKS_PER_JOB * longestLoad / meanJob;
        families = mergesFamilies ? 1 : numbers.size();
        if (mergesFamilies) {
            Arrays.fill(familyOf, 0);
            arcsPerTick = 2 + arcsOfJobs;
        }

        double finest = Math.max(longestLoad / Math.max(1, mostArcs / arcsPerTick), Double.MIN_NORMAL);
        double unit = mergesFamilies
                ? 0
                : new Granularity(Granularity.timesOf(type.instance(), List.of(type.times()))
                                .toArray(double[][]::new))
                        .unit();
        boolean fitsUnit = unit >= finest;
        double wanted = Math.max(finest, meanJob / MOST_TICKS_PER_JOB);
        tickLength = fitsUnit ? unit : unit > wanted / 8 ? unit * Math.ceil(wanted / unit) : wanted;
        horizon = (int) Math.ceil(longestLoad / tickLength);

        lengths = new int[type.jobs()];
        firstEnds = new int[type.jobs()];
        for (int job : jobs) {
            lengths[job] = ticksIn(type.mean(job) + (mergesFamilies ? type.cheapestSetupInto(job) : 0));
            firstEnds[job] = ticksIn(type.arc(type.depot(), job));
            roundedUp += lengths[job] == 0 || firstEnds[job] == 0 ? 1 : 0;
            lengths[job] = Math.max(1, lengths[job]);
            firstEnds[job] = Math.max(1, firstEnds[job]);
        }
        setups = new int[families][families];
        if (!mergesFamilies) {
            tabulateSetups();
        }
        isExact = fitsUnit && roundedUp == 0;
    }

    private int ticksIn(double time) {
        // The factor keeps a decimal that is a whole number of ticks from being rounded down to the one below.
        return time == Double.POSITIVE_INFINITY
                ? FORBIDDEN
                : (int) Math.min(horizon + 1, time / tickLength * (1 + 1e-13));
    }

    private void tabulateSetups() {
        int[] sample = new int[families];
        int[] sizes = new int[families];
        for (int job : jobs) {
            sample[familyOf[job]] = job;
            sizes[familyOf[job]]++;
        }
        MachineTimes times = type.times();
        for (int from = 0; from < families; from++) {
            for (int to = 0; to < families; to++) {
                double setup = times.setups().between(times.setupRow(sample[from]), times.setupRow(sample[to]));
                if (sizes[to] > 1) {
                    setups[from][to] = ticksIn(setup);
                } else {
                    // A job that is alone in its family is rounded together with its setup, which loses less.
                    int both = from == to ? FORBIDDEN : ticksIn(setup + type.mean(sample[to]));
                    setups[from][to] = both == FORBIDDEN ? both : Math.max(0, both - lengths[sample[to]]);
                }
            }
        }
    }

    /** Whether each path's ticks give its load exactly, up to the horizon. */
    public boolean isExact() {
        return isExact;
    }

    public MachineType type() {
        return type;
    }

    public double tickLength() {
        return tickLength;
    }

    public int tail() {
        return horizon + 1;
    }

    /** The tick at which a job ends, after another that ends at a given tick or after the depot; −1 if that is not allowed. */
    public int next(int tick, int last, int job) {
        if (!type.allows(job)) {
            return -1;
        }
        int end = last == type.depot() ? firstEnds[job] : tick + setups[familyOf[last]][familyOf[job]] + lengths[job];
        return end >= FORBIDDEN ? -1 : Math.min(end, tail());
    }

    /** A path that ends at this tick has at least this load. */
    public double leastLoad(int tick) {
        return Math.max(0, tick - roundedUp) * tickLength;
    }

    /** Whether a job may be the last on its machine. */
    boolean mayEnd(int job) {
        return type.setup(job, type.depot()) < Double.POSITIVE_INFINITY;
    }
}
