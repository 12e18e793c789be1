package dev.ontime.bench.gate;

import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.bench.results.Criterion;
import dev.ontime.io.internal.Percent;
import dev.ontime.model.scale.ObjectiveScale;
import dev.ontime.solver.Tolerance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Compares one solver's timed runs with the baseline's over seeds, since no single one of them says much. */
final class TimedComparison {
    /** The chance that noise may have of letting a solver pass that is worse by twice the margin. */
    private static final double LEVEL = 0.05;

    /** Fewer runs cannot show how much noise there is. */
    static final int FEWEST_RUNS = 3;

    /** If half of a solver's runs were past the margin, this many in a row would be within it less often than {@link #LEVEL}. */
    private static final int RUNS_IN_A_ROW = 5;

    private final String solver;
    private final Criterion criterion;
    private final double margin;
    private final Collection<List<Pair>> instances;
    private final List<Failure> failures = new ArrayList<>();
    private final List<String> estimates = new ArrayList<>();

    TimedComparison(List<Pair> pairs, Criterion criterion, double margin) {
        solver = pairs.get(0).old().solver();
        this.criterion = criterion;
        this.margin = margin;
        instances = pairs.stream()
                .collect(Collectors.groupingBy(pair -> pair.old().instance(), LinkedHashMap::new, Collectors.toList()))
                .values();
        countLosses(
                Kind.WORSE_SCHEDULE,
                "a finite " + criterion,
                0,
                pair -> Double.isFinite(pair.old().value()),
                pair -> Double.isFinite(pair.value()));
        countLosses(
                Kind.WORSE_SCHEDULE,
                "a " + criterion + " of 0",
                0.5,
                pair -> scaleOf(pair).isZero(pair.old().value()),
                pair -> scaleOf(pair).isZero(pair.value()));
        countLosses(Kind.WEAKER_BOUND, "a bound", 0.5, pair -> pair.old().bound() > 0, pair -> pair.bound() > 0);
        estimate(
                Kind.WORSE_SCHEDULE,
                criterion.toString(),
                pair -> pair.value() - pair.old().value());
        if (pairs.stream().anyMatch(pair -> pair.old().bound() > 0)) {
            // A bound is measured against the objective too, since a large change in a tiny bound matters to no one.
            estimate(
                    Kind.WEAKER_BOUND,
                    "bound",
                    pair -> scaleOf(pair).sizeOf(pair.old().bound())
                            - scaleOf(pair).sizeOf(pair.bound()));
        }
    }

    List<Failure> failures() {
        return failures;
    }

    /** A sentence on the objective, and one on the bound if there is any. */
    List<String> estimates() {
        return estimates;
    }

    private ObjectiveScale scaleOf(Pair pair) {
        return criterion.scaleOf(pair.row().instance());
    }

    /**
     * Checks what a run either has or lacks, and so has no percentage. An instance may lose it in a share of its seeds, but
     * the suite as a whole only as often as chance explains, by McNemar's test at two standard deviations.
     */
    private void countLosses(Kind kind, String what, double shareAllowed, Predicate<Pair> had, Predicate<Pair> has) {
        int found = failures.size();
        long lost = 0;
        double changed = 0;
        for (List<Pair> seeds : instances) {
            long before = seeds.stream().filter(had).count();
            long now = seeds.stream().filter(has).count();
            if (before - now > shareAllowed * seeds.size()) {
                failures.add(new Failure(
                        kind,
                        solver + " on " + seeds.get(0).old().instance() + " has " + what + " in " + now + " of "
                                + seeds.size() + " timed runs, and the baseline in " + before + "."));
            }
            lost += before - now;
            changed += (double) seeds.stream()
                    .filter(pair -> had.test(pair) != has.test(pair))
                    .count();
        }
        if (failures.size() == found && lost > 2 * Math.sqrt(changed)) {
            failures.add(new Failure(
                    kind, solver + " has " + what + " in " + lost + " fewer timed runs than the baseline."));
        }
    }

    private void estimate(Kind kind, String what, ToDoubleFunction<Pair> loss) {
        Map<String, double[]> differences = relativeDifferences(loss);
        if (differences.isEmpty()) {
            return;
        }
        Change change = Change.of(List.copyOf(differences.values()));
        String sentence = describe("the " + what + " of " + solver, change);
        estimates.add(sentence);
        if (change.share() > margin && change.atLeast(LEVEL) > 0) {
            failures.add(new Failure(kind, sentence + pastTheMargin()));
        } else if (!findWorseInstances(kind, what, differences) && !isWithinMargin(change)) {
            failures.add(new Failure(
                    Kind.INCONCLUSIVE,
                    sentence + " That is too uncertain for a margin of " + Percent.exact(margin)
                            + "; add seeds, lengthen the time limit or raise the margin."));
        }
    }

    /** The estimate must be within the margin, and the noise too small to hide a change of twice that. */
    private boolean isWithinMargin(Change change) {
        return (change.share() <= margin && change.atMost(LEVEL) <= 2 * margin)
                || (change.runs() >= RUNS_IN_A_ROW && Change.asShare(change.greatest()) <= margin);
    }

    /** The mean could hide one instance that has become much worse. The level is shared among them, as Bonferroni does. */
    private boolean findWorseInstances(Kind kind, String what, Map<String, double[]> differences) {
        int found = failures.size();
        differences.forEach((instance, seeds) -> {
            Change change = Change.of(List.of(seeds));
            if (seeds.length >= FEWEST_RUNS && change.atLeast(LEVEL / differences.size()) > margin) {
                failures.add(new Failure(
                        kind, describe("the " + what + " of " + solver + " on " + instance, change) + pastTheMargin()));
            }
        });
        return failures.size() > found;
    }

    /** Infinite values are left to {@link #countLosses}, as are instances on which most of the baseline's runs reach 0. */
    private Map<String, double[]> relativeDifferences(ToDoubleFunction<Pair> loss) {
        Map<String, double[]> differences = new LinkedHashMap<>();
        for (List<Pair> seeds : instances) {
            List<Pair> finite = seeds.stream()
                    .filter(pair -> Double.isFinite(pair.value() + pair.old().value()))
                    .toList();
            if (2
                            * finite.stream()
                                    .filter(pair ->
                                            scaleOf(pair).isZero(pair.old().value()))
                                    .count()
                    < finite.size()) {
                double size = finite.stream()
                        .flatMapToDouble(
                                pair -> DoubleStream.of(pair.value(), pair.old().value())
                                        .map(scaleOf(pair)::sizeOf))
                        .average()
                        .orElseThrow();
                differences.put(
                        seeds.get(0).old().instance(),
                        finite.stream()
                                .mapToDouble(loss)
                                .map(difference ->
                                        Math.abs(difference) > Tolerance.RELATIVE * size ? difference / size : 0)
                                .toArray());
            }
        }
        return differences;
    }

    private String pastTheMargin() {
        return " The margin is " + Percent.exact(margin) + ".";
    }

    private static String describe(String subject, Change change) {
        return String.format(
                Locale.ROOT,
                "Over %d timed runs, %s is %s %s than the baseline's (90%% interval of the loss: %s to %s).",
                change.runs(),
                subject,
                percent(Math.abs(change.share())),
                change.share() < 0 ? "better" : "worse",
                percent(change.atLeast(LEVEL)),
                percent(change.atMost(LEVEL)));
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f%%", 100 * share) : "infinity";
    }
}
