package dev.ontime.testing;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Seeded instances for the goals tardiness and tardy jobs: any of the other generators, with due dates, weights and often breaks. */
public final class RandomOrders {
    private enum Dates {
        TIGHT(0, 0.7),
        MIXED(0.2, 1.2),
        LOOSE(0.8, 2.5),
        SOME_OVERDUE(-0.6, 1),
        FEW_DISTINCT(0.2, 1.2),
        SOME_MISSING(0.2, 1.2),
        COMMON(0.3, 1.2);

        // The range of the dates, in loads of one machine after the first ready time.
        private final double least;
        private final double most;

        Dates(double least, double most) {
            this.least = least;
            this.most = most;
        }
    }

    private static final List<String> FAMILIES = List.of("F0", "F1", "F2");

    private RandomOrders() {}

    /** Some of these allow no schedule. */
    public static Instance draw(long seed, int minJobs, int maxJobs) {
        SplittableRandom random = new SplittableRandom(seed * 61 + 5);
        Instance base = switch (random.nextInt(8)) {
            case 0 -> RandomInstances.draw(seed, minJobs, maxJobs);
            case 1 -> RandomInstances.typical(seed, random.nextInt(minJobs, maxJobs + 1), random.nextInt(1, 4));
            case 2 -> RandomShops.draw(seed, minJobs, maxJobs);
            case 3 -> RandomShops.draw(seed, minJobs, maxJobs).withoutSpread();
            case 4 -> RandomLaws.draw(seed, minJobs, maxJobs);
            case 5 -> RandomUnrelated.draw(seed, minJobs, maxJobs);
            default -> inWholeNumbers(random, random.nextInt(minJobs, maxJobs + 1));
        };
        return asOrders(base, random, seed, "orders(" + seed + ", " + minJobs + ", " + maxJobs + ")");
    }

    /** Certain times in small whole numbers, which give exact grids and many ties. Half of these have machines that differ. */
    public static Instance exact(long seed, int minJobs, int maxJobs) {
        SplittableRandom random = new SplittableRandom(seed * 67 + 3);
        Instance base = inWholeNumbers(random, random.nextInt(minJobs, maxJobs + 1));
        return asOrders(
                random.nextBoolean() ? base : withDifferentMachines(base, random),
                random,
                seed,
                "exact(" + seed + ", " + minJobs + ", " + maxJobs + ")");
    }

    private static Instance asOrders(Instance base, SplittableRandom random, long seed, String name) {
        Instance orders = withDatesAndWeights(base, random);
        return (random.nextBoolean() ? RandomBreaks.addedTo(orders, seed) : orders)
                .toBuilder().name(name).build();
    }

    /** The jobs of a family differ in whether they may go first or last, and a setup within a family may take time. */
    private static Instance withDifferentMachines(Instance base, SplittableRandom random) {
        Supplier<double[]> steps = () -> random.ints(base.jobCount(), 0, 8)
                .mapToDouble(draw -> draw == 0 ? Double.POSITIVE_INFINITY : draw == 1 ? 2 : 0)
                .toArray();
        List<MachineSpec> machines = new ArrayList<>();
        for (int machine = 0; machine < base.machines(); machine++) {
            machines.add(MachineSpec.named("M" + machine)
                    .withReadyTime(random.nextInt(3))
                    .withSetups(Setups.byFamily(
                            FAMILIES, AwkwardInstance.table(FAMILIES.size(), (from, to) -> random.nextInt(4))))
                    .withInitialSetups(steps.get())
                    .withFinalSetups(steps.get()));
        }
        return Instance.builder()
                .addJobs(base.jobs())
                .machines(machines)
                .dueDate(0)
                .build();
    }

    /** Certain times on identical machines, as in the literature. */
    private static Instance inWholeNumbers(SplittableRandom random, int jobs) {
        int longest = random.nextBoolean() ? 4 : 50;
        Instance.Builder builder =
                Instance.builder().machines(random.nextInt(1, 4)).dueDate(0);
        for (int job = 0; job < jobs; job++) {
            builder.addJob(Job.withVariance("J" + job, random.nextInt(1, longest + 1), 0)
                    .inFamily(FAMILIES.get(random.nextInt(FAMILIES.size()))));
        }
        Setups setups = switch (random.nextInt(3)) {
            case 0 -> Setups.none();
            case 1 ->
                Setups.byFamily(
                        FAMILIES,
                        AwkwardInstance.table(
                                FAMILIES.size(), (from, to) -> from.equals(to) ? 0 : random.nextInt(longest)));
            default -> Setups.matrix(AwkwardInstance.table(jobs, (from, to) -> random.nextInt(longest)));
        };
        return builder.setups(setups).build();
    }

    private static Instance withDatesAndWeights(Instance base, SplittableRandom random) {
        Dates dates = Dates.values()[random.nextInt(Dates.values().length)];
        double[] few = {date(base, dates, random), date(base, dates, random)};
        int weights = random.nextInt(4);
        List<Job> jobs = new ArrayList<>();
        for (Job job : base.jobs()) {
            double date = dates == Dates.FEW_DISTINCT ? few[random.nextInt(2)] : date(base, dates, random);
            boolean undated = dates == Dates.COMMON || (dates == Dates.SOME_MISSING && random.nextBoolean());
            double weight = switch (weights) {
                case 0 -> 1;
                case 1 -> random.nextInt(3);
                case 2 -> random.nextInt(1, 11);
                default -> Math.pow(10, random.nextDouble(-2, 3));
            };
            jobs.add((undated ? job : job.withDueDate(date)).withWeight(weight));
        }
        Instance.Builder builder = Instance.builder()
                .goal(random.nextBoolean() ? Goal.TARDINESS : Goal.TARDY_JOBS)
                .addJobs(jobs)
                .setups(base.setups())
                .initialSetups(base.defaultInitialSetups())
                .finalSetups(base.defaultFinalSetups())
                .law(base.law())
                .paceSpread(base.paceSpread());
        if (dates == Dates.COMMON || dates == Dates.SOME_MISSING) {
            builder.dueDate(few[0]);
        }
        return (base.hasNamedMachines()
                        ? builder.machines(IntStream.range(0, base.machines())
                                .mapToObj(base::machine)
                                .toList())
                        : builder.machines(base.machines()))
                .build();
    }

    /** Now and then the date is exactly where a job could end. */
    private static double date(Instance base, Dates dates, SplittableRandom random) {
        double offset = RandomBreaks.usualLoad(base) * random.nextDouble(dates.least, dates.most);
        int machine = random.nextInt(base.machines());
        double date = random.nextInt(8) == 0
                ? base.machine(machine).readyTime() + RandomBreaks.loadOfSomeJobs(base, machine, random)
                : ReferenceModel.firstReadyTime(base) + (RandomBreaks.hasWholeMeans(base) ? Math.rint(offset) : offset);
        return Math.min(date, Limits.MAX_TIME);
    }
}
