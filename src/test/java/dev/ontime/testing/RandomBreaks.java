package dev.ontime.testing;

import dev.ontime.model.Break;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Adds seeded breaks to an instance: overlapping, unordered, empty, at a ready time, exactly at a job's end, or a machine's own. */
public final class RandomBreaks {
    private RandomBreaks() {}

    /** The due dates stay as they are, so they may now fall into a break. */
    public static Instance addedTo(Instance instance, long seed) {
        SplittableRandom random = new SplittableRandom(seed * 131 + 17);
        Instance.Builder builder = instance.toBuilder()
                .name(instance.name() + " with breaks(" + seed + ")")
                .breaks(breaks(instance, random.nextInt(instance.machines()), random));
        if (random.nextInt(3) == 0) {
            List<MachineSpec> machines = new ArrayList<>();
            for (int index = 0; index < instance.machines(); index++) {
                MachineSpec machine = instance.machine(index);
                machines.add(
                        switch (random.nextInt(4)) {
                            case 0 -> machine.withBreaks(List.of());
                            case 1 -> machine;
                            default -> machine.withBreaks(breaks(instance, index, random));
                        });
            }
            builder.machines(machines);
        }
        return builder.build();
    }

    private static List<Break> breaks(Instance instance, int index, SplittableRandom random) {
        ReferenceModel machine = new ReferenceModel(instance, index);
        double load = usualLoad(instance);
        boolean whole = hasWholeMeans(instance);
        double ready = machine.readyTime();
        List<Break> breaks = new ArrayList<>();
        for (int count = random.nextInt(1, 7); count > 0; count--) {
            double offset = load * random.nextDouble(-0.1, 1.6);
            double length = load * random.nextDouble(random.nextInt(4) == 0 ? 3 : 0.2);
            double from = switch (random.nextInt(8)) {
                case 0 -> ready;
                case 1, 2 -> ready + loadOfSomeJobs(instance, index, random);
                case 3 -> breaks.isEmpty() ? ready : breaks.get(0).to();
                default -> ready + (whole ? Math.rint(offset) : offset);
            };
            double to = from + (whole && random.nextInt(8) > 0 ? Math.rint(length) : length);
            breaks.add(new Break(Math.min(from, Limits.MAX_TIME), Math.min(to, Limits.MAX_TIME)));
        }
        return breaks;
    }

    /** The load at the end of the last of a few random jobs, leaving out any that may not follow. */
    static double loadOfSomeJobs(Instance instance, int index, SplittableRandom random) {
        ReferenceModel machine = new ReferenceModel(instance, index);
        int draws = 1 + random.nextInt(1 + instance.jobCount() / instance.machines());
        double load = 0;
        int last = ReferenceModel.NONE;
        for (int job : random.ints(draws, 0, instance.jobCount()).distinct().toArray()) {
            double step = machine.setup(last, job) + machine.mean(job);
            if (step <= 1000 * usualLoad(instance)) {
                load += step;
                last = job;
            }
        }
        return load;
    }

    /** About the load of one machine, which sets the scale of what is added. */
    static double usualLoad(Instance instance) {
        double processing = IntStream.range(0, instance.jobCount())
                .mapToDouble(job -> leastMean(instance, job))
                .sum();
        return processing == 0 ? 1 : 1.3 * processing / Math.min(instance.machines(), instance.jobCount());
    }

    static boolean hasWholeMeans(Instance instance) {
        return IntStream.range(0, instance.jobCount()).allMatch(job -> leastMean(instance, job) % 1 == 0);
    }

    private static double leastMean(Instance instance, int job) {
        return IntStream.range(0, instance.machines())
                .mapToDouble(machine -> new ReferenceModel(instance, machine).mean(job))
                .min()
                .orElseThrow();
    }
}
