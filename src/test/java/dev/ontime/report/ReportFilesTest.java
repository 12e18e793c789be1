package dev.ontime.report;

import static dev.ontime.testing.PlantedRuns.proof;
import static dev.ontime.testing.PlantedRuns.stopped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Results;
import dev.ontime.io.page.Markup;
import dev.ontime.testing.PlantedRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report says of planted runs, each of which has a limit of 10 s. */
class ReportFilesTest {
    @TempDir
    Path folder;

    @Test
    void theTablesByKindAndByInstanceAreWrittenInLatex() throws IOException {
        // On the wide instances ig is 50% and 0% above the best, and exact 0% and 20%. √(1.1 × 10.1) - 0.1 = 3.23.
        report(new PlantedRuns()
                .run("wide-n10-m2", "exact", proof(0.2, 1, 5))
                .run("wide-n10-m2", "ig d=2", stopped("TIME_LIMIT", 0.3, 0))
                .run("wide-n50-m2", "exact", stopped("TIME_LIMIT", 0.6, 0.3))
                .run("wide-n50-m2", "ig d=2", stopped("TIME_LIMIT", 0.5, 0))
                .run("r&d_7", "exact", proof(1234.5, 2, 5)));

        assertThat(read("by-kind.tex").lines())
                .containsSubsequence(
                        "\\toprule",
                        "wide & exact & 2 & 2 & 1 & 1 & 10.00 & 25.00 & 3.23 \\\\",
                        "wide & ig d=2 & 2 & 2 & 0 & 1 & 25.00 & -- & -- \\\\",
                        "\\midrule",
                        "r\\&d & exact & 1 & 1 & 1 & 1 & 0.00 & 0.00 & 2.00 \\\\",
                        "All & exact & 3 & 3 & 2 & 2 & 6.67 & 16.67 & 2.76 \\\\",
                        "\\bottomrule");
        assertThat(read("by-instance.tex").lines())
                .containsSubsequence(
                        "\\cmidrule(l){3-4}\\cmidrule(l){5-6}",
                        "wide-n10-m2 & 0.200000 & \\textbf{{*}0.200000} & 1.00 & 0.300000 & 10.00 \\\\",
                        "wide-n50-m2 & 0.500000 & 0.600000 & 10.00 & \\textbf{0.500000} & 10.00 \\\\",
                        "r\\&d\\_7 & 1234.50 & \\textbf{{*}1234.50} & 2.00 & -- & -- \\\\");
        assertThat(read("report.html")).contains("By kind", "<th colspan=\"2\">ig d=2</th>", "<b>*0.200000</b>");
    }

    @Test
    void aTableTooLargeForAPageIsSplitAndLosesNothing() throws IOException {
        // Four solvers make two tables side by side, and 41 instances two pages of each.
        PlantedRuns runs = new PlantedRuns();
        for (int instance = 0; instance < 41; instance++) {
            runs.run("i" + instance, "s" + instance % 4, proof(1, 1, 1));
        }
        report(runs);

        assertThat(found("by-instance.tex", "(toprule)")).hasSize(4);
        assertThat(found("by-instance.tex", "(textbf)")).hasSize(41);
    }

    @ParameterizedTest
    @CsvSource({
        "paper-n30-m5-s1-z2, paper",
        "class1-n100-m40, class1",
        "ftv33, ftv",
        "Größe_020_5, Größe",
        "monday-night, monday-night",
        "2024-01, 2024-01"
    })
    void anInstancesKindIsTheStartOfItsName(String name, String kind) {
        assertThat(Breakdowns.kindOf(new InstanceInfo(name, 1, 1, ""))).isEqualTo(kind);
    }

    @Test
    void namesStayTextInLatex() throws IOException {
        // A line break in a name would end the comment that quotes it.
        report(new PlantedRuns().run("a\n\\input{x}", "y", null).run("b", "y", proof(1, 1, 1)));

        assertThat(read("by-instance.tex").lines().filter(line -> line.contains("\\input")))
                .singleElement()
                .asString()
                .startsWith("% Warning: Missing");
        assertThat(Markup.latex("[a] \\b{} $&#%_ ^~ <|> x--y"))
                .isEqualTo("{[}a] \\textbackslash{}b\\{\\} \\$\\&\\#\\%\\_ \\textasciicircum{}\\textasciitilde{}"
                        + " \\textless{}\\textbar{}\\textgreater{} x-{}-y");
    }

