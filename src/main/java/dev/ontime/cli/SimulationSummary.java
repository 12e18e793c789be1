package dev.ontime.cli;

import dev.ontime.analysis.Simulation;
import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.JobsAtRisk;
import dev.ontime.io.internal.ObjectiveWords;
import dev.ontime.io.internal.Percent;
import dev.ontime.io.internal.PlainText;
import dev.ontime.io.internal.PlannedJob;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.MachinePlan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A simulation for people: what was drawn, beside what the formulas say. */
final class SimulationSummary {
    /** Chance alone passes this about once in 16,000 times, so it seldom does even among hundreds of jobs. */
    private static final int MOST_STANDARD_ERRORS = 4;

    /** Where lateness is rare, a few late runs are many standard errors and yet no surprise. */
    private static final double STRAY_RUNS = 3;

    private final Simulation simulation;
    private final Evaluation schedule;
    private final Instance instance;
    private final TimeScale scale;

    SimulationSummary(Simulation simulation, TimeScale scale) {
        this.simulation = simulation;
        schedule = simulation.schedule();
        instance = schedule.instance();
        this.scale = scale;
    }

    String text() {
        return Summary.heading(instance, scale)
                + machines() + "\n"
                + (Chances.areByJob(instance) ? jobsAtRisk() + objectives() + "\n" : "")
                + Summary.objective(schedule, scale)
                + (Chances.areByJob(instance) ? Lines.paragraph("", PlainText.of(findingOnJobs())) : "")
                + Lines.paragraph("", finding());
    }

    private String machines() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Machine", "Formula", "Simulated")));
        for (int machine = 0; machine < schedule.machines().size(); machine++) {
            MachinePlan plan = schedule.machines().get(machine);
            if (!plan.jobs().isEmpty()) {
                rows.add(List.of(
                        plan.machine().id(),
                        Chances.cell(plan),
                        Double.isInfinite(plan.window()) ? "-" : share(simulation.serviceLevelOf(machine))));
            }
        }
        rows.add(List.of("All", Chances.cell(schedule), share(simulation.serviceLevel())));
        return TextColumns.table(rows, instance.hasNamedMachines() ? 1 : 0);
    }

    private String jobsAtRisk() {
        JobsAtRisk jobs = new JobsAtRisk(schedule);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Job", "Formula", "Simulated", "Standard error")));
        for (PlannedJob job : jobs.listed()) {
            Simulation.Average drawn = simulation.serviceLevelOfJob(job.number());
            rows.add(List.of(
                    job.job().id(), job.chance(), share(drawn.mean()), error(100 * drawn.standardError(), "%")));
        }
        return jobs.listed().isEmpty() ? "" : jobs.title() + ":\n" + TextColumns.table(rows, 1) + "\n";
    }

    private String objectives() {
        return TextColumns.table(
                List.of(
                        List.of("Objective", "Formula", "Simulated", "Standard error"),
                        objective(Goal.TARDINESS, simulation.tardiness()),
                        objective(Goal.TARDY_JOBS, simulation.tardyJobs())),
                1);
    }

    private List<String> objective(Goal goal, Simulation.Average drawn) {
        return List.of(
                ObjectiveWords.heading(goal, instance),
                ObjectiveWords.value(goal, goal.objectiveOf(schedule), scale),
                ObjectiveWords.value(goal, drawn.mean(), scale),
                error(drawn.standardError(), ""));
    }

    private static String error(double standardError, String unit) {
        return standardError > 0 ? new BigDecimal(standardError, new MathContext(2)).toPlainString() + unit : "-";
    }

    private String findingOnJobs() {
        List<PlannedJob> apart =
                PlannedJob.allOf(schedule).stream().filter(this::disagrees).toList();
        String limit = MOST_STANDARD_ERRORS + " standard errors";
        if (apart.isEmpty()) {
            return "Every job's simulated chance agrees with its formula, to within " + limit + ".";
        }
        PlannedJob worst = Collections.max(apart, Comparator.comparingDouble(this::difference));
        return "For " + apart.size() + " of the " + instance.jobCount() + " jobs, the simulated chance is over " + limit
                + " from the formula's. The furthest is '"
                + Excerpt.of(worst.job().id()) + "', with "
                + share(simulation.serviceLevelOfJob(worst.number()).mean()) + " in place of " + worst.chance() + ".";
    }

    /** The standard error is the one that the formula implies, since the simulated one is 0 if no run was late. */
    private boolean disagrees(PlannedJob job) {
        double chance = job.serviceLevel();
        return difference(job)
                > MOST_STANDARD_ERRORS * Math.sqrt(chance * (1 - chance) / simulation.runs())
                        + STRAY_RUNS / simulation.runs();
    }

    private double difference(PlannedJob job) {
        return Math.abs(simulation.serviceLevelOfJob(job.number()).mean() - job.serviceLevel());
    }

    private String finding() {
        double formula = schedule.serviceLevel();
        String finding = formula > simulation.confidenceHigh()
                ? "The formula promises more than that."
                : formula >= simulation.confidenceLow()
                        ? "That agrees with the formula."
                        : Chances.hasSeveralDates(instance)
                                ? "That agrees with the formula, which is a lower bound."
                                : "The formula promises less than that.";
        return String.format(
                Locale.ROOT,
                "With %s times%s, every machine %s in %s of %,d runs (95%% confidence: %s to %s). %s",
                simulation.distribution().name().toLowerCase(Locale.ROOT),
                instance.paceSpread() > 0 ? " and pace" : "",
                instance.hasJobDueDates()
                        ? "kept all its dates"
                        : instance.hasDueDate() ? "was on time" : "ended within its shift",
                share(simulation.serviceLevel()),
                simulation.runs(),
                share(simulation.confidenceLow()),
                Percent.bound(Math.log(simulation.confidenceHigh())),
                finding);
    }

    private static String share(double share) {
        return Percent.chance(0 - Math.log(share), true);
    }
}
