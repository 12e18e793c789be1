package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.model.Risk;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The usual model for the least makespan: a circuit for each machine, whose load is a linear sum of its arcs. A machine ends after
 * its ready time, its load, and each break that the load runs into. The model holds every
 * schedule that keeps the shifts and ends by the {@linkplain ModelSize#horizon horizon}, and so it holds the optimum.
 *
 * <p>CP-SAT needs whole numbers, so times are counted in <i>ticks</i> from the first ready time. If all times are multiples of one
 * unit that is not too small, the tick is that unit and the model is exact. Otherwise times are rounded down, so that no schedule
 * looks longer than it is and the model's bound still holds.
 */
final class MakespanModel implements Round.Model, Round.Listener {
    static final String NAME = "makespan-model";

    /** The most ticks up to the horizon. They are few enough to leave room in the objective for the total load. */
    private static final double MOST_TICKS = 0x1p24;

    /** The share of a tick by which a decimal fraction may fall short of its whole number of ticks. */
    private static final double ROUNDING = 1e-6;

    private final CpModel model = new CpModel();
    private final List<Route> routes = new ArrayList<>();
    private final Problem problem;
    private final Run run;
    private final MakespanBound bound;
    private final double origin;
    private final double horizon;
    private final double tick;
    private final IntVar makespan;
    private final LinearExprBuilder totalLoad = LinearExpr.newBuilder();

    /** The makespan's weight in the objective. It exceeds any total load, which only breaks ties and so guides the search. */
    private final long weight;

    /** The search ends once this share of the run's budget is spent. */
    private final double share;

    /** The run must have a schedule already, but that may overrun a shift. */
    MakespanModel(Problem problem, Run run, MakespanBound bound, double share) {
        this.problem = problem;
        this.run = run;
        this.bound = bound;
        this.share = share;
        origin = Fleet.firstReadyTime(problem.instance());
        horizon = ModelSize.horizon(problem, run.best().orElseThrow());
        double span = Math.max(horizon - origin, 1e-100) + 2 * Math.ulp(horizon);
        tick = Math.max(bound.unit(), span / MOST_TICKS);
        long latest = ticks(Risk.certainCapacity(span));
        makespan = Hinted.integer(model, 0, latest, latest);
        weight = problem.machines() * (latest + 2);
    }

    void solve() {
        List<Sequence> hints = problem.bestOf(run);
        for (MachineType type : problem.types()) {
            if (run.shouldStop()) {
                return;
            }
            addMachines(type, hints);
        }
        Route.shareJobs(model, routes, problem.jobs());
        model.minimize(totalLoad.addTerm(makespan, weight));
        long budget = (long) Math.ceil(share * run.settings().workLimit().orElse(Long.MAX_VALUE));
        if (new Round(this, run, this, budget).solve() == CpSolverStatus.INFEASIBLE) {
            // No schedule keeps the shifts. If the incumbent does, the model is wrong, and the run rejects this claim.
            run.proveObjectiveAtLeast(Double.POSITIVE_INFINITY);
        }
    }

    /** Rounds down. A time that is too long for any machine is capped, so that sums cannot overflow. */
    private long ticks(double time) {
        return (long) Math.min(time / tick + ROUNDING, 2 * MOST_TICKS);
    }

    /** No sequence within this load has more ticks. */
    private long mostTicks(double load) {
        return ticks(load + 2 * problem.jobs() * ROUNDING * tick);
    }

    private void addMachines(MachineType type, List<Sequence> hints) {
        double mostLoad = ModelSize.mostLoad(type, horizon);
        long ready = ticks(type.times().readyTime() - origin);
        boolean ordered = ModelSize.hasSetups(type);
        List<Sequence> own = hints.stream()
                .filter(hint -> hint.type().index() == type.index())
                .sorted(Comparator.comparingInt(hint -> -hint.jobs().length))
                .toList();
        for (int machine = 0; machine < own.size(); machine++) {
            Route route = new Route(model, type, ordered, own.get(machine).jobs(), mostLoad);
            LinearExpr load = route.linearLoad(this::ticks);
            model.addLessOrEqual(load, mostTicks(mostLoad));
            LinearExprBuilder end =
                    LinearExpr.newBuilder().add(load).addTerm(route.addIdle().not(), ready);
            for (Pause pause : Pause.within(type, mostLoad)) {
                double fits = Risk.certainCapacity(pause.workedBefore());
                Literal passed = Hinted.flag(model, own.get(machine).load() > fits);
                model.addLessOrEqual(load, mostTicks(fits)).onlyEnforceIf(passed.not());
                end.addTerm(passed, ticks(pause.to() - pause.from()));
            }
            model.addLessOrEqual(end, makespan);
            if (machine > 0) {
                route.holdNoMoreJobsThan(routes.get(routes.size() - 1));
            }
            routes.add(route);
            totalLoad.add(load);
        }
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
        return origin + Math.floor(objective / weight) * tick;
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> values) {
        return Route.scheduleOf(problem, routes, values);
    }

    /** This model is linear, so its relaxation is worth solving. Presolve and probing gained nothing. */
    @Override
    public void adjust(SatParameters.Builder parameters) {
        parameters.clearRelativeGapLimit().clearLinearizationLevel().clearExtraSubsolvers();
    }

    @Override
    public void onSchedule(Schedule schedule, double modelValue) {
        run.offer(schedule);
    }

    @Override
    public void onBound(double modelValue) {
        // Half a tick covers what ROUNDING adds to all times together. The rest covers the sum with a large ready time.
        bound.ruleOut(modelValue - tick / 2 - 4 * Math.ulp(horizon));
    }

    @Override
    public boolean shouldEndRound() {
        return run.shareSpent() > share;
    }
}
