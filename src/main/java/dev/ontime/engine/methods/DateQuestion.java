package dev.ontime.engine.methods;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.portfolio.Portfolio;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import java.time.Duration;
import java.util.OptionalLong;

/**
 * Asks whether any schedule ends by a date, using the methods for risk. With certain times a schedule's risk is 0 if it ends by the
 * due date and infinite if not, so the first schedule without risk ends that search, and an infinite bound rules the date out.
 */
final class DateQuestion {

    private final Search search;
    private final Portfolio forRisk;

    DateQuestion(Search search, Portfolio forRisk) {
        this.search = search;
        this.forRisk = forRisk.filter(entry -> entry.role() != Role.FINISH);
    }

    /**
     * Offers the schedules that it finds, and returns whether it has proven that none ends by the date.
     *
     * @param share the part of the run's remaining limit that it may take
     */
    boolean rulesOut(double date, double share) {
        Run run = search.run();
        Instance due = search.problem().instance().toBuilder()
                .goal(Goal.RISK)
                .dueDate(date)
                .build();
        Result result = run.nested(
                due,
                settings -> {
                    settings.start(run.best().orElseThrow().schedule())
                            .onProgress(progress -> progress.best().ifPresent(best -> run.offer(best.schedule())))
                            .onLog(null);
                    OptionalLong workLimit = run.settings().workLimit();
                    if (workLimit.isPresent()) {
                        settings.workLimit(Math.max(1, (long) (share * (workLimit.getAsLong() - run.work()))));
                    } else {
                        settings.timeLimit(Duration.ofNanos(Math.max(1, (long) (1e9 * share * run.secondsLeft()))));
                    }
                },
                nested -> forRisk.solve(new Problem(due), nested));
        return result.objectiveBound().orElse(0) == Double.POSITIVE_INFINITY;
    }
}
