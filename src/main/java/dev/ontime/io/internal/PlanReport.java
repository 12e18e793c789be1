package dev.ontime.io.internal;

import dev.ontime.analysis.Quote;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.solver.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What people are told of a plan, alike on the terminal, on a page and in a workbook.
 *
 * @param verdict what is proven; it may be empty
 * @param isPromise whether the verdict gives the due date, and so matters more than the chance
 */
public record PlanReport(
        Instance instance, Optional<Evaluation> schedule, String verdict, TimeScale scale, boolean isPromise) {
    public static PlanReport of(Evaluation schedule, TimeScale scale) {
        return new PlanReport(schedule.instance(), Optional.of(schedule), "", scale, false);
    }

    public static PlanReport of(Result result, TimeScale scale) {
        return new PlanReport(result.instance(), result.best(), Verdict.of(result, scale), scale, false);
    }

    public static PlanReport of(Quote quote, TimeScale scale) {
        Instance found = quote.instance();
        TimeWords words = TimeWords.forDueDate(found, scale);
        boolean isDate = quote.question() == Quote.Question.DUE_DATE;
        Instance shown = isDate ? asPrinted(found, words) : found;
        return new PlanReport(
                shown,
                quote.best().map(best -> Evaluation.of(shown, best.schedule())),
                QuoteWords.of(quote, words),
                scale,
                isDate && quote.reached());
    }

    /** A schedule at the first date at which it has a service level. */
    public static PlanReport ofPromise(Evaluation schedule, double level, TimeScale scale) {
        TimeWords words = TimeWords.forDueDate(schedule.instance(), scale);
        Instance shown = asPrinted(schedule.instance(), words);
        return new PlanReport(
                shown,
                Optional.of(Evaluation.of(shown, schedule.schedule())),
                QuoteWords.promise(schedule.instance().dueDate(), level, words) + " That is for this schedule.",
                scale,
                true);
    }

    /** A date that was found is printed rounded up, so the chances beside it are those at the printed date. */
    private static Instance asPrinted(Instance found, TimeWords words) {
        return found.toBuilder()
                .dueDate(Math.min(Limits.MAX_TIME, words.roundedUp(found.dueDate())))
                .build();
    }

    /** The schedule's figures, each a sentence without its full stop. What is minimised comes first. */
    public List<String> headlines() {
        return schedule.stream()
                .flatMap(plan -> Stream.of(
                        ObjectiveWords.headline(plan, scale),
                        Chances.headlineOfJobs(plan),
                        Chances.headline(plan),
                        JobsAtRisk.toDrop(plan)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Such as "12 jobs on 3 machines, due at 15:00". */
    public String situation() {
        return Verdict.situation(instance, scale);
    }
}
