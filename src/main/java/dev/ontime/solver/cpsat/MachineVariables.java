package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.ontime.solver.cpsat.RiskCurve.Tangent;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One machine in the model of the risk. Its route determines its load and variance, and from those follow its slack and
 * its risk.
 */
final class MachineVariables {
    private final CpModel model;
    private final IntegerScale scale;
    private final Route route;

    /**
     * The conditions under which the window is enforced. An idle machine has no risk, but even a load of 0 exceeds a
     * negative window, so such a window is enforced only on a busy machine. For any other window the list is empty.
     */
    private final List<Literal> windowConditions;

    private final long hintedLoad;
    private final long hintedVariance;
    private final IntVar load;
    private final IntVar variance;
    private final IntVar risk;

    MachineVariables(
            CpModel model, IntegerScale scale, Route route, List<Tangent> tangents, int[] hint, long hintedRisk) {
        this.model = model;
        this.scale = scale;
        this.route = route;
        LinearExpr routeLoad = route.addLoad(scale);
        windowConditions = scale.type().window() < 0 ? List.of(route.addIdle().not()) : List.of();
        hintedLoad = scale.load(hint);
        hintedVariance = scale.variance(hint);
        long mostVariance =
                scale.variance(IntStream.range(0, scale.type().jobs()).toArray());
        load = Hinted.integer(model, 0, scale.mostLoad(), hintedLoad);
        variance = Hinted.integer(model, 0, mostVariance, hintedVariance);
        risk = Hinted.integer(model, 0, scale.curve().mostRisk(), hintedRisk);
        model.addEquality(load, routeLoad);
        model.addEquality(variance, route.sumOverJobs(scale::variance));
        IntVar slack = addSlack(IntegerScale.stdDev(mostVariance));
        for (Tangent tangent : tangents) {
            model.addGreaterOrEqual(risk, LinearExpr.affine(slack, -tangent.slope(), tangent.intercept()));
        }
    }

    /** σ = ⌊√V⌋, written as σ² ≤ V ≤ σ² + 2σ. */
    private IntVar addStdDev(long most) {
        long hint = IntegerScale.stdDev(hintedVariance);
        IntVar stdDev = Hinted.integer(model, 0, most, hint);
        IntVar square = Hinted.integer(model, 0, most * most, hint * hint);
        model.addMultiplicationEquality(square, stdDev, stdDev);
        model.addLessOrEqual(square, variance);
        model.addLessOrEqual(variance, LinearExpr.newBuilder().add(square).addTerm(stdDev, 2));
        return stdDev;
    }

    /**
     * The slack: the largest z with L + zσ ≤ D. The true slack, rounded down, satisfies that inequality, so z is at
     * least as large. Without variance, as on an idle machine, the inequality is L ≤ D, and z takes its greatest value,
     * where the risk is 0.
     */
    private IntVar addSlack(long mostStdDev) {
        long least = scale.curve().leastSlack();
        long most = scale.curve().mostSlack();
        long hint = scale.slack(hintedLoad, hintedVariance);
        IntVar stdDev = addStdDev(mostStdDev);
        IntVar slack = Hinted.integer(model, least, most, hint);
        IntVar margin = Hinted.integer(
                model,
                Math.min(0, least) * mostStdDev,
                Math.max(0, most) * mostStdDev,
                hint * IntegerScale.stdDev(hintedVariance));
        model.addMultiplicationEquality(margin, slack, stdDev);
        model.addLessOrEqual(LinearExpr.sum(new IntVar[] {load, margin}), scale.capacity())
                .onlyEnforceIf(windowConditions.toArray(Literal[]::new));
        // This forces z to be the largest such value. Otherwise the search would improve each schedule one step of
        // slack at a time.
        Literal safe = Hinted.flag(model, hint == most);
        model.addEquality(slack, most).onlyEnforceIf(safe);
        windowConditions.forEach(busy -> model.addImplication(busy.not(), safe));
        model.addGreaterThan(LinearExpr.sum(new IntVar[] {load, margin, stdDev}), scale.capacity())
                .onlyEnforceIf(safe.not());
        return slack;
    }

    /** With this variance, and this load or more, the risk is at least {@link IntegerScale#leastRisk}. */
    void addLoadCut(long leastLoad, long exactVariance) {
        Literal shorter = Hinted.flag(model, hintedLoad < leastLoad);
        Literal other = Hinted.flag(model, hintedVariance != exactVariance);
        model.addLessThan(load, leastLoad).onlyEnforceIf(shorter);
        model.addDifferent(variance, exactVariance).onlyEnforceIf(other);
        model.addGreaterOrEqual(risk, scale.leastRisk(leastLoad, exactVariance))
                .onlyEnforceIf(Stream.concat(Stream.of(shorter.not(), other.not()), windowConditions.stream())
                        .toArray(Literal[]::new));
    }

    /**
     * A machine that runs exactly these jobs in this order has the risk that the evaluator found. Other orders are not
     * affected.
     */
    void addRouteCut(int[] jobs, long leastRisk) {
        model.addGreaterOrEqual(risk, leastRisk).onlyEnforceIf(route.runs(jobs).toArray(Literal[]::new));
    }

    Route route() {
        return route;
    }

    IntVar load() {
        return load;
    }

    IntVar variance() {
        return variance;
    }

    IntVar risk() {
        return risk;
    }
}
