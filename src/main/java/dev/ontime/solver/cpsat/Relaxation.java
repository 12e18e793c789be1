package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Schedule;
import dev.ontime.solver.cpsat.RiskCurve.Tangent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * The CP-SAT model of the risk. It contains every schedule whose risk is at most the {@linkplain RiskCurve ceiling},
 * and gives none more than its true risk. So a bound on the model, up to that ceiling, is a bound on the real problem.
 * Routes that have been scored before get their true risk.
 */
final class Relaxation implements Round.Model {
    static final String NAME = "risk-model";

    private final CpModel model = new CpModel();

    /** In the order of their types. */
    private final List<MachineVariables> machines = new ArrayList<>();

    private final Problem problem;
    private final List<IntegerScale> scales;
    private final RiskCurve curve;

    private Relaxation(Problem problem, List<IntegerScale> scales) {
        this.problem = problem;
        this.scales = scales;
        curve = scales.get(0).curve();
    }

    /**
     * Builds the model from a scale for each type, with a schedule as its hint. It is empty if the run stops meanwhile.
     */
    static Optional<Relaxation> build(
            Problem problem,
            List<IntegerScale> scales,
            Evaluation hint,
            Collection<ScoredRoute> scored,
            BooleanSupplier shouldStop) {
        Relaxation relaxation = new Relaxation(problem, scales);
        List<ScoredRoute> hinted = ScoredRoute.allOf(problem, hint);
        for (IntegerScale scale : scales) {
            MachineType type = scale.type();
            List<ScoredRoute> earlier = ScoredRoute.on(type, scored);
            List<Tangent> tangents = scale.curve()
                    .tangents(earlier.stream()
                            .map(ScoredRoute::jobs)
                            .mapToLong(jobs -> scale.slack(scale.load(jobs), scale.variance(jobs))));
            List<ScoredRoute> routes = ScoredRoute.on(type, hinted).stream()
                    .sorted(Comparator.comparingLong(route -> -scale.variance(route.jobs())))
                    .toList();
            boolean ordered = ModelSize.hasSetups(type);
            for (int machine = 0; machine < type.count(); machine++) {
                if (shouldStop.getAsBoolean()) {
                    return Optional.empty();
                }
                relaxation.addMachine(
                        scale,
                        ordered,
                        tangents,
                        earlier,
                        machine < routes.size() ? routes.get(machine) : ScoredRoute.idle(type));
            }
        }
        relaxation.joinMachines();
        return Optional.of(relaxation);
    }

    private void addMachine(
            IntegerScale scale, boolean ordered, List<Tangent> tangents, List<ScoredRoute> scored, ScoredRoute hint) {
        Route route = new Route(model, scale.type(), ordered, hint.jobs());
        MachineVariables machine =
                new MachineVariables(model, scale, route, tangents, hint.jobs(), curve.units(hint.risk()));
        // Every machine of a type gets all its cuts, or a schedule would come back with its machines swapped.
        for (ScoredRoute earlier : scored) {
            int[] jobs = earlier.jobs();
            machine.addLoadCut(scale.load(jobs), scale.variance(jobs));
            // The load cut also covers orders of equal length and identical jobs. But it is too weak if the standard
            // deviation is far below one unit, and then the route gets a cut of its own.
            long risk = scale.curve().units(earlier.risk());
            if (scale.leastRisk(scale.load(jobs), scale.variance(jobs)) < risk - 1) {
                machine.addRouteCut(jobs, risk);
            }
        }
        machines.add(machine);
    }

    private void joinMachines() {
        Route.shareJobs(model, routes(), problem.jobs());
        // The machines of one type are interchangeable, so any schedule can renumber them by falling variance.
        int first = 0;
        for (MachineType type : problem.types()) {
            for (int machine = first + 1; machine < first + type.count(); machine++) {
                model.addGreaterOrEqual(
                        machines.get(machine - 1).variance(),
                        machines.get(machine).variance());
            }
            first += type.count();
        }
        // Both constraints are redundant, but they let one machine's share bound the others' before all jobs are
        // placed. With several types, the totals depend on where the jobs go.
        if (scales.size() == 1) {
            model.addEquality(total(MachineVariables::variance), scales.get(0).variance(problem.allJobs()));
            model.addGreaterOrEqual(total(MachineVariables::load), scales.get(0).leastTotalLoad());
        }
        LinearExpr risk = total(MachineVariables::risk);
        model.addLessOrEqual(risk, curve.mostRisk());
        model.minimize(risk);
    }

    private LinearExpr total(Function<MachineVariables, IntVar> part) {
        return LinearExpr.sum(machines.stream().map(part).toArray(IntVar[]::new));
    }

    private List<Route> routes() {
        return machines.stream().map(MachineVariables::route).toList();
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
        return curve.risk(objective);
    }

    @Override
    public Schedule schedule(ToLongFunction<LinearArgument> values) {
        return Route.scheduleOf(problem, routes(), values);
    }
}
