package dev.ontime.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Moment;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunFolder;
import dev.ontime.bench.results.RunPlan;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.model.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The records come from a model of a timed search, so the true change is known, and nothing here depends on a clock. */
class TimedGateTest {
    private static final int TRIALS = 200;
    private static final SolverInfo SOLVER = new SolverInfo("ig", "ig", 1, 0, 0, 1, Map.of());

    @TempDir
    Path folder;

    /** A search whose objective falls with its work: with a third of the work, it ends about 24% higher. */
    private static final class Script {
        int instances = 4;
        int seeds = 5;
        double noise = 0.05;
        double cpuSeconds = 1;
        double cpuNoise = 0;
        double speed = 1;
        double warmUp = 1;
        double boundShare = 0;
        boolean countsWork = true;
        String processor = "one";
        String stoppedBy = "TIME_LIMIT";
        ToDoubleBiFunction<Integer, Integer> factor = (instance, seed) -> 1;

        static Script of(Consumer<Script> changes) {
            Script script = new Script();
            changes.accept(script);
            return script;
        }

        List<Row> rows(Random random) {
            List<Row> rows = new ArrayList<>();
            for (int instance = 0; instance < instances; instance++) {
                for (int seed = 0; seed < seeds; seed++) {
                    // The instances' objectives differ by orders of magnitude, as risks do.
                    double size = Math.pow(10, instance % 4 - 3);
                    double level =
                            size * factor.applyAsDouble(instance, seed) * Math.exp(noise * random.nextGaussian());
                    double cpu = cpuSeconds * Math.exp(cpuNoise * random.nextGaussian());
                    rows.add(new Row(
                            new InstanceInfo("i" + instance, 10, 2, "0"),
                            SOLVER,
                            seed,
                            Map.of(Row.PROCESSOR, processor),
                            result(level, boundShare * size, cpu)));
                }
            }
            return rows;
        }

        private Measurement result(double level, double bound, double cpu) {
            List<Moment> trace = IntStream.rangeClosed(1, 20)
                    .mapToObj(step ->
                            new Moment(step / 20.0, level * (2 + 1 / Math.sqrt(1e-3 + speed * cpu * step / 20)), bound))
                    .toList();
            return new Measurement(
                    "FEASIBLE",
                    stoppedBy,
                    trace.get(19).value(),
                    bound,
                    1,
                    1,
                    cpu,
                    80,
                    Map.of("work", countsWork ? 1e6 * speed * cpu : 0),
                    List.of(),
                    trace,
                    List.of(new Measurement.Machine(List.of("A"))));
        }
    }

