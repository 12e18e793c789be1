package dev.ontime.solver.cpsat;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Risk;
import dev.ontime.model.Setups;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How large the model of an instance would be, known before any of it is built and without OR-Tools' classes. */
final class ModelSize {
    /** CP-SAT's memory lies outside the Java heap, where running out would end the process. */
    private static final long MOST_VARIABLES = 250_000;

    /** Each worker has its own copy of the model, at some 5 kB a variable. */
    private static final long MOST_IN_ALL_COPIES = 1_000_000;

    /** A machine's risk and its constraints weigh about as much as this many arcs. */
    private static final int PER_MACHINE = 100;

    /** The variables of a job on one type, apart from its arcs and breaks. */
    private static final int PER_JOB = 4;

    private ModelSize() {}

    /** Refuses a problem whose model of the risk would be too large. */
    static void check(Problem problem) {
        refuseIfTooMany(variablesForRisk(problem), problem);
    }

    static boolean fitsForRisk(Problem problem) {
        return variablesForRisk(problem) <= MOST_VARIABLES;
    }

    private static long variablesForRisk(Problem problem) {
        long variables = 0;
        for (MachineType type : problem.types()) {
            long nodes = jobsAllowedOn(type).length + 1L;
            variables += type.count() * (PER_MACHINE + (hasSetups(type) ? nodes * nodes : nodes));
        }
        return variables;
    }

    /** Refuses a problem whose model of the makespan would be too large. That model has only the arcs that can end by the horizon. */
    static void checkForMakespan(Problem problem, double horizon) {
        long variables = 0;
        for (MachineType type : problem.types()) {
            int[] jobs = jobsAllowedOn(type);
            double mostLoad = mostLoad(type, horizon);
            long arcs = 0;
            for (int from : hasSetups(type) ? jobs : new int[0]) {
                // Past the limit an estimate will do, since counting takes quadratic time.
                arcs += variables + arcs > MOST_VARIABLES
                        ? jobs.length
                        : 2
                                + Arrays.stream(jobs)
                                        .filter(to -> to != from && fitsIn(type, from, to, mostLoad))
                                        .count();
            }
            variables += type.count()
                    * (jobs.length + arcs + Pause.within(type, mostLoad).size());
        }
        refuseIfTooMany(variables, problem);
    }

    /** Refuses a problem whose model of tardiness or tardy jobs would be too large. Machines without setups add no variables. */
    static void checkForJobCosts(Problem problem, CostScale scale) {
        long variables = 0;
        for (MachineType type : problem.types()) {
            long jobs = jobsAllowedOn(type).length;
            variables += jobs * (PER_JOB + scale.pausesOn(type).size());
            variables += hasSetups(type) ? type.count() * (jobs + 1) * (jobs + 1) : 0;
        }
        refuseIfTooMany(variables, problem);
    }

    private static void refuseIfTooMany(long variables, Problem problem) {
        int machines = problem.machines();
        if (variables > MOST_VARIABLES) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The instance is too large: the solver cpsat would need about %,d variables for %,d jobs on %,d"
                            + " machine%s, and its limit is %,d; use the solver bnb or search.",
                    variables,
                    problem.jobs(),
                    machines,
                    machines == 1 ? "" : "s",
                    MOST_VARIABLES));
        }
    }

    /**
     * The latest end that the model of the makespan has to allow. That is the incumbent's makespan, unless the incumbent
     * overruns a shift. Then it is a date by which every schedule that keeps the shifts has ended.
     */
    static double horizon(Problem problem, Evaluation incumbent) {
        if (Double.isFinite(incumbent.objective())) {
            return incumbent.objective();
        }
        return problem.types().stream()
                .mapToDouble(type -> type.times()
                        .endOf(Risk.certainCapacity(
                                Math.min(type.times().window(Double.POSITIVE_INFINITY), longestLoad(type)))))
                .max()
                .orElseThrow();
    }

    /** No load is longer than if the machine ran every job, with the longest setup before each and after the last. */
    private static double longestLoad(MachineType type) {
        double longestSetup = setupsOn(type).filter(Double::isFinite).max().orElse(0);
        return type.totalProcessing() + (type.jobs() + 1) * longestSetup;
    }

    /** The longest load that ends by this date and keeps the machine's shift, with an allowance for rounding. */
    static double mostLoad(MachineType type, double date) {
        return Risk.certainCapacity(Math.max(0, type.times().window(date + 2 * Math.ulp(date))));
    }

    /** Whether a step is allowed, and its two jobs with their setup fit within a load. */
    static boolean fitsIn(MachineType type, int from, int to, double mostLoad) {
        double arc = type.arc(from, to);
        return arc < Setups.FORBIDDEN && type.mean(from) + arc <= mostLoad;
    }

    /** How many workers to use, given that each needs its own copy of the model. */
    static int workers(int variables, int threads) {
        return (int) Math.max(1, Math.min(threads, MOST_IN_ALL_COPIES / variables));
    }

    /** Whether order matters. If the allowed jobs have no setup and no forbidden step, the model needs no arcs. */
    static boolean hasSetups(MachineType type) {
        return setupsOn(type).anyMatch(setup -> setup > 0);
    }

    /** Every setup that can occur on this type of machine, including the forbidden ones. */
    private static DoubleStream setupsOn(MachineType type) {
        MachineTimes times = type.times();
        int[] jobs = jobsAllowedOn(type);
        int[] rows = Arrays.stream(jobs).map(times::setupRow).distinct().toArray();
        return DoubleStream.concat(
                Arrays.stream(jobs)
                        .boxed()
                        .flatMapToDouble(job -> DoubleStream.of(times.initialSetup(job), times.finalSetup(job))),
                Arrays.stream(rows)
                        .boxed()
                        .flatMapToDouble(from -> Arrays.stream(rows)
                                .mapToDouble(to -> times.setups().between(from, to))));
    }

    static int[] jobsAllowedOn(MachineType type) {
        return IntStream.range(0, type.jobs()).filter(type::allows).toArray();
    }
}
