package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.model.Goal;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The usual scheduling model for tardiness or tardy jobs, with certain times. Each job is an interval in the working time of its
 * machine, so breaks appear only in the cost of its end. A type without setups is one cumulative resource, and any other has a circuit
 * for each machine. The model holds every schedule that is as good as the incumbent, and so it holds the optimum.
 */
final class TardinessModel implements Round.Model, Round.Listener {
    static final String NAME = "tardiness-model";

    private static final int FEW_JOBS = 12;
    private static final long MANY_TICKS = 10_000;

    private final CpModel model = new CpModel();
    private final Problem problem;
    private final Run run;
    private final CostScale scale;
    private final boolean countsJobs;
    private final List<Sequence> hints;
    private final List<JobVariables> jobs = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();

    /** The types without setups, whose machines the model does not tell apart. */
    private final List<MachineType> pooled = new ArrayList<>();

    /** The run must have a schedule already, whose objective is above 0. */
    TardinessModel(Problem problem, Run run, CostScale scale) {
        this.problem = problem;
        this.run = run;
        this.scale = scale;
        countsJobs = run.goal() == Goal.TARDY_JOBS;
        hints = problem.bestOf(run);
    }

    void solve() {
        addJobs();
        for (MachineType type : problem.types()) {
            if (needsRoutes(type)) {
                addRoutes(type);
            } else {
                addPool(type);
            }
            if (run.shouldStop()) {
                return;
            }
            if (countsJobs) {
                addKnapsacks(type);
            }
        }
        if (new Round(this, run, this, Long.MAX_VALUE).solve() == CpSolverStatus.INFEASIBLE) {
            throw new IllegalStateException("CP-SAT found no schedule in a model that holds " + run.best() + ".");
        }
    }

    /**
     * To prove a cumulative model, CP-SAT branches on the starts themselves, which does not end if there are millions of ticks. So where
     * the jobs are few enough for a proof, such machines get circuits even without setups.
     */
    private boolean needsRoutes(MachineType type) {
        return ModelSize.hasSetups(type)
                || (type.count() > 1 && problem.jobs() <= FEW_JOBS && scale.latestEndOn(type) > MANY_TICKS);
    }

    private void addJobs() {
        int[] types = new int[problem.jobs()];
        long[] ends = new long[problem.jobs()];
        for (Sequence hint : hints) {
            int last = hint.type().depot();
            long end = 0;
            for (int job : hint.jobs()) {
                end += arc(hint.type(), last, job);
                ends[job] = end;
                types[job] = hint.type().index();
                last = job;
            }
        }
        long latest =
                problem.types().stream().mapToLong(scale::latestEndOn).max().orElseThrow();
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (int job : problem.allJobs()) {
            List<MachineType> allowed =
                    problem.types().stream().filter(type -> type.allows(job)).toList();
            JobVariables variables = new JobVariables(model, scale, job, allowed, latest, types[job], ends[job]);
            jobs.add(variables);
            total.add(countsJobs ? variables.addCostIfTardy() : variables.addTardiness(scale.mostUnits()));
        }
        model.addLessOrEqual(total, scale.mostUnits());
        model.minimize(total);
    }

    private long arc(MachineType type, int from, int to) {
        return scale.ticks(type.setup(from, to)) + scale.ticks(type.mean(to));
    }

    /** The job with the least setup that it can have. Every real arc into the job is at least as long. */
    private long size(MachineType type, int job) {
        double setup = Math.min(type.cheapestSetupInto(job), type.setup(type.depot(), job));
        return scale.ticks(Double.isFinite(setup) ? setup : 0) + scale.ticks(type.mean(job));
    }

    private List<IntervalVar> intervals(MachineType type, IntFunction<Literal> isPresent) {
        List<IntervalVar> intervals = new ArrayList<>();
        for (int job : ModelSize.jobsAllowedOn(type)) {
            long size = size(type, job);
            IntVar end = jobs.get(job).end();
            model.addGreaterOrEqual(end, size).onlyEnforceIf(isPresent.apply(job));
            if (size > 0) {
                intervals.add(model.newOptionalFixedSizeIntervalVar(
                        LinearExpr.affine(end, 1, -size), size, isPresent.apply(job), ""));
            }
        }
        return intervals;
    }

    private void addPool(MachineType type) {
        pooled.add(type);
        List<IntervalVar> intervals = intervals(type, job -> takesTimeInPool(type, job));
        if (type.count() == 1) {
            model.addNoOverlap(intervals);
        } else {
            CumulativeConstraint machines = model.addCumulative(type.count());
            intervals.forEach(interval -> machines.addDemand(interval, 1));
        }
    }

