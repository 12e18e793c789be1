package dev.ontime.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order of jobs on each machine, with every job exactly once. It holds job numbers, so it also fits the same jobs
 * under another due date or with more machines.
 */
public final class Schedule {
    private final int[][] sequences;

    private Schedule(int[][] sequences) {
        this.sequences = sequences;
    }

    /**
     * A schedule from job numbers, one array a machine. Idle machines may be empty or left out.
     *
     * @throws InvalidInputException unless each job appears once, on no more machines than there are
     */
    public static Schedule of(Instance instance, int[]... sequences) {
        int[][] given = copyOf(sequences);
        int[][] busy = Arrays.stream(given).filter(jobs -> jobs.length > 0).toArray(int[][]::new);
        if (busy.length > instance.machines()) {
            throw new InvalidInputException("The schedule uses " + busy.length + " machines, but the instance has "
                    + instance.machines() + "; merge machines or allow more.");
        }
        checkEachJobOnce(instance, given);
        // Machines keep their numbers, unless there are too many and the idle ones have to go.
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
            int number = machine + 1;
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
                    throw new InvalidInputException("Machine " + machine + " has job number " + job + "; use 0 to "
                            + (machineOf.length - 1) + ".");
                }
                if (machineOf[job] != 0) {
                    throw new InvalidInputException("Job '" + instance.job(job).id() + "' is on machine "
                            + machineOf[job] + " and again on machine " + machine + "; keep one.");
                }
                machineOf[job] = machine;
            }
        }
        for (int job = 0; job < machineOf.length; job++) {
            if (machineOf[job] == 0) {
                throw new InvalidInputException(
                        "Job '" + instance.job(job).id() + "' is on no machine; add it to the schedule.");
            }
        }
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
