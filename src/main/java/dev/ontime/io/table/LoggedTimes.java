package dev.ontime.io.table;

import dev.ontime.analysis.Fit;
import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.InputFile;
import dev.ontime.io.sheet.PlanUnit;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.io.table.ListedDurations.Source;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.JobTime;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Gives the jobs of a list their times from logs: by id, or else by product, or else by a cautious estimate. */
public final class LoggedTimes {
    /** A job that never ran is taken to be at least as long as this share of the others. */
    private static final double CAUTIOUS_SHARE = 0.9;

    private static final int MOST_NAMED = 20;

    private final List<Path> paths;
    private final List<Sheet> sheetsOfList;
    private final Hints hints;
    private final Consumer<String> notices;
    private TimeLaw law = TimeLaw.NORMAL;
    private double paceSpread;
    private boolean usesQuantities;

    /** The logs are read once the list's jobs are known, as that says which names to keep and which tests to sum. */
    public LoggedTimes(List<Path> paths, InputFile list, Hints hints, Consumer<String> notices) {
        if (!Sheet.isTable(list)) {
            throw new InvalidInputException(
                    list.path() + " has its own times; --history goes with a table of jobs or a list of names.");
        }
        sheetsOfList = Sheet.allIn(list);
        this.hints = hints;
        this.paths = paths;
        this.notices = notices;
    }

    /** The hints with which the list is to be read. */
    public Hints hintsForList() {
        return hints.forList(sheetsOfList, this);
    }

    /** The distribution that goes with the times, once they are given out. */
    TimeLaw law() {
        return law;
    }

    double paceSpread() {
        return paceSpread;
    }

    /** Whether the times were scaled by the list's quantities. */
    boolean usesQuantities() {
        return usesQuantities;
    }

    /** Reads the logs, and gives each job a time in the plan's unit. That is the logs' unless the list has named one. */
    List<JobTime> timesOf(List<Listed> jobs, PlanUnit plan) {
        Logs logs = new Logs(paths, hints, notices, plan, sheetsOfList);
        ListedDurations durations = new ListedDurations(jobs);
        logs.read(null, true, durations);
        List<LogFit> fits = durations.finish(hints.spread());
        usesQuantities = durations.isPerPiece();
        if (fits.stream().allMatch(fit -> fit.times().isEmpty())) {
            throw new InvalidInputException(logs + ": No job or product has two durations above 0, so nothing shows how"
                    + " times vary; log more runs, or give a guess such as --spread 20%.");
        }
        List<Optional<Source>> sources = jobs.stream().map(durations::sourceOf).toList();
        List<Source> found = sources.stream().flatMap(Optional::stream).toList();
        if (found.isEmpty()) {
            throw new InvalidInputException(logs + ": None of the jobs "
                    + Excerpt.listed(jobs.stream().map(Listed::id).toList(), 3)
                    + " ever ran, by id or by product. The log has "
                    + Excerpt.listed(
                            fits.stream()
                                    .flatMap(fit -> fit.names().stream())
                                    .limit(3)
                                    .toList(),
                            3)
                    + "; name the columns that match with --column id=HEADER or --column family=HEADER.");
        }
        LogFit main = Collections.max(
                fits,
                Comparator.comparingLong(fit -> found.stream()
                        .filter(source -> source.fit().equals(fit))
                        .count()));
        law = main.law().orElse(TimeLaw.NORMAL);
        paceSpread = main.paceSpread();
        JobTime cautious = Collections.max(
                List.of(
                        cautious(main.times()),
                        cautious(found.stream().distinct().map(this::timeOf).toList())),
                Comparator.comparingDouble(JobTime::mean));
        double usualSpread = percentile(
                main.times().stream().filter(time -> time.mean() > 0).mapToDouble(time -> time.stdDev() / time.mean()));
        List<JobTime> times = new ArrayList<>();
        List<String> planned = new ArrayList<>();
        List<String> guessed = new ArrayList<>();
        for (int index = 0; index < jobs.size(); index++) {
            Listed job = jobs.get(index);
            if (sources.get(index).isEmpty() && job.planned().isPresent()) {
                planned.add(nameOf(job));
                double mean = job.planned().get().getAsDouble();
                times.add(JobTime.withStdDev(mean, usualSpread * mean));
                continue;
            }
            if (sources.get(index).isEmpty()) {
                guessed.add(nameOf(job));
            }
            JobTime time = sources.get(index).map(this::timeOf).orElse(cautious);
            double pieces = usesQuantities ? job.quantity() : 1;
            if (pieces * Math.max(time.mean(), time.stdDev()) > Limits.MAX_TIME) {
                throw new InvalidInputException(logs + ": The time of job '" + Excerpt.of(job.id())
                        + "' is past the limit of " + Limits.MAX_TIME + "; check the quantities.");
            }
            times.add(JobTime.withStdDev(pieces * time.mean(), pieces * time.stdDev()));
        }
        explain(logs, found, main, jobs);
        if (!guessed.isEmpty()) {
            hints.warn(
                    logs,
                    "Never ran, and given a cautious estimate of " + shown(cautious.mean()) + " ± "
                            + shown(cautious.stdDev())
                            + plan.unit().map(unit -> " " + unit).orElse("") + (usesQuantities ? " a piece: " : ": ")
                            + Excerpt.listed(guessed, MOST_NAMED) + ".");
        }
        if (!planned.isEmpty()) {
            hints.warn(
                    logs,
                    "Never ran, and given the list's own time, with a cautious spread of " + shown(100 * usualSpread)
                            + "% from the log in place of any in the list: " + Excerpt.listed(planned, MOST_NAMED)
                            + ".");
        }
        return times;
    }

