package dev.ontime.bench.gate;

import dev.ontime.analysis.internal.Claim;
import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.internal.Percent;
import dev.ontime.model.scale.ObjectiveScale;
import dev.ontime.solver.StopReason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sets each run beside the baseline's, and keeps count of those that could be compared. */
final class Comparison {
    private final Results results;
    private final Baseline baseline;
    private final Allowance allowance;
    private final Findings findings;
    private final Set<String> sameInstances;
    private final Set<String> sameSolvers;
    private int oneByOne;
    private int overSeeds;

    Comparison(Results results, Baseline baseline, Allowance allowance, Findings findings) {
        this.results = results;
        this.baseline = baseline;
        this.allowance = allowance;
        this.findings = findings;
        sameInstances = namesInBoth(results.instances(), baseline.instances(), InstanceInfo::name);
        sameSolvers = namesInBoth(results.solvers(), baseline.solvers(), SolverInfo::name);
    }

    private static <T> Set<String> namesInBoth(List<T> now, List<T> before, Function<T, String> name) {
        return now.stream().filter(new HashSet<>(before)::contains).map(name).collect(Collectors.toSet());
    }

    /** What the baseline says of the instances that are still the same. */
    List<Claim> claims() {
        return baseline.runs().stream()
                .filter(old -> sameInstances.contains(old.instance()))
                .map(old -> old.claim(results.scaleOf(old.instance())))
                .toList();
    }

    /** Compares all runs, and returns how many could be. */
    int compare(double warmUp) {
        Set<RunKey> reported = new HashSet<>(results.missing());
        Set<RunKey> unchecked = results.rows().stream().map(Row::key).collect(Collectors.toCollection(HashSet::new));
        for (Baseline.Entry old : baseline.runs()) {
            unchecked.remove(old.key());
            if (rowFor(old).isEmpty() && !reported.contains(old.key())) {
                findings.fail(Kind.MISSING, "the suite no longer has " + old.key() + " as the baseline has it.");
            }
        }
        if (!unchecked.isEmpty()) {
            findings.note("Runs that the baseline lacks, and --update would add: " + unchecked.size() + ".");
        }
        results.solvers().forEach(solver -> compare(solver, warmUp));
        if (compared() == 0 && findings.passed()) {
            findings.fail(Kind.NOT_COMPARED, "any run, since no solver ran on any instance.");
        }
        findings.sumUp("Compared " + compared() + " of " + results.rows().size() + " runs with the baseline: "
                + oneByOne
                + " one by one, with a tolerance of " + Percent.exact(allowance.tolerance()) + ", and " + overSeeds
                + " timed runs over seeds, with a margin of " + Percent.exact(allowance.margin()) + ".");
        return compared();
    }

    private int compared() {
        return oneByOne + overSeeds;
    }

    private Optional<Row> rowFor(Baseline.Entry old) {
        return results.row(old.key())
                .filter(any -> sameInstances.contains(old.instance()) && sameSolvers.contains(old.solver()));
    }

    private void compare(SolverInfo solver, double warmUp) {
        int comparedBefore = compared();
        List<Pair> pairs = baseline.runs().stream()
                .filter(old -> old.solver().equals(solver.name()))
                .flatMap(old -> rowFor(old).map(row -> new Pair(old, row)).stream())
                .filter(pair -> !pair.row().result().failed())
                .toList();
        List<Pair> timed = new ArrayList<>();
        pairs.forEach(pair -> compare(pair, timed));
        if (!timed.isEmpty()
                && new TimedRuns(timed, warmUp, findings).compare(results.criterion(), allowance.margin())) {
            overSeeds += timed.size();
        }
        // Other solvers' runs must not carry one that was never checked. If the gate has failed, the cause is given.
        if (compared() == comparedBefore && !results.rowsOf(solver).isEmpty() && findings.passed()) {
            findings.fail(
                    Kind.NOT_COMPARED,
                    "any run of " + solver.name() + ", since "
                            + (pairs.isEmpty()
                                    ? "the baseline has none of them. Add them with --update."
                                    : "none has a finite " + results.criterion() + " or a bound. Raise its limits."));
        }
        if (!pairs.isEmpty()) {
            findings.note(String.format(
                    Locale.ROOT,
                    "Time: %s took %.2f s, and in the baseline %.2f s.",
                    solver.name(),
                    pairs.stream()
                            .mapToDouble(pair -> pair.row().result().seconds())
                            .sum(),
                    pairs.stream().mapToDouble(pair -> pair.old().seconds()).sum()));
        }
    }

    private void compare(Pair pair, List<Pair> timed) {
        Baseline.Entry old = pair.old();
        Measurement now = pair.row().result();
        if (now.refused()) {
            findings.fail(Kind.FAILED, old.key() + " ran in the baseline. " + now.stoppedBy());
        } else if (old.proven() && !now.proven()) {
            oneByOne++;
            findings.fail(Kind.LOST_PROOF, old.key() + " was stopped by " + now.stoppedBy() + ".");
        } else if (old.proven() && !old.repeats()) {
            // Several threads make the nodes vary, and the check for contradictions compares the two optima.
            oneByOne++;
        } else if (Double.isInfinite(old.value())
                && Double.isInfinite(now.value())
                && !old.proven()
                && old.bound() == 0) {
            findings.note("Neither " + old.key() + " nor the baseline's run has a result to compare.");
        } else if (old.repeats()) {
            oneByOne++;
            compareAtFixedWork(pair.row(), old);
        } else {
            timed.add(pair);
        }
    }

    private void compareAtFixedWork(Row row, Baseline.Entry old) {
        Measurement now = row.result();
        ObjectiveScale scale = results.scaleOf(row.instance());
        double share = allowance.tolerance();
        if (scale.isClearlyAbove(now.value(), scale.raisedBy(share, old.value()))) {
            fail(Kind.WORSE_SCHEDULE, row, "a " + results.criterion() + " of", now.value(), old.value());
        }
        if (scale.isClearlyAbove(old.bound(), scale.raisedBy(share, now.bound()))) {
            fail(Kind.WEAKER_BOUND, row, "a least " + results.criterion() + " of", now.bound(), old.bound());
        }
        // A run that ends by its work limit has used all of it, and a new proof is worth any number of nodes.
        boolean endsItself = !now.stoppedBy().equals(StopReason.WORK_LIMIT.name()) && now.proven() == old.proven();
        if (endsItself && now.nodes() > old.nodes() * (1 + share)) {
            fail(Kind.MORE_NODES, row, "a count of", now.nodes(), old.nodes());
        }
    }

    /** A run that the clock cut short may be worse only because the machine was slow. That is still no pass. */
    private void fail(Kind kind, Row row, String what, double now, double before) {
        String detail = row.key() + " has " + what + " " + text(now) + ", and the baseline " + text(before) + ".";
        if (row.repeats() || kind == Kind.MORE_NODES) {
            findings.fail(kind, detail);
        } else {
            findings.fail(
                    Kind.INCONCLUSIVE, detail + " It met its time limit before its work was done; raise that limit.");
        }
    }

    private static String text(double value) {
        // Six digits would not tell two timestamps apart.
        return String.format(Locale.ROOT, value == Math.rint(value) ? "%.0f" : value >= 1e5 ? "%.2f" : "%.6g", value);
    }
}