    @Test
    void everyFigureIsAFileWhoseSeriesDifferWithoutColour() throws Exception {
        // The names differ only in their last letter, so a legend that shortened them would be of no use.
        List<String> solvers = IntStream.range(0, 8)
                .mapToObj(value -> "iterated-greedy destruction=" + value)
                .toList();
        PlantedRuns runs = new PlantedRuns();
        solvers.forEach(solver -> runs.run("a", solver, proof(0.2, 1, 1)));
        Files.writeString(folder.resolve("convergence-2.svg"), "from an earlier report");
        report(runs);

        List<String> files = List.of(
                "cactus.svg",
                "time-profile.svg",
                "quality-profile.svg",
                "time-by-size.svg",
                "quality-by-size.svg",
                "memory-by-size.svg",
                "convergence-1.svg");
        assertThat(found("report.html", "(<svg)")).hasSameSizeAs(files);
        assertThat(folder.resolve("convergence-2.svg")).doesNotExist();
        for (String file : files) {
            DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve(file).toFile());
            assertThat(found(file, ">([^<]*)</text>")).containsAll(solvers);
            assertThat(found(file, "dasharray=\"(.*?)\"").stream().distinct()).hasSize(8);
            assertThat(found(file, "\\)\" d=\"(.*?)\"").stream().distinct()).hasSize(8);
        }
    }

    @Test
    void optionsAndStatisticsFollowTheReleasedColumnsOfTheCsvFile() throws IOException {
        report(new PlantedRuns()
                .run("wide-n10", "plain", proof(0.5, 1, 7))
                .options(Map.of("d", "-2", "rule", "=best"))
                .run("wide-n10", "tuned", timed(10, 9.5, Map.of("work", 40.0, "restarts", 3.0))));

        List<String> lines = read("runs.csv").lines().toList();
        assertThat(lines.get(0))
                .isEqualTo("instance,jobs,machines,solver,seed,status,stoppedBy,logServiceLevel,logBound,gap,"
                        + "riskAboveBest,primalIntegral,seconds,secondsToBest,nodes,work,peakMegabytes,cpuSeconds,kind,"
                        + "baseSolver,timeLimit,workLimit,threads,option.d,option.rule,statistic.restarts");
        assertThat(lines.get(1)).endsWith(",80,1,wide,bnb,10,,1,,,");
        assertThat(lines.get(2)).endsWith(",40,80,9.5,wide,bnb,10,,1,-2,'=best,3");
    }

    @ParameterizedTest
    @CsvSource({
        // The work of another run of the solver, this run's work and CPU time, and which warnings are due.
        "500, 0,   1,   true,  true",
        "500, 0,   ,    true,  false",
        "500, 400, 5,   false, true",
        "0,   0,   1,   false, true",
        "0,   0,   9.9, false, false",
        "500, 400, 9.9, false, false"
    })
    void warnsOfRunsThatNeverSearchedOrLackedACpu(
            double otherWork, double work, Double cpuSeconds, boolean neverSearched, boolean lackedCpu) {
        String summary = report(new PlantedRuns()
                .run("a", "x", timed(10, 10.0, Map.of("work", otherWork)))
                .run("b", "x", timed(10, cpuSeconds, Map.of("work", work))));

        assertThat(summary.contains("1 of the 2 runs reached the time limit before"))
                .isEqualTo(neverSearched);
        assertThat(summary.contains("1 of the 2 runs had a CPU for less than 75%"))
                .isEqualTo(lackedCpu);
        assertThat(summary.contains("Warning")).isEqualTo(neverSearched || lackedCpu);
    }

    @Test
    void anUnprovenRunCountsWithItsLimitEvenIfItOverran() {
        // With the 40 s that it took, the mean would be 6.54 s.
        assertThat(report(new PlantedRuns().run("a", "x", proof(1, 1, 1)).run("b", "x", timed(40, 40.0, Map.of()))))
                .contains("| x | 2 | 1 | 0 | 3.23 s |");
    }

    @ParameterizedTest
    @CsvSource({"2, 5, 6", "2, 6, 6", "3, 6, 7", "3, 7, 7", "13, 8, 9", "13, 9, 9"})
    void saysWhenNoTestCouldBeSignificant(int solvers, int instances, int needed) throws IOException {
        // The solvers have the same order on every instance, so p is 2 / 2ⁿ times the 1, 3 or 12 comparisons.
        PlantedRuns runs = new PlantedRuns();
        for (int run = 0; run < instances * solvers; run++) {
            runs.run("i" + run / solvers, "s" + run % solvers, stopped("TIME_LIMIT", 1 + run % solvers, 0));
        }

        assertThat(report(runs).contains("needs at least " + needed + ", and has " + instances))
                .isEqualTo(instances < needed);
        assertThat(read("report.html"))
                .contains("<td>s0</td><td>s1</td><td>" + (instances < needed ? "too few instances" : "s0") + "</td>");
    }

    @Test
    void aBestValueOf0LeavesTheMeansFiniteAndStillRanksTheOthers() throws IOException {
        // Both are infinitely far above 0, but near is the better there. The mean is over the other instance alone.
        String summary = report(new PlantedRuns()
                .optimum("zero", 0)
                .run("zero", "near", stopped("TIME_LIMIT", 1, 0))
                .run("zero", "far", stopped("TIME_LIMIT", 8, 0))
                .jobs(20)
                .run("other", "near", stopped("TIME_LIMIT", 3, 0))
                .run("other", "far", stopped("TIME_LIMIT", 2, 0)));

        assertThat(summary)
                .contains("near at 10 jobs; far at 20 jobs", "| 0 | 50% | ∞ |", "is 0 on 1 of the 2 instances");
        assertThat(read("convergence-1.svg")).contains(">zero<", ">Risk<");
    }

    /** A run that the time limit ended. Older records have no CPU time. */
    private static Measurement timed(double seconds, Double cpuSeconds, Map<String, Double> statistics) {
        List<Measurement.Machine> schedule = List.of(new Measurement.Machine(List.of("A")));
        return new Measurement(
                "FEASIBLE", "TIME_LIMIT", 1, 0, seconds, 1, cpuSeconds, 80, statistics, List.of(), List.of(), schedule);
    }

    /** Writes the report's files, and returns its summary. */
    private String report(PlantedRuns runs) {
        BenchReport report = new BenchReport(Results.read(List.of(runs.saveTo(folder))));
        report.saveTo(folder);
        return report.summary();
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private List<String> found(String file, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(read(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
