package dev.ontime.bench.gate;

import dev.ontime.analysis.internal.Claim;
import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.bench.results.Fingerprint;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunFolder;
import dev.ontime.bench.run.ClassPath;
import dev.ontime.bench.run.Load;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Holds a folder of runs against the present code, against its own claims and against a baseline. */
public final class Gate {
    private final Path folder;
    private final Results results;
    private final double warmUp;
    private final Allowance allowance;
    private final boolean takesAnyCode;

    /**
     * Reads the runs.
     *
     * @param takesAnyCode whether they may be from other code than the caller's class path holds
     */
    public Gate(Path folder, Allowance allowance, boolean takesAnyCode) {
        this.folder = folder;
        this.allowance = allowance;
        this.takesAnyCode = takesAnyCode;
        results = Results.read(List.of(folder));
        warmUp = new RunFolder(folder).plan().warmUp();
    }

    /** Checks what needs no baseline: every run is there and none contradicts another, or a known optimum. */
    public static Findings alone(Results results) {
        Findings findings = new Findings(results.title());
        checkRuns(results, List.of(), findings);
        return findings;
    }

    /** Compares the runs with a baseline. */
    public Findings against(Path baseline) {
        Findings findings = new Findings(results.title());
        Comparison comparison =
                new Comparison(results, Baseline.read(baseline, results.criterion()), allowance, findings);
        checkRuns(results, comparison.claims(), findings);
        checkCode(findings);
        int compared = comparison.compare(warmUp);
        int all = results.rows().size();
        if (!findings.passed()) {
            findings.sumUp(failed(findings));
        } else if (compared == all) {
            findings.sumUp("The gate passed all " + all + " runs.");
        } else {
            findings.sumUp("The gate passed " + compared + " of " + all + " runs, and could not compare the others.");
        }
        return findings;
    }

    /** Writes the baseline anew, unless even these same runs could not pass against it. */
    public Findings update(Path file) {
        Findings findings = alone(results);
        checkCode(findings);
        Baseline baseline = Baseline.of(results, warmUp);
        if (findings.passed()) {
            Findings trial = new Findings(results.title());
            new Comparison(results, baseline, allowance, trial).compare(warmUp);
            trial.failures().forEach(failure -> findings.fail(failure.kind(), failure.detail()));
        }
        if (!findings.passed()) {
            findings.sumUp(failed(findings) + " The baseline is left as it was.");
            return findings;
        }
        long starved = results.rows().stream().filter(Load::starved).count();
        if (starved > 0) {
            findings.note("Timed runs that had clearly less CPU time than their limit: " + starved
                    + ". For a firmer baseline, run the suite again with --compensate-load.");
        }
        baseline.write(file, results.criterion());
        findings.sumUp("Wrote " + results.rows().size() + " runs to " + file + ".");
        return findings;
    }

    private static String failed(Findings findings) {
        int count = findings.failures().size();
        return "The gate failed, with " + count + (count == 1 ? " problem." : " problems.");
    }

    private static void checkRuns(Results results, List<Claim> earlier, Findings findings) {
        results.refusals().forEach(findings::note);
        results.missing().forEach(run -> findings.fail(Kind.MISSING, run + " has not been run."));
        results.rows().stream()
                .filter(row -> row.result().failed())
                .forEach(row -> findings.fail(
                        Kind.FAILED, row.key() + ". " + row.result().stoppedBy()));
        List<Claim> claims =
                Stream.concat(results.claims().stream(), earlier.stream()).toList();
        Claim.contradictions(claims, results::scaleOf, results.criterion().toString())
                .forEach(contradiction -> findings.fail(Kind.CONTRADICTION, contradiction));
    }

    /** Refused runs count too, since the present code might not refuse them. */
    private void checkCode(Findings findings) {
        List<Row> rows = results.saved();
        if (takesAnyCode) {
            findings.note("The runs were not checked against the present code.");
            if (rows.stream().map(Row::code).distinct().count() > 1) {
                findings.fail(Kind.STALE, "the runs were not all made by the same code. Run every shard again.");
            }
            return;
        }
        String code = ClassPath.current().fingerprint(folder);
        long stale = rows.stream().filter(row -> !row.code().equals(code)).count();
        if (stale > 0) {
            findings.fail(
                    Kind.STALE,
                    stale + " of " + rows.size() + " runs were made by other code than the gate's class path holds."
                            + " Run the suite again, with the same class path as the gate. To judge stored runs as they are, add --any-code.");
        }
        rows.stream().flatMap(row -> row.files().entrySet().stream()).distinct().forEach(named -> {
            Path file = folder.toAbsolutePath().resolve(named.getKey()).normalize();
            if (!Files.isRegularFile(file) || !Fingerprint.of(file).equals(named.getValue())) {
                findings.fail(Kind.STALE, file + ", which an option names, is changed or gone. Run the suite again.");
            }
        });
    }
}
