package dev.ontime.bench.gate;

import dev.ontime.bench.gate.Baseline.Timing;
import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.run.Load;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * Judges one solver's timed runs in the light of what the machine gave them. More time can only help a run. So a run that
 * keeps up with less time has passed, and one that falls behind with more time has failed. The other two cases are
 * inconclusive.
 */
final class TimedRuns {
    /** Without a count of work, a run is taken to have searched once it has had this much CPU time, in seconds. */
    private static final double SHORTEST_SEARCH = 0.1;

    private final List<Pair> pairs;
    private final String solver;
    private final Findings findings;
    private final List<Timing> before = new ArrayList<>();
    private final List<Timing> now = new ArrayList<>();

    TimedRuns(List<Pair> pairs, double warmUp, Findings findings) {
        this.pairs = pairs;
        this.findings = findings;
        solver = pairs.get(0).old().solver();
        for (Pair pair : pairs) {
            Timing old = pair.old().timing();
            Timing timing = Timing.of(pair.row(), warmUp);
            if (old != null && timing != null && pair.row().endedByClock()) {
                before.add(old);
                now.add(timing);
            }
        }
    }

    /** Returns whether the runs could be compared. */
    boolean compare(Criterion criterion, double margin) {
        if (!areComparable()) {
            return false;
        }
        TimedComparison atTheEnd = new TimedComparison(pairs, criterion, margin);
        if (!atTheEnd.failures().isEmpty()) {
            report(atTheEnd, excuse());
        } else {
            atTheEnd.estimates().forEach(findings::note);
            report(
                    new TimedComparison(pairs.stream().map(Pair::atEqualEffort).toList(), criterion, margin),
                    " That is at equal effort, as the baseline was made on a busier or slower machine. Write it anew on"
                            + " this one, from the code that it stands for, with --compensate-load.");
        }
        noteEffort();
        return true;
    }

    /** Why the machine may be to blame for worse runs; empty if it cannot be. */
    private String excuse() {
        if (hadLess(Timing::cpuSeconds)) {
            return " But the runs had less CPU time than the baseline's; run the suite again with --compensate-load.";
        }
        return hadLess(Timing::work) && !hasSameProcessor()
                ? " But the runs did less work on another processor; make the baseline on this kind of machine."
                : "";
    }

    private boolean hadLess(ToDoubleFunction<Timing> figure) {
        return Load.SAME_TIME * total(now, figure) < total(before, figure);
    }

    private boolean hasSameProcessor() {
        return pairs.stream().allMatch(Pair::hasSameProcessor);
    }

    private void report(TimedComparison comparison, String doubt) {
        comparison
                .failures()
                .forEach(failure ->
                        findings.fail(doubt.isEmpty() ? failure.kind() : Kind.INCONCLUSIVE, failure.detail() + doubt));
    }

    private boolean areComparable() {
        int found = findings.failures().size();
        if (pairs.size() < TimedComparison.FEWEST_RUNS) {
            refuse("they are too few to tell a change from noise. Add seeds until there are "
                    + TimedComparison.FEWEST_RUNS + " or more, or set a work limit.");
        }
        if (!now.isEmpty()
                && before.stream().anyMatch(old -> old.warmUp() != now.get(0).warmUp())) {
            refuse("the baseline's had another warmUp. Restore it, or write the baseline anew.");
        }
        boolean countsWork = total(before, Timing::work) + total(now, Timing::work) > 0;
        long idle = neverSearched(now, countsWork);
        if (idle > 0) {
            refuse(idle + " reached the time limit before they searched. Lengthen the limit or the warmUp.");
        } else if (neverSearched(before, countsWork) > 0) {
            refuse("some of the baseline's never searched. Write it anew.");
        }
        return findings.failures().size() == found;
    }

    private void refuse(String reason) {
        findings.fail(
                Kind.NOT_COMPARED, "the timed runs of " + solver + ", " + pairs.size() + " in all, since " + reason);
    }

    private static long neverSearched(List<Timing> runs, boolean countsWork) {
        return runs.stream()
                .filter(run -> run.work() == 0 && (countsWork || run.cpuSeconds() < SHORTEST_SEARCH))
                .count();
    }

    private void noteEffort() {
        if (pairs.stream().anyMatch(pair -> pair.old().timing() == null)) {
            findings.note("The baseline has no CPU times for " + solver
                    + ", so nothing shows whether its machine was busy. --update would add them.");
        } else if (!now.isEmpty()) {
            findings.note(String.format(
                    Locale.ROOT,
                    "Effort: the timed runs of %s did %.3g units of work in %.1f s of CPU time, and the baseline's %.3g in %.1f s%s.",
                    solver,
                    total(now, Timing::work),
                    total(now, Timing::cpuSeconds),
                    total(before, Timing::work),
                    total(before, Timing::cpuSeconds),
                    hasSameProcessor() ? "" : " on another processor"));
        }
    }

    private static double total(List<Timing> runs, ToDoubleFunction<Timing> figure) {
        return runs.stream().mapToDouble(figure).sum();
    }
}
