package dev.ontime.bench.gate;

import dev.ontime.analysis.internal.Claim;
import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.model.Goal;
import dev.ontime.solver.StopReason;
import dev.ontime.solver.Tolerance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Holds a benchmark against its own claims and against a baseline. Time is noisy, so it never fails the gate. */
public final class Gate {
    private final Results results;
    private final List<Failure> failures = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Gate(Results results) {
        this.results = results;
        notes.addAll(results.refusals());
        results.missing().forEach(run -> failures.add(new Failure(Kind.MISSING, run + " has not been run.")));
        results.rows().stream()
                .filter(row -> row.result().failed())
                .forEach(row -> failures.add(
                        new Failure(Kind.FAILED, row.key() + ". " + row.result().stoppedBy())));
    }

    /** Checks what needs no baseline: every run is there and none contradicts another, or a known optimum. */
    public static Gate alone(Results results) {
        Gate gate = new Gate(results);
        gate.checkClaims(results.claims());
        return gate;
    }

    /**
     * Checks the runs against a baseline too.
     *
     * @param tolerance the share by which an objective, a date or a node count may be higher, or a bound lower, at fixed work
     */
    public static Gate against(Results results, Baseline baseline, double tolerance) {
        Gate gate = new Gate(results);
        Set<String> sameInstances = namesInBoth(results.instances(), baseline.instances(), InstanceInfo::name);
        Set<String> sameSolvers = namesInBoth(results.solvers(), baseline.solvers(), SolverInfo::name);
        List<Claim> claims = new ArrayList<>(results.claims());
        baseline.runs().stream()
                .filter(old -> sameInstances.contains(old.instance()))
                .forEach(old -> claims.add(old.claim()));
        gate.checkClaims(claims);
        Set<RunKey> reported = new HashSet<>(results.missing());
        Set<RunKey> unchecked = results.rows().stream().map(Row::key).collect(Collectors.toCollection(HashSet::new));
        for (Baseline.Entry old : baseline.runs()) {
            unchecked.remove(old.key());
            Optional<Row> row = results.row(old.key())
                    .filter(any -> sameInstances.contains(old.instance()) && sameSolvers.contains(old.solver()));
            if (row.isEmpty() && !reported.contains(old.key())) {
                gate.failures.add(
                        new Failure(Kind.MISSING, "the suite no longer has " + old.key() + " as the baseline has it."));
            }
            row.filter(found -> !found.result().failed()).ifPresent(found -> gate.compare(found, old, tolerance));
        }
        if (!unchecked.isEmpty()) {
            gate.notes.add("Runs that the baseline lacks, and --update would add: " + unchecked.size() + ".");
        }
        gate.noteTimes(baseline);
        return gate;
    }

    private static <T> Set<String> namesInBoth(List<T> now, List<T> before, Function<T, String> name) {
        return now.stream().filter(new HashSet<>(before)::contains).map(name).collect(Collectors.toSet());
    }

    private void checkClaims(List<Claim> claims) {
        Claim.contradictions(
                        claims, results.criterion().goal(), results.criterion().toString())
                .forEach(contradiction -> failures.add(new Failure(Kind.CONTRADICTION, contradiction)));
    }

    private void compare(Row row, Baseline.Entry old, double tolerance) {
        Measurement now = row.result();
        if (now.refused()) {
            failures.add(new Failure(Kind.FAILED, row.key() + " ran in the baseline. " + now.stoppedBy()));
        } else if (old.proven() && !now.proven()) {
            failures.add(new Failure(Kind.LOST_PROOF, row.key() + " was stopped by " + now.stoppedBy() + "."));
        } else if (old.repeats() && !row.repeats()) {
            notes.add(row.key() + " met its time limit before its work was done, so its quality is not checked.");
        } else if (old.repeats()) {
            Goal goal = results.criterion().goal();
            if (Tolerance.exceeds(goal, now.value(), old.value() * (1 + tolerance))) {
                fail(Kind.WORSE_SCHEDULE, row, "a " + results.criterion() + " of", now.value(), old.value());
            }
            if (Tolerance.exceeds(goal, old.bound(), now.bound() * (1 + tolerance))) {
                fail(Kind.WEAKER_BOUND, row, "a least " + results.criterion() + " of", now.bound(), old.bound());
            }
            // A run that ends by its work limit has used all of it, and a new proof is worth any number of nodes.
            boolean endsItself = !now.stoppedBy().equals(StopReason.WORK_LIMIT.name()) && now.proven() == old.proven();
            if (endsItself && now.nodes() > old.nodes() * (1 + tolerance)) {
                fail(Kind.MORE_NODES, row, "a count of", now.nodes(), old.nodes());
            }
        }
    }

    private void fail(Kind kind, Row row, String what, double now, double before) {
        failures.add(new Failure(
                kind, row.key() + " has " + what + " " + text(now) + ", and the baseline " + text(before) + "."));
    }

    private static String text(double value) {
        return String.format(Locale.ROOT, value == Math.rint(value) ? "%.0f" : "%.6g", value);
    }

    private void noteTimes(Baseline baseline) {
        for (SolverInfo solver : baseline.solvers()) {
            double before = 0;
            double now = 0;
            for (Baseline.Entry old : baseline.runs()) {
                Optional<Row> row = results.row(old.key());
                if (old.solver().equals(solver.name()) && row.isPresent()) {
                    before += old.seconds();
                    now += row.get().result().seconds();
                }
            }
            notes.add(String.format(
                    Locale.ROOT, "Time: %s took %.2f s, and in the baseline %.2f s.", solver.name(), now, before));
        }
    }

    /** The reasons to fail; none if the gate is passed. */
    public List<Failure> failures() {
        return List.copyOf(failures);
    }

    /** What is worth knowing, but no reason to fail. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
