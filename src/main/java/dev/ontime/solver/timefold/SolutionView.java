package dev.ontime.solver.timefold;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Schedule;
import dev.ontime.solver.timefold.binding.Tail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A user's solution as OnTime sees it: an instance, pins, and perhaps a schedule. It reads the lists as they stand at each call. */
final class SolutionView<S, E, V> {
    final Instance instance;

    private final S solution;
    private final BnbAdapter<S, E, V> adapter;

    /** The entities, by machine number. A machine may have none if there are more identical machines than jobs. */
    private final Map<Integer, E> entities = new LinkedHashMap<>();

    private final Map<Integer, V> values = new HashMap<>();

    SolutionView(BnbAdapter<S, E, V> adapter, S solution) {
        this.adapter = adapter;
        this.solution = solution;
        instance = adapter.instance(solution);
        for (V value : adapter.jobs(solution)) {
            if (values.put(adapter.numberOf(value, instance), value) != null) {
                throw new InvalidInputException(
                        "Two planning values have the job id '" + adapter.jobId(value) + "'; give each its own.");
            }
        }
        for (E entity : adapter.machines(solution)) {
            if (entities.put(adapter.positionOf(entity, instance), entity) != null) {
                throw new InvalidInputException(
                        "Two entities have the machine id '" + adapter.machineId(entity) + "'; give each its own.");
            }
        }
        checkNothingIsLeftOut();
    }

    private void checkNothingIsLeftOut() {
        for (int job = 0; job < instance.jobCount(); job++) {
            if (!values.containsKey(job)) {
                throw new InvalidInputException(
                        "The instance has the job '" + instance.job(job).id()
                                + "', but no planning value has that id; add one, or leave the job out.");
            }
        }
        IdentityHashMap<MachineTimes, Integer> held = new IdentityHashMap<>();
        entities.keySet().forEach(machine -> held.merge(instance.timesOn(machine), 1, Integer::sum));
        boolean hasSpares = entities.size() < instance.machines() && pins().areEmpty(instance.jobCount());
        for (int machine = 0; machine < instance.machines(); machine++) {
            if (!entities.containsKey(machine)
                    && !(hasSpares && held.getOrDefault(instance.timesOn(machine), 0) >= instance.jobCount())) {
                throw new InvalidInputException("The instance has the machine '"
                        + instance.machine(machine).id()
                        + "', but no entity has that id; add one, or leave the machine out.");
            }
        }
    }

    Pins pins() {
        BitSet all = new BitSet();
        all.set(0, instance.jobCount());
        List<List<Integer>> fronts = new ArrayList<>(Collections.nCopies(instance.machines(), List.of()));
        List<BitSet> ranges = new ArrayList<>(Collections.nCopies(instance.machines(), all));
        entities.forEach((machine, entity) -> {
            ListVariable variable = ListVariable.of(entity);
            List<Integer> jobs = Arrays.stream(jobsOf(entity)).boxed().toList();
            if (variable.isPinned(solution, entity)) {
                fronts.set(machine, jobs);
                ranges.set(machine, new BitSet());
                return;
            }
            int count = variable.pinnedUpTo(entity);
            if (count < 0 || count > jobs.size()) {
                throw new InvalidInputException("Machine '" + adapter.machineId(entity) + "' is pinned up to index "
                        + count + ", but has " + jobs.size() + " jobs; use 0 to " + jobs.size() + ".");
            }
            fronts.set(machine, jobs.subList(0, count));
            variable.rangeOf(solution, entity).ifPresent(range -> {
                BitSet allowed = new BitSet();
                values.forEach((job, value) -> allowed.set(job, range.test(value)));
                ranges.set(machine, allowed);
            });
        });
        return new Pins(fronts, ranges);
    }

    private int[] jobsOf(E entity) {
        return ListVariable.of(entity).<V>valuesOf(entity).stream()
                .mapToInt(value -> adapter.numberOf(value, instance))
                .toArray();
    }

    /** Empty while a job is unassigned, or stands where the instance or a value range does not allow it. */
    Optional<Schedule> schedule() {
        int[][] sequences = new int[instance.machines()][0];
        entities.forEach((machine, entity) -> sequences[machine] = jobsOf(entity));
        Schedule schedule;
        try {
            schedule = Schedule.of(instance, sequences);
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
        return Optional.of(schedule).filter(pins()::areKeptBy);
    }

    /** Where the user's model and the instance end a job at different times. Without a schedule there is nothing to compare. */
    Optional<String> disagreement() {
        return schedule()
                .flatMap(schedule -> JobEnds.disagreement(
                        Evaluation.of(instance, schedule),
                        job -> adapter.expectedEnd(solution, Objects.requireNonNull(values.get(job)))));
    }

    /** The changes that give the solution a schedule which keeps the pins. What stays the same at the front is left alone. */
    List<Tail> changesTo(Schedule schedule) {
        int[][] sequences = onEntities(schedule.sequences());
        List<Tail> tails = new ArrayList<>();
        entities.forEach((machine, entity) -> {
            int[] wanted = sequences[machine];
            int from = Arrays.mismatch(jobsOf(entity), wanted);
            if (from >= 0) {
                tails.add(ListVariable.of(entity)
                        .tail(
                                entity,
                                from,
                                Arrays.stream(wanted, from, wanted.length)
                                        .mapToObj(values::get)
                                        .toList()));
            }
        });
        return tails;
    }

    /** Moves the jobs of a machine without an entity to an identical machine that is idle. */
    private int[][] onEntities(int[][] sequences) {
        for (int machine = 0; machine < sequences.length; machine++) {
            if (sequences[machine].length > 0 && !entities.containsKey(machine)) {
                MachineTimes times = instance.timesOn(machine);
                int idle = entities.keySet().stream()
                        .filter(other -> sequences[other].length == 0
                                && instance.timesOn(other).equals(times))
                        .findFirst()
                        .orElseThrow();
                sequences[idle] = sequences[machine];
            }
        }
        return sequences;
    }

    /** Whether every schedule has the same objective in another instance, such as the one of an earlier step. */
    boolean hasSameObjectivesAs(Instance other) {
        return instance.equals(other)
                || (instance.jobs().equals(other.jobs())
                        && instance.goal() == other.goal()
                        && instance.commonDueDate().equals(other.commonDueDate())
                        && instance.law() == other.law()
                        && instance.paceSpread() == other.paceSpread()
                        && instance.machines() == other.machines()
                        && IntStream.range(0, other.machines())
                                .allMatch(machine -> instance.timesOn(machine).equals(other.timesOn(machine))));
    }
}
