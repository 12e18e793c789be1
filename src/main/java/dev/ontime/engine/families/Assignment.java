package dev.ontime.engine.families;

import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The state of batch annealing: which machine runs each job, in no particular order. A machine's changeovers are those
 * of the shortest known walk through its families. The changes since the last {@link #keep} form the current move,
 * which can be undone.
 */
final class Assignment {
    private final Families families;
    private final MachineType[] types;
    private final WalkCache[] walks;
    private final int[] machineOf;

    // By machine and family: the jobs of the batch, and their number.
    private final int[][][] batches;
    private final int[][] counts;

    /** By job: its index in its batch. */
    private final int[] places;

    // By machine. The load leaves out the walk.
    private final long[] sets;
    private final double[] loads;
    private final double[] processing;
    private final double[] variances;
    private final double[] thirds;

    // By machine: the length of its walk and its risk, now and before the current move.
    private final double[] lengths;
    private final double[] risks;
    private final double[] lengthsBefore;
    private final double[] risksBefore;

    /** The current move, as pairs of a job and the machine that it has left. */
    private int[] log = new int[128];

    private int logged;
    private long steps;

    Assignment(Families families) {
        this.families = families;
        Problem problem = families.problem();
        types = problem.types().stream()
                .flatMap(type -> Collections.nCopies(type.count(), type).stream())
                .toArray(MachineType[]::new);
        walks = problem.types().stream()
                .map(type -> new WalkCache(families, type))
                .toArray(WalkCache[]::new);
        machineOf = new int[problem.jobs()];
        places = new int[problem.jobs()];
        batches = new int[types.length][families.count()][0];
        counts = new int[types.length][families.count()];
        sets = new long[types.length];
        loads = new double[types.length];
        processing = new double[types.length];
        variances = new double[types.length];
        thirds = new double[types.length];
        lengths = new double[types.length];
        risks = new double[types.length];
        lengthsBefore = new double[types.length];
        risksBefore = new double[types.length];
    }

    /** Starts over with each job on the machine given. That also clears the rounding errors in the sums. */
    void set(int[] machines) {
        Arrays.stream(counts).forEach(row -> Arrays.fill(row, 0));
        Arrays.fill(sets, 0);
        Stream.of(loads, processing, variances, thirds).forEach(sums -> Arrays.fill(sums, 0));
        for (int job = 0; job < machines.length; job++) {
            add(job, machines[job]);
        }
        IntStream.range(0, types.length).forEach(this::score);
        keep();
    }

    /** Moves a job, unless the machine may not run it. Both machines must be {@linkplain #score scored} afterwards. */
    void move(int job, int to) {
        if (allows(to, job)) {
            log = logged == log.length ? Arrays.copyOf(log, 2 * logged) : log;
            log[logged++] = job;
            log[logged++] = machineOf[job];
            shift(job, to);
        }
    }

    /** Ends the current move, and keeps it. */
    void keep() {
        logged = 0;
        System.arraycopy(lengths, 0, lengthsBefore, 0, lengths.length);
        System.arraycopy(risks, 0, risksBefore, 0, risks.length);
    }

    /** Ends the current move, and takes it back. */
    void undo() {
        for (; logged > 0; logged -= 2) {
            shift(log[logged - 2], log[logged - 1]);
        }
        System.arraycopy(lengthsBefore, 0, lengths, 0, lengths.length);
        System.arraycopy(risksBefore, 0, risks, 0, risks.length);
    }

    private void shift(int job, int to) {
        steps += 2;
        int from = machineOf[job];
        int family = families.of(job);
        int[] batch = batches[from][family];
        int last = batch[--counts[from][family]];
        batch[places[job]] = last;
        places[last] = places[job];
        sets[from] &= counts[from][family] == 0 ? ~(1L << family) : -1;
        addSums(job, from, -1);
        add(job, to);
    }

    private void add(int job, int to) {
        int family = families.of(job);
        if (counts[to][family] == batches[to][family].length) {
            batches[to][family] = Arrays.copyOf(batches[to][family], 4 + 2 * counts[to][family]);
        }
        places[job] = counts[to][family]++;
        batches[to][family][places[job]] = job;
        machineOf[job] = to;
        sets[to] |= 1L << family;
        addSums(job, to, 1);
    }

    private void addSums(int job, int machine, int sign) {
        MachineType type = types[machine];
        loads[machine] += sign * (type.mean(job) + families.within(type, families.of(job)));
        processing[machine] += sign * type.mean(job);
        variances[machine] += sign * type.variance(job);
        thirds[machine] += sign * type.third(job);
    }

    /** Works out a machine's walk and risk. */
    void score(int machine) {
        steps += 3;
        lengths[machine] = walks[types[machine].index()].through(sets[machine], counts[machine]).length;
        risks[machine] = sets[machine] == 0
                ? 0
                : types[machine]
                        .riskModel()
                        .risk(
                                loads[machine] + lengths[machine],
                                processing[machine],
                                Math.max(0, variances[machine]),
                                thirds[machine]);
    }

    double risk(int machine) {
        return risks[machine];
    }

    double totalRisk() {
        double total = 0;
        for (double risk : risks) {
            total += risk;
        }
        return total;
    }

    /** The factor by which the current move has raised a machine's risk. */
    double growth(int machine) {
        return (risks[machine] + Double.MIN_NORMAL) / (risksBefore[machine] + Double.MIN_NORMAL);
    }

    /** Whether two machines can each visit their families in some order. */
    boolean hasWalks(int one, int other) {
        return lengths[one] + lengths[other] < Double.POSITIVE_INFINITY;
    }

    /** How much longer a machine's walk would be, at least, if it visited this set of families. */
    double addedChangeovers(int machine, long set) {
        return set == sets[machine] ? 0 : walks[types[machine].index()].through(set).length - lengths[machine];
    }

    /** About how much risk a unit of changeover adds to a machine, on average. */
    double riskPerChangeover() {
        double sum = 0;
        for (int machine = 0; machine < types.length; machine++) {
            double step = 1e-3 * types[machine].stdDev(processing[machine], Math.max(0, variances[machine]));
            double later = types[machine]
                    .riskModel()
                    .risk(
                            loads[machine] + lengths[machine] + step,
                            processing[machine],
                            Math.max(0, variances[machine]),
                            thirds[machine]);
            sum += step > 0 && sets[machine] != 0 && later > risks[machine] ? (later - risks[machine]) / step : 0;
        }
        return sum / types.length;
    }

    /** The risk that a machine would have with a job more (sign 1) or less (sign −1), if its walk stayed the same. */
    double riskWith(int machine, int job, int sign) {
        steps += types.length / 8;
        MachineType type = types[machine];
        double mean = sign * type.mean(job);
        return riskWith(
                machine,
                mean + sign * families.within(type, families.of(job)),
                mean,
                sign * type.variance(job),
                sign * type.third(job));
    }

    /** The risk that a machine would have with these amounts added to its sums. */
    double riskWith(int machine, double load, double addedProcessing, double variance, double third) {
        steps += 2;
        return types[machine]
                .riskModel()
                .risk(
                        loads[machine] + lengths[machine] + load,
                        processing[machine] + addedProcessing,
                        Math.max(0, variances[machine] + variance),
                        thirds[machine] + third);
    }

    MachineType type(int machine) {
        return types[machine];
    }

    double variance(int machine) {
        return variances[machine];
    }

    int machines() {
        return types.length;
    }

    boolean allows(int machine, int job) {
        return types[machine].allows(job);
    }

    double mean(int job) {
        return types[machineOf[job]].mean(job);
    }

    /** The machine of each job. The result is not a copy. */
    int[] machineOf() {
        return machineOf;
    }

    long familiesOn(int machine) {
        return sets[machine];
    }

    int batchSize(int machine, int family) {
        return counts[machine][family];
    }

    int anyJob(int machine, int family, FastRandom random) {
        return jobOf(machine, family, random.below(counts[machine][family]));
    }

    int jobOf(int machine, int family, int place) {
        return batches[machine][family][place];
    }

    long takeWork() {
        long units = steps / 10;
        steps = 0;
        for (WalkCache cache : walks) {
            units += cache.takeWork();
        }
        return units;
    }

    /**
     * Orders each machine's jobs along its walk. A later visit to a family runs one job, and the first runs the rest.
     */
    List<Sequence> sequences() {
        List<Sequence> sequences = new ArrayList<>();
        for (int machine = 0; machine < types.length; machine++) {
            int[] walk = walks[types[machine].index()].through(sets[machine], counts[machine]).families;
            int[] left = counts[machine].clone();
            int[] visitsLeft = new int[left.length];
            Arrays.stream(walk).forEach(family -> visitsLeft[family]++);
            IntStream.Builder jobs = IntStream.builder();
            for (int family : walk) {
                for (visitsLeft[family]--; left[family] > visitsLeft[family]; ) {
                    jobs.add(batches[machine][family][--left[family]]);
                }
            }
            sequences.add(new Sequence(types[machine], jobs.build().toArray()));
        }
        return sequences;
    }
}
