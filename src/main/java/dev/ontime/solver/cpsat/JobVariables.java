package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.ontime.engine.core.MachineType;
import dev.ontime.solver.cpsat.CostScale.Curve;
import dev.ontime.solver.cpsat.CostScale.Step;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One job in the {@link TardinessModel}: its machine type, its end in that type's working time, and the cost of that end. */
final class JobVariables {
    private final CpModel model;
    private final IntVar end;
    private final long latest;
    private final long hintedEnd;
    private final int hintedType;
    private final Map<MachineType, Curve> curves = new LinkedHashMap<>();
    private final Map<MachineType, Literal> runsOn = new LinkedHashMap<>();
    private final Map<MachineType, Literal> onTimeOn = new HashMap<>();

    /** @param types those that may run the job */
    JobVariables(
            CpModel model,
            CostScale scale,
            int job,
            List<MachineType> types,
            long latest,
            int hintedType,
            long hintedEnd) {
        this.model = model;
        this.latest = latest;
        this.hintedType = hintedType;
        this.hintedEnd = hintedEnd;
        long earliest = types.stream()
                .mapToLong(type -> scale.ticks(type.mean(job)))
                .min()
                .orElseThrow();
        end = Hinted.integer(model, earliest, latest, hintedEnd);
        for (MachineType type : types) {
            curves.put(type, scale.curve(type, job));
            runsOn.put(type, types.size() == 1 ? model.trueLiteral() : Hinted.flag(model, type.index() == hintedType));
        }
        model.addExactlyOne(List.copyOf(runsOn.values()));
    }

    IntVar end() {
        return end;
    }

    Literal runsOn(MachineType type) {
        return Objects.requireNonNull(runsOn.get(type));
    }

    /** The last tick at which the job is on time on a type. */
    long due(MachineType type) {
        return Objects.requireNonNull(curves.get(type)).due();
    }

    /** Whether the job runs on a type and is on time there. Only {@link #addCostIfTardy} makes these literals. */
    Literal onTimeOn(MachineType type) {
        return Objects.requireNonNull(onTimeOn.get(type));
    }

    boolean isHintedOnTimeOn(MachineType type) {
        return type.index() == hintedType && hintedEnd <= due(type);
    }

    /** The cost under the goal of tardy jobs, which is the same on every type. */
    LinearExpr addCostIfTardy() {
        long cost = curves.values().iterator().next().steps().get(0).cost();
        LinearExprBuilder sum = LinearExpr.newBuilder().add(cost);
        curves.forEach((type, curve) -> {
            Literal onTime = Hinted.flag(model, isHintedOnTimeOn(type));
            model.addImplication(onTime, runsOn(type));
            model.addLessOrEqual(end, curve.due()).onlyEnforceIf(onTime);
            onTimeOn.put(type, onTime);
            sum.addTerm(onTime, -cost);
        });
        return sum.build();
    }

    /** The cost under the goal of tardiness. Where all types have the same curve, it holds before the type is chosen. */
    LinearExpr addTardiness(long mostUnits) {
        if (curves.values().stream().distinct().count() == 1) {
            return addCurve(curves.values().iterator().next(), model.trueLiteral(), true, mostUnits);
        }
        LinearExprBuilder sum = LinearExpr.newBuilder();
        curves.forEach((type, curve) -> sum.add(addCurve(curve, runsOn(type), type.index() == hintedType, mostUnits)));
        return sum.build();
    }

    private LinearExpr addCurve(Curve curve, Literal applies, boolean isHinted, long mostUnits) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        if (curve.slope() > 0) {
            long most = Math.max(0, Math.min(mostUnits / curve.slope(), latest - curve.due()));
            IntVar late = Hinted.integer(model, 0, most, isHinted ? Math.max(0, hintedEnd - curve.due()) : 0);
            model.addGreaterOrEqual(late, LinearExpr.affine(end, 1, -curve.due()))
                    .onlyEnforceIf(applies);
            sum.addTerm(late, curve.slope());
        }
        for (Step step : curve.steps()) {
            if (step.after() < 0) {
                sum.addTerm(applies, step.cost());
            } else if (step.cost() > 0) {
                Literal passed = Hinted.flag(model, isHinted && hintedEnd > step.after());
                model.addLessOrEqual(end, step.after()).onlyEnforceIf(new Literal[] {applies, passed.not()});
                sum.addTerm(passed, step.cost());
            }
        }
        return sum.build();
    }
}
