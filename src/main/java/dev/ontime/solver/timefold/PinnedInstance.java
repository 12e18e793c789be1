package dev.ontime.solver.timefold;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Builds an instance whose schedules correspond exactly to those of the original that keep some {@link Pins}, with the
 * same objectives.
 *
 * <p>Its jobs are <i>blocks</i> of the original jobs. A job that is not pinned is a block of its own. A pinned block
 * may run only on its machine, either first or directly after the previous pinned block. Under the normal law, all
 * pinned jobs of a machine form one block, and the setups between them count as its initial setup. Under skew, the sum
 * of two jobs does not have the distribution of a single job, so each pinned job is a block. The same holds under a goal that gives
 * each job a cost of its own.
 */
final class PinnedInstance {
    private static final int FREE = -1;

    /**
     * @param isFirst whether it starts its machine. A pinned block that does not must follow the previous block in the
     * list
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Block(int[] jobs, int machine, boolean isFirst) {
        int first() {
            return jobs[0];
        }

        int last() {
            return jobs[jobs.length - 1];
        }
    }

    private final Instance original;
    private final Pins pins;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Job> jobs;
    private final IdentityHashMap<Setups, Setups> tables = new IdentityHashMap<>();

    /** The pins must have no {@link #fault}. */
    PinnedInstance(Instance original, Pins pins) {
        this.original = original;
        this.pins = pins;
        BitSet pinned = new BitSet();
        for (int machine = 0; machine < original.machines(); machine++) {
            int[] front = pins.fronts().get(machine).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            int size = original.law() == TimeLaw.NORMAL && !original.goal().isByJob() ? front.length : 1;
            for (int at = 0; at < front.length; at += size) {
                blocks.add(new Block(Arrays.copyOfRange(front, at, at + size), machine, at == 0));
            }
            Arrays.stream(front).forEach(pinned::set);
        }
        IntStream.range(0, original.jobCount())
                .filter(job -> !pinned.get(job))
                .forEach(job -> blocks.add(new Block(new int[] {job}, FREE, false)));
        jobs = blocks.stream().map(this::jobOf).toList();
    }

    /** The reason why no schedule keeps the pins, if one can be seen without a search. */
    static Optional<String> fault(Instance instance, Pins pins) {
        BitSet placed = new BitSet();
        for (int machine = 0; machine < instance.machines(); machine++) {
            MachineTimes times = instance.timesOn(machine);
            List<Integer> front = pins.fronts().get(machine);
            for (int at = 0; at < front.size(); at++) {
                int job = front.get(at);
                if ((at == 0 ? times.initialSetup(job) : times.setup(front.get(at - 1), job)) == Setups.FORBIDDEN) {
                    return Optional.of(
                            "Job '" + instance.job(job).id() + "' is pinned where it may not run on machine '"
                                    + instance.machine(machine).id() + "'.");
                }
                placed.set(job);
            }
            pins.ranges().get(machine).stream().filter(times::allows).forEach(placed::set);
        }
        int unplaced = placed.nextClearBit(0);
        return unplaced < instance.jobCount()
                ? Optional.of("The pins and value ranges leave no machine that may run job '"
                        + instance.job(unplaced).id() + "'.")
                : Optional.empty();
    }

    Instance build() {
        Instance.Builder builder = Instance.builder();
        original.commonDueDate().ifPresent(builder::dueDate);
        return builder.name(original.name())
                .goal(original.goal())
                .law(original.law())
                .paceSpread(original.paceSpread())
                .addJobs(jobs)
                .machines(IntStream.range(0, original.machines())
                        .mapToObj(this::machineAt)
                        .toList())
                .build();
    }

    /** A pinned block is a family of its own, so that a table by family can tell it apart. */
    private Job jobOf(Block block) {
        Job first = original.job(block.first());
        if (block.machine() == FREE) {
            return first.inFamily("free " + first.family().orElse(""))
                    .onlyOn(IntStream.range(0, original.machines())
                            .filter(machine -> pins.ranges().get(machine).get(block.first())
                                    && original.timesOn(machine).allows(block.first()))
                            .mapToObj(machine -> original.machine(machine).id())
                            .toList());
        }
        MachineTimes times = original.timesOn(block.machine());
        JobTime time = JobTime.withVariance(
                sumInOrder(Arrays.stream(block.jobs()).mapToDouble(times::mean)),
                sumInOrder(Arrays.stream(block.jobs()).mapToDouble(times::variance)));
        Job pinned = Job.withTimes(
                        first.id(), Map.of(original.machine(block.machine()).id(), time))
                .inFamily("pinned " + first.id())
                .withWeight(first.weight());
        // Due dates and weights count only where a block is a single job.
        return first.dueDate().isPresent() ? pinned.withDueDate(first.dueDate().getAsDouble()) : pinned;
    }