    private JobTime timeOf(Source source) {
        return source.fit().timeOf(source.name(), paceSpread);
    }

    /** A long job, which is as uncertain as the duration of any job drawn at random, and no less than an uncertain one. */
    private static JobTime cautious(List<JobTime> known) {
        double average = known.stream().mapToDouble(JobTime::mean).average().orElse(0);
        double variance = known.stream()
                .mapToDouble(time -> time.variance() + Math.pow(time.mean() - average, 2))
                .average()
                .orElse(0);
        double mean = Math.max(average, percentile(known.stream().mapToDouble(JobTime::mean)));
        double stdDev = Math.max(Math.sqrt(variance), percentile(known.stream().mapToDouble(JobTime::stdDev)));
        return JobTime.withStdDev(mean, Math.min(stdDev, Limits.MAX_SKEWED_SPREAD / 2 * mean));
    }

    private static double percentile(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) Math.ceil(CAUTIOUS_SHARE * sorted.length) - 1];
    }

    private static String nameOf(Listed job) {
        return job.id()
                + job.products().stream()
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .map(name -> " (" + name + ")")
                        .orElse("");
    }

    private static String shown(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void explain(Logs logs, List<Source> found, LogFit main, List<Listed> jobs) {
        long byId = found.stream().filter(Source::isItsOwn).count();
        List<String> doubtful = found.stream()
                .filter(source -> source.samples() < Fit.DEFAULT_MIN_SAMPLES)
                .map(source -> source.name().trim())
                .distinct()
                .toList();
        notices.accept(logs + ": Jobs timed by id: " + byId + ", by product: " + (found.size() - byId) + "."
                + (usesQuantities ? " Each is its quantity times the logged time for a piece." : "")
                + (jobs.stream().anyMatch(job -> job.planned().isPresent())
                        ? " The log's times replace the list's."
                        : "")
                + (main.law().isEmpty()
                        ? " No job ran twice, so the spread is that of --spread."
                        : " The likeliest distribution is " + law + ", with "
                                + (paceSpread > 0
                                        ? "a pace that varies by " + shown(100 * paceSpread) + "%."
                                        : "no pace."))
                + (main.law().isPresent() && hints.spread().isPresent()
                        ? " The log shows the spread, so --spread is not used."
                        : "")
                + (main.couldShowPace()
                        ? ""
                        : " The log has too few runs to show a pace; if slow days slow every job, give --pace.")
                + (doubtful.isEmpty()
                        ? ""
                        : " Too few samples (under " + Fit.DEFAULT_MIN_SAMPLES + ") for " + Excerpt.listed(doubtful, 5)
                                + "."));
    }
}
