package dev.ontime.testkit;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.MachineSequence;
import dev.ontime.model.Schedule;
import dev.ontime.model.Scorer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule of about six jobs under any goal, found by trying every allowed schedule.
 *
 * @param schedule empty if no schedule is allowed
 */
record Optimum(Optional<Evaluation> schedule) {

    static Optimum of(Instance instance) {
        Enumeration enumeration = new Enumeration(instance);
        enumeration.place(0);
        return new Optimum(Optional.ofNullable(enumeration.best)
                .map(best -> Evaluation.of(instance, Schedule.of(instance, best))));
    }

    double objective() {
        return schedule.map(Evaluation::objective).orElse(Double.POSITIVE_INFINITY);
    }

    private static final class Enumeration {
        private final int jobs;
        private final Scorer scorer;
        private final MachineSequence[] machines;
        private int @Nullable [][] best;
        private double least = Double.POSITIVE_INFINITY;

        Enumeration(Instance instance) {
            jobs = instance.jobCount();
            scorer = Scorer.of(instance);
            machines = IntStream.range(0, instance.machines())
                    .mapToObj(machine -> scorer.sequence(machine))
                    .toArray(MachineSequence[]::new);
        }

        /** Puts this job in every position. Nothing is pruned, since a later job may remove a forbidden step or a long setup. */
        void place(int job) {
            if (job == jobs) {
                keepIfBest();
                return;
            }
            for (MachineSequence machine : machines) {
                for (int position = 0; position <= machine.size(); position++) {
                    machine.tryInsert(position, job);
                    machine.accept();
                    place(job + 1);
                    machine.tryRemove(position);
                    machine.accept();
                }
            }
        }

        private void keepIfBest() {
            double objective = 0;
            double load = 0;
            for (MachineSequence machine : machines) {
                objective = scorer.combine(objective, machine.cost());
                load += machine.load();
            }
            if (Double.isFinite(load) && (best == null || objective < least)) {
                least = objective;
                best = Arrays.stream(machines).map(MachineSequence::jobs).toArray(int[][]::new);
            }
        }
    }
}
