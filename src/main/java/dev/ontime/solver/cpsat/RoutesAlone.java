package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * A model of the routes only, for when forbidden steps leave the run without a first schedule. It has no times and no
 * ceiling, so it contains every allowed schedule, however late. It is the only model whose infeasibility proves that no
 * schedule is allowed.
 */
final class RoutesAlone implements Round.Model, Round.Listener {
    static final String NAME = "routes-model";

    private final CpModel model = new CpModel();
    private final List<Route> routes = new ArrayList<>();
    private final Problem problem;
    private final Run run;

    private RoutesAlone(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
    }

    /** Offers a schedule or proves that none is allowed, unless a limit comes first. */
    static void decide(Problem problem, Run run) {
        RoutesAlone alone = new RoutesAlone(problem, run);
        for (MachineType type : problem.types()) {
            if (run.shouldStop()) {
                return;
            }
            alone.addRoutes(type);
        }
        Route.shareJobs(alone.model, alone.routes, problem.jobs());
        // The routes were hinted as idle, which is no schedule.
        alone.model.clearHints();
        if (new Round(alone, run, alone, Long.MAX_VALUE).solve() == CpSolverStatus.INFEASIBLE) {
            run.proveInfeasible("Every way to place the jobs on their machines takes a forbidden step.");
        }
    }

    private void addRoutes(MachineType type) {
        boolean ordered = type.times().hasForbiddenSteps() && ModelSize.hasSetups(type);
        for (int machine = 0; machine < type.count(); machine++) {
            Route route = new Route(model, type, ordered, new int[0]);
            if (machine > 0) {
                route.holdNoMoreJobsThan(routes.get(routes.size() - 1));
            }
            routes.add(route);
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
        return 0;
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> values) {
        return Route.scheduleOf(problem, routes, values);
    }

    @Override
    public void onSchedule(Schedule schedule, double modelRisk) {
        run.offer(schedule);
    }

    @Override
    public void onBound(double modelRisk) {
        // This model has no objective.
    }

    @Override
    public boolean shouldEndRound() {
        return run.best().isPresent();
    }
}
