package dev.ontime.engine.core;

import dev.ontime.model.Instance;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An instance as the algorithms see it: numbered jobs, and machines grouped into {@linkplain MachineType types}.
 *
 * <p>A {@link Schedule} identifies each machine by its position. The algorithms need only a machine's type, and work on
 * lists of {@link Sequence}s in any order. This class is the only one that translates between the two forms.
 */
public final class Problem {
    /** Arc lengths are tabulated only up to this many jobs. */
    private static final int MAX_JOBS_TABULATED = 1200;

    /** Arc lengths are tabulated only if the tables of all types together have at most this many entries. */
    private static final long MAX_ARCS_TABULATED = 4_000_000;

    private final Instance instance;
    private final List<MachineType> types;

    /** For each type, the positions of its machines in the instance. */
    private final int[][] positions;

    private final int machines;
    private final boolean certain;
    private final RelativeSpeeds speeds;

    public Problem(Instance instance) {
        this(instance, instance.dueDate());
    }

    /** The problem with a different due date, which may exceed the limit that the model puts on times. */
    public Problem(Instance instance, double dueDate) {
        this(instance, dueDate, groupEqualMachines(instance));
    }

    private static int[][] groupEqualMachines(Instance instance) {
        // Interchangeable machines share one object, so identity tells them apart without comparing their arrays.
        IdentityHashMap<MachineTimes, Integer> typeOf = new IdentityHashMap<>();
        List<IntStream.Builder> groups = new ArrayList<>();
        for (int machine = 0; machine < instance.machines(); machine++) {
            int type = typeOf.computeIfAbsent(instance.timesOn(machine), times -> groups.size());
            if (type == groups.size()) {
                groups.add(IntStream.builder());
            }
            groups.get(type).add(machine);
        }
        return groups.stream().map(group -> group.build().toArray()).toArray(int[][]::new);
    }

    /**
     * The problem with a given grouping into types: {@code positions[t]} lists the machines of type t. Tests use this
     * to put equal machines into different types, which must not change the optimum.
     */
    public Problem(Instance instance, double dueDate, int[][] positions) {
        this.instance = instance;
        this.positions = positions;
        int jobs = instance.jobCount();
        boolean tabulated =
                jobs <= MAX_JOBS_TABULATED && positions.length * (jobs + 1L) * (jobs + 1L) <= MAX_ARCS_TABULATED;
        List<MachineTimes> timesByType = Arrays.stream(positions)
                .map(group -> instance.timesOn(group[0]))
                .toList();
        IdentityHashMap<Setups, Supplier<SetupFacts>> facts = new IdentityHashMap<>();
        timesByType.stream()
                .collect(Collectors.groupingBy(MachineTimes::setups, IdentityHashMap::new, Collectors.toList()))
                .forEach((table, sharingTimes) -> facts.put(table, SetupFacts.lazily(jobs, sharingTimes)));
        types = IntStream.range(0, positions.length)
                .mapToObj(index -> new MachineType(
                        instance,
                        timesByType.get(index),
                        index,
                        Math.min(jobs, positions[index].length),
                        dueDate,
                        Objects.requireNonNull(facts.get(timesByType.get(index).setups())),
                        tabulated))
                .toList();
        certain = instance.isCertain();
        speeds = new RelativeSpeeds(types, jobs);
        machines = types.stream().mapToInt(MachineType::count).sum();
    }

    public Instance instance() {
        return instance;
    }

    public int jobs() {
        return instance.jobCount();
    }

    /** The numbers of all jobs, in a new array. */
    public int[] allJobs() {
        return IntStream.range(0, jobs()).toArray();
    }

    /** The number of machines: the sum of {@link MachineType#count} over all types. */
    public int machines() {
        return machines;
    }

    public List<MachineType> types() {
        return types;
    }

    /** The number of machines of each type, in a new array. */
    public int[] counts() {
        return types.stream().mapToInt(MachineType::count).toArray();
    }

    public RelativeSpeeds speeds() {
        return speeds;
    }

    /** Whether times are normal and there is no pace. */
    public boolean isNormal() {
        return types.get(0).isNormal();
    }

    /** Whether any machine's setup table has more than one row, so that setups can depend on the order of the jobs. */
    public boolean hasSetups() {
        return types.stream().anyMatch(type -> type.times().setups().rows() > 1);
    }

    /** Whether the machines are interchangeable, and may run the jobs in any order. */
    public boolean isUnrestricted() {
        return types.size() == 1 && !types.get(0).times().hasForbiddenSteps();
    }

    /**
     * An upper bound on the risk of every schedule whose risk is finite, doubled for safety. A lower bound above this
     * value therefore proves that every schedule has infinite risk.
     */
    public double mostFiniteRisk() {
        return 2
                * types.stream()
                        .mapToDouble(type -> type.count() * type.mostFiniteRisk())
                        .sum();
    }

    /** The single machine type, for methods that require identical machines. */
    public MachineType onlyType() {
        if (types.size() > 1) {
            throw new IllegalStateException("This method needs identical machines.");
        }
        return types.get(0);
    }

    /** Whether no job's time varies on any machine, so that every risk is 0 or infinite. */
    public boolean isCertain() {
        return certain;
    }

    /** Converts a schedule to {@link #machines()} sequences, ordered by type, with each type's busy machines first. */
    public List<Sequence> sequencesOf(Schedule schedule) {
        List<Sequence> sequences = new ArrayList<>();
        for (MachineType type : types) {
            Arrays.stream(positions[type.index()])
                    .mapToObj(position -> new Sequence(type, schedule.sequence(position)))
                    .sorted(Comparator.comparing(Sequence::isIdle))
                    .limit(type.count())
                    .forEachOrdered(sequences::add);
        }
        return sequences;
    }

    /** The run's incumbent as sequences. The run must have one. */
    public List<Sequence> bestOf(Run run) {
        return sequencesOf(run.best().orElseThrow().schedule());
    }

    /**
     * Converts sequences to a schedule, by giving each non-empty sequence to the next free machine of its type. Empty
     * sequences may be left out of the list.
     */
    public Schedule scheduleOf(List<Sequence> sequences) {
        int[][] byPosition = new int[instance.machines()][0];
        int[] used = new int[types.size()];
        for (Sequence sequence : sequences) {
            int type = sequence.type().index();
            if (!sequence.isIdle()) {
                byPosition[positions[type][used[type]++]] = sequence.jobs();
            }
        }
        return Schedule.of(instance, byPosition);
    }

    /**
     * The positions of a type's machines in the instance, in a new array. There may be more than
     * {@link MachineType#count}, which is capped at the number of jobs.
     */
    public int[] positionsOf(MachineType type) {
        return positions[type.index()].clone();
    }

    /** How many of these sequences each type has. */
    public int[] countsOf(List<Sequence> sequences) {
        int[] counts = new int[types.size()];
        sequences.forEach(sequence -> counts[sequence.type().index()]++);
        return counts;
    }
}
