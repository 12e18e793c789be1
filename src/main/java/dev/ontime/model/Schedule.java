package dev.ontime.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The order of jobs on each machine, with every job exactly once. Position says which of the instance's machines it is. It holds job numbers, so it also fits the same jobs
 * under another due date or with more machines.
 */
public final class Schedule {
    private final int[][] sequences;

    private Schedule(int[][] sequences) {
        this.sequences = sequences;
    }

    /**
     * A schedule from job numbers, one array a machine. They are in the instance's order. An idle machine is empty, or may be left
     * out at the end.
     *
     * @throws InvalidInputException unless each job appears once, on no more machines than there are, and only where
     * and in an order that the instance allows
     */
    public static Schedule of(Instance instance, int[]... sequences) {
        int[][] given = copyOf(sequences);
        int[][] busy = Arrays.stream(given).filter(jobs -> jobs.length > 0).toArray(int[][]::new);
        if (busy.length > instance.machines()) {
            throw new InvalidInputException("The schedule uses " + busy.length + " machines, but the instance has "
                    + instance.machines() + "; merge machines or allow more.");
        }
        checkEachJobOnce(instance, given);
        if (instance.features().contains(Feature.MACHINE_TRAITS)) {
            for (int machine = 0; machine < given.length; machine++) {
                checkIsAllowed(instance, machine, given[machine]);
            }
            int[][] all = new int[instance.machines()][0];
            System.arraycopy(given, 0, all, 0, Math.min(given.length, all.length));
            return new Schedule(all);
        }
        // Identical machines keep their numbers too, unless there are too many and the idle ones have to go.
        int[][] kept = given.length <= instance.machines() ? given : busy;
        int[][] all = new int[instance.machines()][0];
        System.arraycopy(kept, 0, all, 0, kept.length);
        return new Schedule(all);
    }

    /**
     * A schedule from job ids, one list a machine.
     *
     * @throws InvalidInputException unless each job appears once, on no more machines than there are
     */
    public static Schedule ofIds(Instance instance, List<? extends List<String>> machines) {
        int[][] sequences = new int[machines.size()][];
        for (int machine = 0; machine < sequences.length; machine++) {
            String number = nameOf(instance, machine);
            sequences[machine] = machines.get(machine).stream()
                    .mapToInt(id -> instance.indexOf(id)
                            .orElseThrow(() -> new InvalidInputException("Machine " + number + " has job '" + id
                                    + "', which is not in the instance; check its spelling.")))
                    .toArray();
        }
        return of(instance, sequences);
    }

    private static void checkEachJobOnce(Instance instance, int[][] sequences) {
        int[] machineOf = new int[instance.jobCount()];
        for (int machine = 1; machine <= sequences.length; machine++) {
            for (int job : sequences[machine - 1]) {
                if (job < 0 || job >= machineOf.length) {
                    throw new InvalidInputException("Machine " + nameOf(instance, machine - 1) + " has job number "
                            + job + "; use 0 to " + (machineOf.length - 1) + ".");
                }
                if (machineOf[job] != 0) {
                    throw new InvalidInputException(
                            "Job '" + instance.job(job).id() + "' is on machine " + nameOf(instance, machineOf[job] - 1)
                                    + " and again on machine " + nameOf(instance, machine - 1) + "; keep one.");
                }
                machineOf[job] = machine;
            }
        }
        for (int job = 0; job < machineOf.length; job++) {
            if (machineOf[job] == 0) {
                throw new InvalidInputException("Job '" + instance.job(job).id()
                        + "' is on no machine; add it to the schedule, or take it out of the jobs.");
            }
        }
    }

    private static void checkIsAllowed(Instance instance, int machine, int[] jobs) {
        if (jobs.length == 0) {
            return;
        }
        if (machine >= instance.machines()) {
            throw new InvalidInputException("Job '" + instance.job(jobs[0]).id() + "' is on machine " + (machine + 1)
                    + ", but the instance has " + instance.machines() + "; list the machines in the instance's order.");
        }
        MachineTimes times = instance.timesOn(machine);
        for (int at = 0; at < jobs.length; at++) {
            String fault = null;
            if (!times.allows(jobs[at])) {
                fault = "may not run";
            } else if (at == 0 && times.initialSetup(jobs[at]) == Setups.FORBIDDEN) {
                fault = "may not come first";
            } else if (at > 0 && times.setup(jobs[at - 1], jobs[at]) == Setups.FORBIDDEN) {
                fault = "may not follow job '" + instance.job(jobs[at - 1]).id() + "'";
            } else if (at == jobs.length - 1 && times.finalSetup(jobs[at]) == Setups.FORBIDDEN) {
                fault = "may not come last";
            }
            if (fault != null) {
                throw new InvalidInputException("Job '" + instance.job(jobs[at]).id() + "' " + fault + " on machine "
                        + nameOf(instance, machine) + "; move it"
                        + (times.allows(jobs[at])
                                ? ", or change the order."
                                : " to one of its machines, such as " + machineFor(instance, jobs[at]) + "."));
            }
        }
    }

    private static String machineFor(Instance instance, int job) {
        return nameOf(
                instance,
                IntStream.range(0, instance.machines())
                        .filter(machine -> instance.timesOn(machine).allows(job))
                        .findFirst()
                        .orElseThrow());
    }

    private static String nameOf(Instance instance, int machine) {
        return instance.hasNamedMachines() && machine < instance.machines()
                ? "'" + instance.machine(machine).id() + "'"
                : Integer.toString(machine + 1);
    }

    /** The number of machines, idle ones included. */
    public int machines() {
        return sequences.length;
    }

    /** A copy of one machine's job numbers, in order. */
    public int[] sequence(int machine) {
        return sequences[machine].clone();
    }

    /** A copy of every machine's job numbers, in order. */
    public int[][] sequences() {
        return copyOf(sequences);
    }

    private static int[][] copyOf(int[][] sequences) {
        return Arrays.stream(sequences).map(int[]::clone).toArray(int[][]::new);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule schedule && Arrays.deepEquals(sequences, schedule.sequences);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(sequences);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(sequences);
    }
}
