package dev.ontime.cli;

import dev.ontime.analysis.Quote;
import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.JobsAtRisk;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.ObjectiveWords;
import dev.ontime.io.internal.Percent;
import dev.ontime.io.internal.PlainText;
import dev.ontime.io.internal.PlanReport;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.io.internal.Verdict;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.StopReason;
import java.util.Locale;
import java.util.stream.Collectors;

/** A result for people. The verdict comes last, where it is still on the screen after a long table. */
final class Summary {
    private Summary() {}

    static String of(PlanReport report) {
        String gap = report.schedule().isPresent() && Chances.areByJob(report.instance()) ? "\n" : "";
        return heading(report.instance(), report.scale())
                + report.schedule()
                        .map(schedule -> figures(schedule, report.scale()))
                        .orElse("")
                + (report.verdict().isEmpty() ? "" : gap + Lines.paragraph("", PlainText.of(report.verdict())));
    }

    private static String figures(Evaluation schedule, TimeScale scale) {
        if (Chances.areByJob(schedule.instance())) {
            return MachineTable.of(schedule, scale) + "\n" + byJob(schedule, scale);
        }
        String chance = Percent.chance(schedule);
        // Past the last decimal only the risk tells two schedules apart.
        boolean isOffTheScale = (chance.startsWith("<") || chance.startsWith(">")) && schedule.risk() > 0;
        String risk =
                isOffTheScale ? String.format(Locale.ROOT, " (risk, or -ln of the chance: %.4g)", schedule.risk()) : "";
        return MachineTable.of(schedule, scale) + "\n" + objective(schedule, scale)
                + Chances.headline(schedule).map(line -> line + risk + "\n").orElse("");
    }

    /** The objective, how many jobs are on time, and which are most at risk. */
    static String byJob(Evaluation schedule, TimeScale scale) {
        JobsAtRisk jobs = new JobsAtRisk(schedule);
        return PlanReport.of(schedule, scale).headlines().stream()
                        .map(line -> Lines.paragraph("", PlainText.of(line)))
                        .collect(Collectors.joining())
                + (jobs.listed().isEmpty()
                        ? ""
                        : "\n" + jobs.title() + ":\n" + TextColumns.table(jobs.table(scale), JobsAtRisk.WORD_COLUMNS));
    }

    /** Empty if the goal is risk. */
    static String objective(Evaluation schedule, TimeScale scale) {
        return ObjectiveWords.headline(schedule, scale)
                .map(line -> Lines.paragraph("", line))
                .orElse("");
    }

    static String of(Result result, TimeScale scale) {
        return of(PlanReport.of(result, scale))
                + Lines.paragraph("", ending(result.solver(), result.stoppedBy(), result.seconds()));
    }

    static String of(Quote quote, TimeScale scale) {
        return of(PlanReport.of(quote, scale))
                + Lines.paragraph("", ending(quote.solver(), quote.stoppedBy(), quote.seconds()));
    }

    static String heading(Instance instance, TimeScale scale) {
        return PlainText.of(instance.name()) + ": " + Verdict.situation(instance, scale) + "\nModel: "
                + ModelText.of(instance)
                + (scale.symbol().isPresent()
                        ? ""
                        : "\nTimes: no unit is named; give one with --unit, such as --unit min")
                + "\n\n";
    }

    private static String ending(String solver, StopReason reason, double seconds) {
        String time = String.format(Locale.ROOT, "%.2f s", Math.max(0.01, seconds));
        return "Solver " + PlainText.of(solver) + " "
                + switch (reason) {
                    case PROOF, FINISHED -> "finished in " + time + ".";
                    case GAP -> "reached the gap asked for in " + time + ".";
                    case TIME_LIMIT -> "stopped after " + time + "; a longer --time-limit may find or prove more.";
                    case WORK_LIMIT -> "stopped after " + time + "; a higher --work-limit may find or prove more.";
                    case MEMORY_LIMIT ->
                        "ran out of memory after " + time + "; ONTIME_JAVA_OPTS=-Xmx... gives it more.";
                    case CANCELLED -> "was interrupted after " + time + ".";
                };
    }
}
