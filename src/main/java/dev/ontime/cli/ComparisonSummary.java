package dev.ontime.cli;

import dev.ontime.analysis.Comparison;
import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.ObjectiveWords;
import dev.ontime.io.internal.Percent;
import dev.ontime.io.internal.PlainText;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.solver.Result;
import dev.ontime.solver.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** A comparison for people: a row for each solver, then the risk that planning on the means would add, or the jobs at risk. */
final class ComparisonSummary {
    private static final String NOTHING = "-";

    /** Past this share, a factor reads better than a percentage. */
    private static final double LARGE_SHARE = 10;

    private record Column(String heading, Function<Result, String> cell) {}

    private ComparisonSummary() {}

    static String of(Comparison comparison, TimeScale scale) {
        List<Column> columns = columns(comparison, scale);
        List<List<String>> rows =
                new ArrayList<>(List.of(columns.stream().map(Column::heading).toList()));
        comparison
                .results()
                .forEach(result -> rows.add(columns.stream()
                        .map(column -> column.cell().apply(result))
                        .toList()));
        StringBuilder text = new StringBuilder(Summary.heading(comparison.instance(), scale));
        TextColumns.align(rows, 2).forEach(line -> text.append(line).append('\n'));
        comparison
                .best()
                .filter(best -> Chances.areByJob(best.instance()))
                .ifPresent(best ->
                        text.append("\nIn the best of these schedules:\n").append(Summary.byJob(best, scale)));
        List<String> remarks = new ArrayList<>();
        comparison.refusals().forEach((solver, reason) -> remarks.add(solver + " did not run. " + reason));
        comparison.results().stream()
                .flatMap(result -> result.infeasibility().stream())
                .findFirst()
                .ifPresent(remarks::add);
        comparison.results().stream()
                .filter(result -> result.solver().equals(CompareCommand.NOMINAL)
                        && result.best().isPresent()
                        && comparison.instance().goal() == Goal.RISK)
                .forEach(nominal -> remarks.add(costOfMeans(comparison, nominal)));
        remarks.forEach(remark -> text.append('\n').append(Lines.paragraph("", PlainText.of(remark))));
        return text.toString();
    }

    private static List<Column> columns(Comparison comparison, TimeScale scale) {
        Goal goal = comparison.instance().goal();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("Solver", result -> PlainText.of(result.solver())));
        columns.add(new Column(
                "Status",
                result -> result.infeasible() ? "INFEASIBLE" : result.status().name()));
        if (goal != Goal.RISK) {
            columns.add(ofSchedule(
                    ObjectiveWords.heading(goal, comparison.instance()), best -> ObjectiveWords.value(best, scale)));
            columns.add(new Column(
                    "At least",
                    result -> result.infeasible()
                            ? NOTHING
                            : cell(result.objectiveBound(), bound -> ObjectiveWords.bound(goal, bound, scale))));
        }
        if (Chances.areByJob(comparison.instance())) {
            columns.add(ofSchedule("Jobs on time", Chances::jobsOnTime));
        } else {
            Chances.heading(comparison.instance())
                    .ifPresent(heading -> columns.add(ofSchedule(heading, Percent::chance)));
        }
        if (goal == Goal.RISK) {
            columns.add(new Column("At most", result -> cell(result.logBound(), Percent::bound)));
            columns.add(ofSchedule("Risk", ComparisonSummary::risk));
        }
        columns.add(new Column(
                "Above best", result -> cell(comparison.objectiveAboveBest(result), ComparisonSummary::excess)));
        columns.add(
                new Column("Best at", result -> result.best().isPresent() ? time(result.secondsToBest()) : NOTHING));
        columns.add(new Column(
                "Proof at", result -> result.stoppedBy() == StopReason.PROOF ? time(result.seconds()) : NOTHING));
        return columns;
    }

    private static Column ofSchedule(String heading, Function<Evaluation, String> cell) {
        return new Column(heading, result -> result.best().map(cell).orElse(NOTHING));
    }

    private static String costOfMeans(Comparison comparison, Result nominal) {
        double share = comparison.objectiveAboveBest(nominal).orElseThrow();
        if (share == 0) {
            return "Planning on the means alone (nominal) did as well as any solver here.";
        }
        return "Planning on the means alone (nominal) is on time "
                + Percent.chance(nominal.best().orElseThrow()) + " of the time instead of "
                + Percent.chance(comparison.best().orElseThrow())
                + (Double.isInfinite(share)
                        ? "."
                        : ": " + excess(share) + (share < LARGE_SHARE ? " more risk." : " the risk."));
    }

    private static String cell(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? format.apply(value.getAsDouble()) : NOTHING;
    }

    private static String risk(Evaluation schedule) {
        return Double.isInfinite(schedule.risk()) ? "infinite" : String.format(Locale.ROOT, "%.5g", schedule.risk());
    }

    private static String excess(double share) {
        if (Double.isInfinite(share)) {
            return "infinite";
        }
        return share < LARGE_SHARE ? Percent.gap(share) : String.format(Locale.ROOT, "%.3g times", share + 1);
    }

    private static String time(double seconds) {
        return String.format(Locale.ROOT, "%.3f s", seconds);
    }
}
