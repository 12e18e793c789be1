package dev.ontime.solver.timefold;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Setups;
import dev.ontime.solver.timefold.Penalties.Cost;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Scores machines under a goal that gives each job its own cost. It remembers two sequences for each machine, usually the working
 * one and the latest trial, so a move is scored from its first changed position and undoing it needs no arithmetic. A cost is always
 * added up in the same order, so it does not depend on what is remembered. Clones of a plan share this object across threads.
 */
final class JobPenalties {
    private final List<JobCosts> costs;
    private final double offsetPerMachine;
    private final Track[] kept;
    private final Track[] spare;
    private int[] given = {};

    /** @param offset a constant that is added to the objective, in equal parts for each machine that can be busy */
    JobPenalties(Problem problem, double offset) {
        costs = JobCosts.of(problem);
        offsetPerMachine = offset / problem.machines();
        kept = new Track[problem.instance().machines()];
        spare = new Track[kept.length];
        Arrays.setAll(kept, machine -> new Track());
        Arrays.setAll(spare, machine -> new Track());
    }

    synchronized <V> Cost costOf(int machine, MachineType type, List<V> tasks, ToIntFunction<V> numbers) {
        int size = tasks.size();
        given = given.length < size ? new int[2 * size] : given;
        for (int position = 0; position < size; position++) {
            given[position] = numbers.applyAsInt(tasks.get(position));
        }
        Track track = kept[machine];
        int same = track.agreement(given, size);
        int sameInSpare = spare[machine].agreement(given, size);
        if (sameInSpare > same) {
            kept[machine] = spare[machine];
            spare[machine] = track;
            track = kept[machine];
            same = sameInSpare;
        }
        if (same < size) {
            spare[machine].copy(track, same, size);
            track = spare[machine];
            track.extend(costs.get(type.index()), given, size);
        }
        int end = size * Track.WIDTH;
        boolean endsBadly = size > 0
                && type.allows(given[size - 1])
                && type.setup(given[size - 1], type.depot()) == Setups.FORBIDDEN;
        int breaches = (int) track.sums[end + Track.BREACHES] + (endsBadly ? 1 : 0);
        return new Cost(machine, breaches, track.sums[end + Track.COST] + offsetPerMachine, 0);
    }

    /** A sequence, with the sums over the jobs before each position. */
    private static final class Track {
        private static final int LOAD = 0;
        private static final int PROCESSING = 1;
        private static final int VARIANCE = 2;
        private static final int THIRD = 3;
        private static final int COST = 4;
        private static final int BREACHES = 5;
        private static final int WIDTH = 6;

        private int[] jobs = {};
        private double[] sums = new double[WIDTH];
        private int size;

        /** How many of its first jobs another sequence has too. */
        int agreement(int[] other, int count) {
            int first = Arrays.mismatch(jobs, 0, size, other, 0, count);
            return first < 0 ? count : first;
        }

        void copy(Track other, int count, int room) {
            if (jobs.length < room) {
                jobs = new int[2 * room];
                sums = new double[(2 * room + 1) * WIDTH];
            }
            System.arraycopy(other.jobs, 0, jobs, 0, count);
            System.arraycopy(other.sums, 0, sums, 0, (count + 1) * WIDTH);
            size = count;
        }

        /** Breaches are counted one by one and left out of the load, so that repairing any one of them improves the score. */
        void extend(JobCosts costs, int[] sequence, int count) {
            MachineType type = costs.type();
            for (; size < count; size++) {
                int job = sequence[size];
                int at = (size + 1) * WIDTH;
                jobs[size] = job;
                System.arraycopy(sums, at - WIDTH, sums, at, WIDTH);
                double arc = type.arc(size == 0 ? type.depot() : jobs[size - 1], job);
                if (arc == Setups.FORBIDDEN) {
                    // A step from a job that may not run here is that job's fault, and has been counted already.
                    boolean isCounted = type.allows(job) && size > 0 && !type.allows(jobs[size - 1]);
                    sums[at + BREACHES] += isCounted ? 0 : 1;
                    arc = type.mean(job);
                }
                if (type.allows(job)) {
                    sums[at + LOAD] += arc;
                    sums[at + PROCESSING] += type.mean(job);
                    sums[at + VARIANCE] += type.variance(job);
                    sums[at + THIRD] += type.third(job);
                    sums[at + COST] += costs.at(
                            job, sums[at + LOAD], sums[at + PROCESSING], sums[at + VARIANCE], sums[at + THIRD]);
                }
            }
        }
    }
}