    /** Without setups, a tardy job can go last at no further cost, so it need not be scheduled. */
    private Literal takesTimeInPool(MachineType type, int job) {
        return countsJobs ? jobs.get(job).onTimeOn(type) : jobs.get(job).runsOn(type);
    }

    private void addRoutes(MachineType type) {
        List<Route> own = new ArrayList<>();
        for (Sequence hint : hints) {
            if (hint.type().index() == type.index() && !run.shouldStop()) {
                Route route = new Route(model, type, /* ordered= */ true, hint.jobs());
                route.orderEnds(job -> jobs.get(job).end(), (from, to) -> arc(type, from, to));
                // The circuit implies this, but the intervals propagate before the order is known.
                model.addNoOverlap(intervals(type, route::holds));
                own.add(route);
            }
        }
        for (int job : ModelSize.jobsAllowedOn(type)) {
            List<Literal> places =
                    new ArrayList<>(List.of(jobs.get(job).runsOn(type).not()));
            own.forEach(route -> places.add(route.holds(job)));
            model.addExactlyOne(places);
        }
        routes.addAll(own);
    }

    /**
     * The jobs that are on time and due by some tick all fit into the working time up to that tick. The intervals imply this, but it
     * is what gives the linear relaxation a bound.
     */
    private void addKnapsacks(MachineType type) {
        List<Integer> byDate = Arrays.stream(ModelSize.jobsAllowedOn(type))
                .boxed()
                .sorted(Comparator.comparingLong(job -> jobs.get(job).due(type)))
                .toList();
        LinearArgument before = LinearExpr.constant(0);
        long hinted = 0;
        long most = 0;
        for (int job : byDate) {
            JobVariables variables = jobs.get(job);
            most += size(type, job);
            hinted += variables.isHintedOnTimeOn(type) ? size(type, job) : 0;
            long room = type.count() * Math.max(0, Math.min(variables.due(type), most));
            IntVar sum = Hinted.integer(model, 0, Math.min(most, room), hinted);
            model.addEquality(
                    sum, LinearExpr.newBuilder().add(before).addTerm(variables.onTimeOn(type), size(type, job)));
            before = sum;
        }
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> values) {
        List<Sequence> sequences = new ArrayList<>();
        routes.forEach(route -> sequences.add(route.sequence(values)));
        pooled.forEach(type -> sequences.addAll(sequencesInPool(type, values)));
        return problem.scheduleOf(sequences);
    }

    /** In the order of their starts, each job goes to the machine that is free first. None then starts later than in the solution. */
    private List<Sequence> sequencesInPool(MachineType type, ToLongFunction<LinearArgument> values) {
        long[] starts = new long[problem.jobs()];
        List<Integer> order = new ArrayList<>();
        for (int job : ModelSize.jobsAllowedOn(type)) {
            if (values.applyAsLong(jobs.get(job).runsOn(type)) > 0) {
                long size = size(type, job);
                long start = size == 0 ? -1 : values.applyAsLong(jobs.get(job).end()) - size;
                starts[job] = values.applyAsLong(takesTimeInPool(type, job)) > 0 ? start : Long.MAX_VALUE;
                order.add(job);
            }
        }
        order.sort(Comparator.<Integer>comparingLong(job -> starts[job]).thenComparingDouble(type::mean));
        double[] loads = new double[type.count()];
        List<IntStream.Builder> machines =
                Arrays.stream(loads).mapToObj(load -> IntStream.builder()).toList();
        for (int job : order) {
            int free = 0;
            for (int machine = 1; machine < loads.length; machine++) {
                free = loads[machine] < loads[free] ? machine : free;
            }
            loads[free] += type.mean(job);
            machines.get(free).add(job);
        }
        return machines.stream()
                .map(machine -> new Sequence(type, machine.build().toArray()))
                .toList();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public double value(double objective) {
        return scale.value(objective);
    }

    /** The knapsacks for tardy jobs need the LP. For tardiness it is weak, and the first worker finds better schedules without it. */
    @Override
    public void adjust(SatParameters.Builder parameters) {
        // Presolve helps the neighbourhood search of a cumulative model, but is slow on circuits and on wide domains.
        parameters.setCpModelPresolve(
                routes.isEmpty() && pooled.stream().allMatch(type -> scale.latestEndOn(type) <= 100 * MANY_TICKS));
        if (countsJobs) {
            parameters.clearLinearizationLevel().clearExtraSubsolvers();
        }
    }

    @Override
    public void onSchedule(Schedule schedule, double modelValue) {
        run.offer(schedule);
    }

    @Override
    public void onBound(double modelValue) {
        run.proveObjectiveAtLeast(modelValue);
    }

    @Override
    public boolean shouldEndRound() {
        return false;
    }
}
