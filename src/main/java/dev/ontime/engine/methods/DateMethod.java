package dev.ontime.engine.methods;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.ShopClock;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Portfolio;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.model.Limits;
import dev.ontime.solver.Run;

/**
 * Minimises the makespan at any size, by {@linkplain DateQuestion asking} again and again whether any schedule ends before the
 * incumbent. If that stays undecided, the last part of the run asks about earlier dates, which are easier to rule out.
 */
final class DateMethod implements Method {

    /** A bound within this share of a machine's load is not worth taking time from the proof. */
    private static final double TIGHT = 0.003;

    private static final double SHARE_FOR_EARLIER_DATES = 0.12;
    private static final double SHARE_OF_REST_PER_DATE = 0.4;
    private static final int MOST_EARLIER_DATES = 10;

    private final Search search;
    private final DateQuestion question;

    /** The earliest date that could not be decided. */
    private double undecided = Double.POSITIVE_INFINITY;

    private int earlierDates;

    DateMethod(Search search, Portfolio forRisk) {
        this.search = search;
        question = new DateQuestion(search, forRisk);
    }

    @Override
    public Fit fit() {
        return Fit.suits("asks the methods for risk whether any schedule ends before the best one");
    }

    @Override
    public Outcome step(Turn turn) {
        Run run = search.run();
        MakespanBound bound = search.makespanBound();
        ShopClock clock = bound.clock();
        double lowest = Math.max(clock.dateAt(0), bound.ruledOut());
        double deciding = Math.min(bound.decidingDate(), Limits.MAX_TIME);
        if (search.isLate() || deciding <= bound.ruledOut() || earlierDates == MOST_EARLIER_DATES) {
            return Outcome.DONE;
        }
        boolean isLoose = clock.between(lowest, deciding)
                > TIGHT * Fleet.longestLoad(run.best().orElseThrow());
        double left = 1 - run.shareSpent();
        double reserve = isLoose ? SHARE_FOR_EARLIER_DATES : 0;
        boolean triesToProve = deciding < undecided && left > 1.1 * reserve;
        double date = triesToProve ? deciding : clock.halfway(lowest, Math.min(deciding, undecided));
        earlierDates += triesToProve ? 0 : 1;

        double before = run.bestObjective();
        if (question.rulesOut(date, triesToProve ? 1 - reserve / left : SHARE_OF_REST_PER_DATE)) {
            bound.ruleOut(date);
        } else if (run.bestObjective() == before || run.bestObjective() > date) {
            undecided = date;
        }
        return Outcome.more(0);
    }
}