    private MachineSpec machineAt(int position) {
        MachineSpec given = original.machine(position);
        MachineTimes times = original.timesOn(position);
        boolean hasFront = !pins.fronts().get(position).isEmpty();
        MachineSpec spec = MachineSpec.named(given.id())
                .withSpeed(given.speed())
                .withReadyTime(given.readyTime())
                .withBreaks(times.breaks())
                .withSetups(tables.computeIfAbsent(times.setups(), this::tableFrom))
                .withInitialSetups(blocks.stream()
                        .mapToDouble(block ->
                                (hasFront ? block.isFirst() && block.machine() == position : block.machine() == FREE)
                                        ? firstSetup(times, block)
                                        : Setups.FORBIDDEN)
                        .toArray())
                .withFinalSetups(blocks.stream()
                        .mapToDouble(block -> times.finalSetup(block.last()))
                        .toArray());
        return given.availableUntil().isPresent()
                ? spec.withAvailableUntil(given.availableUntil().getAsDouble())
                : spec;
    }

    private static double firstSetup(MachineTimes times, Block block) {
        int[] order = block.jobs();
        return sumInOrder(IntStream.range(0, order.length)
                .mapToDouble(at -> at == 0 ? times.initialSetup(order[0]) : times.setup(order[at - 1], order[at])));
    }

    /**
     * Adds from left to right, as the evaluator does along a machine, whereas {@link DoubleStream#sum} compensates for rounding. A
     * block comes first on its machine, so a schedule of blocks then has the same sums as the original, to the last bit.
     */
    private static double sumInOrder(DoubleStream terms) {
        return terms.reduce(0, Double::sum);
    }

    /** Machines that shared a table share its translation, and so can stay one type. */
    private Setups tableFrom(Setups table) {
        boolean byJob = table.kind() == Setups.Kind.MATRIX;
        Map<String, Integer> firstOfRow = new LinkedHashMap<>();
        for (int block = 0; block < jobs.size(); block++) {
            firstOfRow.putIfAbsent(
                    byJob ? jobs.get(block).id() : jobs.get(block).family().orElseThrow(), block);
        }
        int[] members = firstOfRow.values().stream().mapToInt(Integer::intValue).toArray();
        int[] columns = Arrays.stream(members)
                .map(block -> rowOf(table, blocks.get(block).first()))
                .toArray();
        double[][] times = new double[members.length][members.length];
        for (int from = 0; from < members.length; from++) {
            int row = rowOf(table, blocks.get(members[from]).last());
            for (int to = 0; to < members.length; to++) {
                Block next = blocks.get(members[to]);
                boolean mayFollow =
                        from == to || next.machine() == FREE || (!next.isFirst() && members[to] == members[from] + 1);
                // The table lacks a pair only if its machines may not run one of the two jobs, so any time will do.
                double time = row < 0 || columns[to] < 0 ? 0 : table.between(row, columns[to]);
                times[from][to] = !mayFollow ? Setups.FORBIDDEN : Double.isNaN(time) ? 0 : time;
            }
        }
        return byJob ? Setups.matrix(times) : Setups.byFamily(List.copyOf(firstOfRow.keySet()), times);
    }

    private int rowOf(Setups table, int job) {
        return switch (table.kind()) {
            case NONE -> 0;
            case MATRIX -> job;
            case FAMILY -> table.families().indexOf(original.job(job).family().orElse(""));
        };
    }

    /** The blocks of each machine, for a schedule of the original that keeps the pins. */
    int[][] inBlocks(Schedule schedule) {
        int[] blockAt = new int[original.jobCount()];
        Arrays.fill(blockAt, -1);
        IntStream.range(0, blocks.size())
                .forEach(block -> blockAt[blocks.get(block).first()] = block);
        return Arrays.stream(schedule.sequences())
                .map(order -> Arrays.stream(order)
                        .map(job -> blockAt[job])
                        .filter(block -> block >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    Schedule inJobs(Schedule ofBlocks) {
        return Schedule.of(
                original,
                Arrays.stream(ofBlocks.sequences())
                        .map(order -> Arrays.stream(order)
                                .flatMap(
                                        block -> Arrays.stream(blocks.get(block).jobs()))
                                .toArray())
                        .toArray(int[][]::new));
    }
}