    @ParameterizedTest
    @CsvSource({
        // The CPU time of the baseline and of the new runs, its noise, the change, and the range of passes allowed.
        "1,    1,    0,   1,   200, 200",
        "1,    1,    0,   0.8, 200, 200",
        "1,    1,    0,   1.2, 0,   0",
        // On a busy machine, compensation leaves each run's CPU time off by some 25%.
        "1,    1,    0.25, 1,   198, 200",
        "1,    1,    0.25, 1.2, 0,   0",
        // Both are made on a busy machine without it.
        "0.4,  0.4,  0.25, 1,   196, 200",
        "0.4,  0.4,  0.25, 1.2, 0,   2",
        // Only the baseline is, so that the worse solver ends with as good a result.
        "0.33, 1,    0,   1,   200, 200",
        "0.33, 1,    0,   1.2, 0,   4",
        // Only the new runs are.
        "1,    0.33, 0,   1.2, 0,   0"
    })
    void catchesASolverThatIsAFifthWorseAndPassesAnUnchangedOne(
            double cpuBefore, double cpuNow, double cpuNoise, double change, int least, int most) {
        Script before = Script.of(script -> {
            script.cpuSeconds = cpuBefore;
            script.cpuNoise = cpuNoise;
        });
        Script now = Script.of(script -> {
            script.cpuSeconds = cpuNow;
            script.cpuNoise = cpuNoise;
            script.factor = (instance, seed) -> change;
        });

        assertThat(passes(before, now)).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 0.3", "3, 1, 0.3", "2, 2, 0.1", "4, 5, 0.3", "4, 5, 1"})
    void noiseNeverLetsASolverThatIsAFifthWorseThroughOften(int instances, int seeds, double noise) {
        // The promise is 5%, or 10 of the trials, and 16 is two standard deviations above that.
        Consumer<Script> noisy = script -> {
            script.instances = instances;
            script.seeds = seeds;
            script.noise = noise;
        };

        assertThat(passes(
                        Script.of(noisy), Script.of(noisy.andThen(script -> script.factor = (instance, seed) -> 1.2))))
                .isLessThanOrEqualTo(16);
    }

    @Test
    void theVerdictCountsTheTimedRunsAndStatesTheMargin() throws IOException {
        Findings same = gate(script -> {}, script -> {});

        assertThat(same.text())
                .contains(
                        "Over 20 timed runs, the risk of ig is",
                        "0 one by one",
                        "20 timed runs over seeds, with a margin of 10%",
                        "passed all 20 runs");
        assertThat(Files.readString(folder.resolve("baseline.json")))
                .contains("\"format\": 3", "\"timing\": {\"cpuSeconds\": 1,");
    }

    @Test
    void theMarginCanBeSet() {
        assertThat(kinds(script -> {}, script -> script.factor = (instance, seed) -> 1.2))
                .containsExactly(Kind.WORSE_SCHEDULE);
        assertThat(new Gate(folder.resolve("now"), new Allowance(0.01, 0.3), true)
                        .against(folder.resolve("baseline.json"))
                        .passed())
                .isTrue();
    }

    @Test
    void blamesASlowerSolverButNotABusyOrSlowerMachine() {
        assertThat(kinds(script -> {}, script -> script.speed = 0.3)).containsExactly(Kind.WORSE_SCHEDULE);
        assertThat(kinds(script -> {}, script -> script.cpuSeconds = 0.3)).containsExactly(Kind.INCONCLUSIVE);
        assertThat(kinds(script -> {}, script -> script.cpuSeconds = 0.75)).isEmpty();
        assertThat(kinds(script -> script.processor = "other", script -> script.speed = 0.3))
                .containsExactly(Kind.INCONCLUSIVE);
    }

    @Test
    void aFasterProcessorHidesNoWorseSolverButFasterCodeCounts() {
        Consumer<Script> worse = script -> script.factor = (instance, seed) -> 1.25;
        Consumer<Script> slow = script -> script.speed = 0.3;

        assertThat(kinds(slow.andThen(script -> script.processor = "old"), worse))
                .containsExactly(Kind.INCONCLUSIVE);
        assertThat(kinds(slow.andThen(script -> script.processor = "old"), script -> {}))
                .isEmpty();
        assertThat(kinds(slow, worse)).isEmpty();
    }

    @Test
    void gainsElsewhereHideNoInstanceThatIsMuchWorse() {
        assertThat(gate(script -> {}, script -> script.factor = (instance, seed) -> instance == 2 ? 1.5 : 0.8)
                        .text())
                .contains("Worse schedule: Over 5 timed runs, the risk of ig on i2 is", "1 problem");
    }

    @Test
    void failsASolverThatStopsGivingAScheduleOrABound() {
        Consumer<Script> bounding = script -> script.boundShare = 2;

        assertThat(kinds(
                        script -> {},
                        script -> script.factor =
                                (instance, seed) -> instance + seed == 0 ? Double.POSITIVE_INFINITY : 1))
                .containsExactly(Kind.WORSE_SCHEDULE);
        assertThat(kinds(script -> script.boundShare = 1e-3, script -> {})).containsOnly(Kind.WEAKER_BOUND);
        assertThat(kinds(bounding, script -> script.boundShare = 1)).containsExactly(Kind.WEAKER_BOUND);
        assertThat(kinds(bounding, bounding)).isEmpty();
    }

    @Test
    void anObjectiveOfZeroNeitherDilutesALossNorRaisesAFalseAlarm() {
        Consumer<Script> mostlyZero = script -> script.factor = (instance, seed) -> instance == 0 ? 1 : 0;

        assertThat(kinds(mostlyZero, script -> script.factor = (instance, seed) -> instance == 0 ? 1.25 : 0))
                .containsExactly(Kind.WORSE_SCHEDULE);
        assertThat(kinds(
                        mostlyZero,
                        script -> script.factor = (instance, seed) -> instance == 0 || instance + seed == 1 ? 1 : 0))
                .isEmpty();
        assertThat(gate(mostlyZero, script -> script.factor = (instance, seed) -> instance <= 1 ? 1 : 0)
                        .text())
                .contains("ig on i1 has a risk of 0 in 0 of 5 timed runs, and the baseline in 5.", "1 problem");
        assertThat(gate(mostlyZero, script -> script.factor = (instance, seed) -> instance == 0 || seed < 2 ? 1 : 0)
                        .text())
                .contains("ig has a risk of 0 in 6 fewer timed runs", "1 problem");
    }

    @Test
    void runsThatNeverSearchedOrWarmedUpLongerAreNotCompared() {
        assertThat(gate(script -> {}, script -> script.speed = 0).text())
                .contains("20 reached the time limit before they searched", "Compared 0 of 20", "The gate failed");
        assertThat(kinds(script -> {}, script -> script.warmUp = 9)).containsExactly(Kind.NOT_COMPARED);
    }

    @Test
    void aSolverThatKeepsItsOwnClockAndCountsNoWorkIsComparedOverSeeds() {
        Consumer<Script> own = script -> {
            script.stoppedBy = "FINISHED";
            script.countsWork = false;
        };

        assertThat(gate(own, own).text()).contains("20 timed runs over seeds", "passed all 20");
    }

    @Test
    void theTimedRunsOfAnEarlierReleasesBaselineAreCompared() throws IOException {
        gate(script -> {}, script -> script.factor = (instance, seed) -> 1.2);
        Path file = folder.resolve("baseline.json");
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll(", \"timing\": \\{.*?}", "")
                        .replaceFirst("(?s)\"format\": 3.*?\"risk\",", "\"format\": 1,"));

        assertThat(new Gate(folder.resolve("now"), Allowance.DEFAULT, true)
                        .against(file)
                        .text())
                .contains("has no CPU times for ig", "Worse schedule: Over 20 timed runs");
    }

