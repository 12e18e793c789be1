package dev.ontime.engine.methods;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Portfolio;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.model.Limits;

/** While the incumbent overruns a shift, searches until it has a schedule that does not, or has proven that there is none. */
final class ShiftMethod implements Method {

    private final Search search;
    private final DateQuestion question;

    ShiftMethod(Search search, Portfolio forRisk) {
        this.search = search;
        question = new DateQuestion(search, forRisk);
    }

    @Override
    public Fit fit() {
        return search.problem().types().stream().anyMatch(ShiftMethod::hasShiftEnd)
                ? Fit.suits("searches for a schedule within the shifts if annealing finds none")
                : Fit.unpromising("no shift ends");
    }

    private static boolean hasShiftEnd(MachineType type) {
        return Double.isFinite(type.times().window(Double.POSITIVE_INFINITY));
    }

    @Override
    public Outcome step(Turn turn) {
        if (search.isLate() && question.rulesOut(Limits.MAX_TIME, 1)) {
            // No due date may be later than that. It stands for all dates if no schedule can take so long.
            boolean isEveryDate = search.problem().types().stream()
                    .allMatch(type -> hasShiftEnd(type) || type.times().endOf(type.mostLoad()) < Limits.MAX_TIME);
            search.run().proveObjectiveAtLeast(isEveryDate ? Double.POSITIVE_INFINITY : Limits.MAX_TIME);
        }
        return Outcome.DONE;
    }
}
