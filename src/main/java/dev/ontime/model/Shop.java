package dev.ontime.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An instance's machines, checked against its jobs and against the limits. */
final class Shop {
    private final int count;

    /** Empty if the machines were given as a count. They are then called 1, 2 and so on. */
    private final List<MachineSpec> named;

    private final Map<String, Integer> indexOfId = new HashMap<>();

    /** By machine, or a single entry for all. */
    private final MachineTimes[] times;

    private final Map<MachineTimes, MachineTimes> distinct = new HashMap<>();
    private final boolean plain;
    private final boolean setupsDiffer;
    private final boolean hasBreaks;

    Shop(int count, List<MachineSpec> named, List<Job> jobs, MachineTimes.Defaults defaults) {
        if (count < 1 || count > Limits.MAX_MACHINES) {
            throw new InvalidInputException(
                    "The number of machines is " + count + "; use 1 to " + Limits.MAX_MACHINES + ".");
        }
        this.count = count;
        this.named = named;
        for (int machine = 0; machine < named.size(); machine++) {
            Integer twin = indexOfId.put(named.get(machine).id(), machine);
            if (twin != null) {
                throw new InvalidInputException("Machines " + (twin + 1) + " and " + (machine + 1)
                        + " both have the id '" + named.get(machine).id() + "'; give each machine its own.");
            }
        }
        checkOwnTables();
        Set<String> mentioned = new HashSet<>();
        jobs.forEach(job -> checkMachinesOf(job, mentioned));
        boolean alike = mentioned.isEmpty() && named.stream().allMatch(MachineSpec::isPlain);
        times = new MachineTimes[alike ? 1 : count];
        resolve(jobs, defaults, mentioned);
        plain = alike && !times[0].hasForbiddenSteps();
        hasBreaks = distinct.keySet().stream()
                .anyMatch(machine -> machine.calendar().breaks() > 0);
        setupsDiffer = !plain
                && (named.stream().anyMatch(MachineSpec::hasOwnSetups)
                        || jobs.stream()
                                .anyMatch(job -> job.machines().isPresent()
                                        || job.usualTime().isEmpty()));
    }

    private void checkOwnTables() {
        Set<Setups> tables = Collections.newSetFromMap(new IdentityHashMap<>());
        named.forEach(machine -> machine.setups().ifPresent(tables::add));
        long entries = tables.stream()
                .mapToLong(table -> (long) table.rows() * table.rows())
                .sum();
        if (entries > Limits.MAX_OWN_SETUPS) {
            throw new InvalidInputException(
                    "The machines' own tables have " + entries + " setups together, and the limit is "
                            + Limits.MAX_OWN_SETUPS + "; give the setups by family, or one table for all machines.");
        }
    }

    private void checkMachinesOf(Job job, Set<String> mentioned) {
        job.machinesNamed().forEach(id -> {
            if (mentioned.add(id) && indexOf(id).isEmpty()) {
                throw new InvalidInputException("Job '" + job.id() + "' names the machine '" + id
                        + "', which the instance does not have; use one of " + someIds() + ".");
            }
        });
        if (job.machines().filter(ids -> ids.stream().noneMatch(job::mayRunOn)).isPresent()) {
            throw new InvalidInputException("No machine may run job '" + job.id() + "'; "
                    + (job.machines().orElseThrow().isEmpty()
                            ? "name at least one in its list of machines, or leave the list out."
                            : "give it a time on one of its machines, or a mean."));
        }
    }

    private String someIds() {
        int shown = Math.min(count, 8);
        return IntStream.range(0, shown)
                .mapToObj(machine -> machine(machine).id())
                .collect(Collectors.joining(", ", "", shown < count ? ", …" : ""));
    }

    /** A machine that no job mentions, and that has no arrays of its own, is worked out once for all that are like it. */
    private void resolve(List<Job> jobs, MachineTimes.Defaults defaults, Set<String> mentioned) {
        Map<List<Object>, MachineTimes> byTraits = new HashMap<>();
        for (int index = 0; index < times.length; index++) {
            MachineSpec machine = machine(index);
            boolean standsAlone = mentioned.contains(machine.id())
                    || machine.setups().isPresent()
                    || machine.initialSetups().isPresent()
                    || machine.finalSetups().isPresent();
            List<Object> key = standsAlone
                    ? List.of(index)
                    : List.of(
                            machine.speed(),
                            machine.readyTime(),
                            machine.availableUntil(),
                            machine.initialFamily(),
                            machine.breaks());
            times[index] = byTraits.computeIfAbsent(
                    key, any -> distinct.computeIfAbsent(new MachineTimes(machine, jobs, defaults), same -> same));
            if (distinct.size() > Limits.MAX_MACHINE_TYPES
                    || (long) byTraits.size() * jobs.size() > Limits.MAX_JOB_TIMES) {
                throw new InvalidInputException(
                        "With machine '" + machine.id() + "', too many machines differ. The limits are "
                                + Limits.MAX_MACHINE_TYPES + " different machines, and " + Limits.MAX_JOB_TIMES
                                + " for their number times that of the jobs; give similar machines the same traits, or split the plan.");
            }
        }
    }

    int count() {
        return count;
    }

    List<MachineSpec> named() {
        return named;
    }

    MachineSpec machine(int index) {
        return named.isEmpty()
                ? MachineSpec.named(Integer.toString(Objects.checkIndex(index, count) + 1))
                : named.get(index);
    }

    Set<String> firstIds(int machines) {
        Objects.checkIndex(machines - 1, count);
        return IntStream.range(0, machines)
                .mapToObj(index -> machine(index).id())
                .collect(Collectors.toSet());
    }

    boolean hasBreaks() {
        return hasBreaks;
    }

    /** Whether a setup between two jobs may depend on the machine. */
    boolean setupsDiffer() {
        return setupsDiffer;
    }

    OptionalInt indexOf(String id) {
        if (named.isEmpty()) {
            int number = id.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(id) : 0;
            return number >= 1 && number <= count ? OptionalInt.of(number - 1) : OptionalInt.empty();
        }
        Integer index = indexOfId.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    MachineTimes timesOn(int machine) {
        Objects.checkIndex(machine, count);
        return times[times.length == 1 ? 0 : machine];
    }

    Set<MachineTimes> distinctTimes() {
        return distinct.keySet();
    }

    /** Whether every machine can run every job at its usual time, in any order, from time 0 to the due date, apart from the
     * instance's own breaks. */
    boolean isPlain() {
        return plain;
    }
}