    /** The trials take turns with the goals, which differ in what counts as 0. */
    private static int passes(Script before, Script now) {
        Random random = new Random(1);
        int passed = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Row> old = before.rows(random);
            List<Row> rows = now.rows(random);
            List<Pair> pairs = IntStream.range(0, rows.size())
                    .mapToObj(run -> new Pair(Baseline.Entry.of(old.get(run), 1), rows.get(run)))
                    .toList();
            Findings findings = new Findings("model");
            new TimedRuns(pairs, 1, findings)
                    .compare(
                            new Criterion(Goal.all().get(trial % Goal.all().size()), false),
                            Allowance.DEFAULT.margin());
            passed += findings.passed() ? 1 : 0;
        }
        return passed;
    }

    private List<Kind> kinds(Consumer<Script> before, Consumer<Script> now) {
        return gate(before, now).failures().stream().map(Failure::kind).toList();
    }

    private Findings gate(Consumer<Script> before, Consumer<Script> now) {
        Random random = new Random(1);
        Path baseline = folder.resolve("baseline.json");
        assertThat(save("before", Script.of(before), random).update(baseline).failures())
                .isEmpty();
        return save("now", Script.of(now), random).against(baseline);
    }

    private Gate save(String name, Script script, Random random) {
        List<Row> rows = script.rows(random);
        RunFolder runs = new RunFolder(folder.resolve(name));
        runs.path().resolve("plan.json").toFile().delete();
        runs.adopt(new RunPlan(
                "model",
                Criterion.RISK,
                512,
                script.warmUp,
                0,
                rows.stream().map(Row::instance).distinct().toList(),
                List.of(SOLVER),
                Map.of(),
                Map.of(),
                rows.stream().map(Row::key).toList()));
        rows.forEach(row -> runs.save(row, Criterion.RISK));
        return new Gate(runs.path(), Allowance.DEFAULT, true);
    }
}
