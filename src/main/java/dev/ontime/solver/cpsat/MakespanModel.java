package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The usual model for the least makespan of certain times: a circuit for each machine, whose load is a linear sum of its arcs. Times count
 * in ticks from the first ready time. Unless they are whole numbers of one, they are rounded down, so the model's bound always holds.
 */
final class MakespanModel implements Round.Model, Round.Listener {
    /** So few that half a tick exceeds the allowance with which a machine counts as on time. */
    private static final double MOST_TICKS = 0x1p24;

    /** The share of a tick by which a decimal may miss its whole number. */
    private static final double ROUNDING = 1e-6;

    private final CpModel model = new CpModel();
    private final List<Route> routes = new ArrayList<>();
    private final Problem problem;
    private final Run run;
    private final MakespanBound bound;
    private final double origin;
    private final double known;
    private final double tick;
    private final IntVar makespan;
    private final LinearExprBuilder totalLoad = LinearExpr.newBuilder();
    /** Of the makespan: more than any total load, which breaks ties and so guides the search. */
    private final long weight;

    private MakespanModel(Problem problem, Run run, MakespanBound bound) {
        this.problem = problem;
        this.run = run;
        this.bound = bound;
        origin = Fleet.firstReadyTime(problem.instance());
        known = run.best().orElseThrow().makespan();
        double span = Math.max(known - origin, 1e-100) + 2 * Math.ulp(known);
        tick = Math.max(bound.unit(), span / MOST_TICKS);
        makespan = Hinted.integer(model, 0, ticks(span), ticks(span));
        weight = problem.machines() * (ticks(span) + 2);
    }

    static void solve(Problem problem, Run run, MakespanBound bound) {
        MakespanModel all = new MakespanModel(problem, run, bound);
        List<Sequence> hints = problem.bestOf(run);
        for (MachineType type : problem.types()) {
            if (run.shouldStop()) {
                return;
            }
            all.addMachines(type, hints);
        }
        Route.shareJobs(all.model, all.routes, problem.jobs());
        all.model.minimize(all.totalLoad.addTerm(all.makespan, all.weight));
        if (new Round(all, run, all, Long.MAX_VALUE).solve() == CpSolverStatus.INFEASIBLE) {
            throw new IllegalStateException("CP-SAT found no schedule in a model that holds "
                    + run.best().orElseThrow() + ".");
        }
    }

    /** A time that no machine can hold is cut to just that. */
    private long ticks(double time) {
        return (long) Math.min(time / tick + ROUNDING, 2 * MOST_TICKS);
    }

    private void addMachines(MachineType type, List<Sequence> hints) {
        double mostLoad = ModelSize.mostLoad(type, known);
        long ready = ticks(type.times().readyTime() - origin);
        boolean ordered = ModelSize.hasSetups(type);
        List<Sequence> own = hints.stream()
                .filter(hint -> hint.type().index() == type.index())
                .sorted(Comparator.comparingInt(hint -> -hint.jobs().length))
                .toList();
        for (int machine = 0; machine < own.size(); machine++) {
            Route route = new Route(model, type, ordered, own.get(machine).jobs(), mostLoad);
            LinearExpr load = route.linearLoad(this::ticks);
            model.addLessOrEqual(load, ticks(mostLoad + 2 * problem.jobs() * ROUNDING * tick));
            model.addLessOrEqual(
                    LinearExpr.newBuilder().add(load).addTerm(route.addIdle().not(), ready), makespan);
            if (machine > 0) {
                route.holdNoMoreJobsThan(routes.get(routes.size() - 1));
            }
            routes.add(route);
            totalLoad.add(load);
        }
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
    public Schedule schedule(Predicate<Literal> isTrue) {
        return Route.scheduleOf(problem, routes, isTrue);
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
        bound.ruleOut(modelValue - tick / 2 - 4 * Math.ulp(known));
    }

    @Override
    public boolean hasHeardEnough() {
        return run.shouldStop();
    }
}
