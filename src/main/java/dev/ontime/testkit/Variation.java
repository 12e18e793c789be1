package dev.ontime.testkit;

import dev.ontime.model.Break;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One trait that can be added to a {@linkplain Samples sample}. A new feature of the model needs a line in {@link #all}, and a new
 * goal needs nothing. A solver is checked with every variation that it would not be refused.
 */
record Variation(String name, Predicate<Goal> goals, BiFunction<Instance, SplittableRandom, Instance.Builder> change) {

    static final Variation NONE = new Variation("identical machines", (given, random) -> given.toBuilder());

    /** A variation for every goal. */
    Variation(String name, BiFunction<Instance, SplittableRandom, Instance.Builder> change) {
        this(name, goal -> true, change);
    }

    static List<Variation> all() {
        return List.of(
                NONE,
                new Variation("named machines", (given, random) -> machines(given, machine -> machine)),
                new Variation(
                        "speeds",
                        (given, random) -> machines(given, machine -> machine.withSpeed(random.nextInt(5, 20) / 10.0))),
                new Variation(
                        "ready times",
                        (given, random) ->
                                machines(given, machine -> machine.withReadyTime(partOfDueDate(given, 0, random)))),
                new Variation(
                        "shifts",
                        (given, random) -> machines(
                                given, machine -> machine.withAvailableUntil(partOfDueDate(given, 0.6, random)))),
                new Variation(
                        "setups by machine",
                        (given, random) -> machines(
                                given,
                                machine -> machine.withSetups(Setups.matrix(Samples.table(given.jobCount(), random)))
                                        .withInitialSetups(Samples.setups(given.jobCount(), random)))),
                new Variation(
                        "times by machine",
                        (given, random) -> jobs(
                                given,
                                job -> job.withOwnTimes(Map.of(
                                        anyMachine(given, random),
                                        JobTime.withStdDev(random.nextInt(10, 90), job.stdDev()))))),
                new Variation(
                        "eligible machines",
                        (given, random) -> jobs(
                                given,
                                job -> random.nextBoolean() ? job : job.onlyOn(List.of(anyMachine(given, random))))),
                new Variation("forbidden steps", Variation::forbiddenSteps),
                new Variation("breaks", (given, random) -> given.toBuilder().breaks(breaks(given, random))),
                new Variation(
                        "breaks by machine",
                        (given, random) -> machines(given, machine -> machine.withBreaks(breaks(given, random)))),
                new Variation(
                        "due dates and weights",
                        Goal::isByJob,
                        (given, random) -> jobs(given, job -> Samples.asOrder(job, given.dueDate(), random))),
                new Variation(
                        "skewed times",
                        (given, random) ->
                                given.toBuilder().law(random.nextBoolean() ? TimeLaw.LOGNORMAL : TimeLaw.GAMMA)),
                new Variation(
                        "a random pace", (given, random) -> given.toBuilder().paceSpread(0.4)));
    }

    Instance applyTo(Instance given, long seed) {
        return change.apply(given, new SplittableRandom(~seed))
                .name(given.name() + ", with " + name)
                .build();
    }

    boolean suits(Solver solver, Goal goal) {
        return goals.test(goal)
                && Solvers.refusal(solver, applyTo(Samples.typical(goal, 0, 5, 2), 0))
                        .isEmpty();
    }

    private static double partOfDueDate(Instance given, double least, SplittableRandom random) {
        return Math.ceil(given.dueDate() * random.nextDouble(least, least + 0.7));
    }

    /** The two may overlap. */
    private static List<Break> breaks(Instance given, SplittableRandom random) {
        return Stream.generate(() -> partOfDueDate(given, 0.1, random))
                .limit(2)
                .map(from -> new Break(from, from + random.nextInt(5, 40)))
                .toList();
    }

    private static String anyMachine(Instance given, SplittableRandom random) {
        return "M" + random.nextInt(given.machines());
    }

    private static Instance.Builder machines(Instance given, UnaryOperator<MachineSpec> change) {
        return given.toBuilder()
                .machines(IntStream.range(0, given.machines())
                        .mapToObj(machine -> change.apply(MachineSpec.named("M" + machine)))
                        .toList());
    }

    /** A builder cannot replace its jobs, so this copies what a sample has. */
    private static Instance.Builder jobs(Instance given, UnaryOperator<Job> change) {
        Instance named = machines(given, machine -> machine).build();
        return Instance.builder()
                .goal(given.goal())
                .dueDate(given.dueDate())
                .machines(IntStream.range(0, named.machines())
                        .mapToObj(named::machine)
                        .toList())
                .addJobs(given.jobs().stream().map(change).toList())
                .setups(given.setups())
                .initialSetups(given.defaultInitialSetups())
                .finalSetups(given.defaultFinalSetups());
    }

    /** So many steps may be forbidden that no schedule is left. */
    private static Instance.Builder forbiddenSteps(Instance given, SplittableRandom random) {
        double share = random.nextDouble(0.3, 0.9);
        double[][] table = new double[given.jobCount()][given.jobCount()];
        double[] initial = given.defaultInitialSetups();
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; to < table.length; to++) {
                table[from][to] =
                        from == to ? 0 : random.nextDouble() < share ? Setups.FORBIDDEN : given.setup(from, to);
            }
        }
        initial[random.nextInt(initial.length)] = initial.length > 1 ? Setups.FORBIDDEN : 0;
        return given.toBuilder().setups(Setups.matrix(table)).initialSetups(initial);
    }
}
