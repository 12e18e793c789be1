package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ontime.OnTime;
import dev.ontime.io.InstanceReader;
import dev.ontime.model.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripted solver puts all jobs on the first machine, so the makespan of its schedule is 20 + 25 + 15. */
class MinimiseTest {
    private static final String JOBS = """
            "jobs": [{"id": "A", "mean": 20, "stdDev": 3}, {"id": "B", "mean": 25, "stdDev": 4}, {"id": "C", "mean": 15, "stdDev": 0}]""";
    private static final String SCRIPTED = "--solver scripted --set act=bound-at-half";

    @TempDir
    Path folder;

    private Path instance(String keys) throws IOException {
        return Files.writeString(folder.resolve("three.json"), "{" + keys.replace('\'', '"') + ", " + JOBS + "}");
    }

    private Path withoutDueDate() throws IOException {
        return instance("'minimise': 'makespan', 'machines': 2");
    }

    private Path withShiftUntil(int end) throws IOException {
        return instance(
                "'minimise': 'makespan', 'machines': [{'id': 'Old', 'availableUntil': " + end + "}, {'id': 'New'}]");
    }

    private static String inOneLine(String text) {
        return text.replace('\n', ' ');
    }

    @Test
    void aResultHasTheObjectiveItsBoundAndTheGapBetweenThem() throws IOException {
        Outcome outcome = Outcome.of("solve --json", withoutDueDate(), SCRIPTED);

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains(
                        "\"format\": 3,",
                        "\"minimises\": \"makespan\",",
                        "\"objective\": 60,",
                        "\"objectiveBound\": 30,",
                        "\"gap\": 0.5,",
                        "\"dueDate\": null,",
                        "\"logBound\": null,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'machines': 2                                         | --minimise makespan | 3 | makespan",
                "'machines': 2, 'minimise': 'risk'                     | --minimize MAKESPAN | 3 | makespan",
                "'machines': 2, 'dueDate': 65, 'minimise': 'makespan'  | --minimise risk     | 1 | ``",
                "'machines': 2, 'dueDate': 65, 'minimise': 'risk'      | --seed 1            | 1 | ``"
            })
    void theFlagOverridesTheFileAndTheFormatIsTheLowestThatWillDo(String keys, String flag, int format, String goal)
            throws IOException {
        JsonNode result =
                Outcome.of("solve --json", instance(keys), flag, SCRIPTED).json();

        assertThat(result.get("format").asInt()).isEqualTo(format);
        assertThat(result.path("minimises").asText()).isEqualTo(goal);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'machines': 2                                      | --seed 1         | give --due, or --minimise makespan",
                "'machines': 2, 'minimise': 'makespan'              | --minimise risk  | \"dueDate\" is missing; give --due.",
                "'machines': 2                                      | --minimise speed | 'speed' is not one of risk, makespan",
                "'machines': 2, 'minimise': 'makespn'               | --seed 1         | minimise is \"makespn\"; use \"makespan\"",
                "'machines': 2, 'minimise': ['makespan']            | --seed 1         | minimise is a list; use one of risk, makespan",
                "'format': 2, 'machines': 2, 'minimise': 'makespan' | --seed 1         | minimise needs format 3",
                "'machines': 2, 'minimise': 'makespan'              | --solver greedy  | greedy cannot take the goal makespan"
            })
    void badInputIsNamed(String keys, String flag, String message) throws IOException {
        Outcome outcome = Outcome.of("solve", instance(keys), flag);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.yaml | minimise: makespan/jobs: [{id: A, mean: 20, stdDev: 3}, {id: B, mean: 40, stdDev: 4}]",
                "a.csv  | id,mean,sd/A,20,3/B,40,4",
                "a.txt  | 2 1/1/0 20/0 35/SSD/M0/0 5/9 0"
            })
    void noFormOfInputNeedsADueDate(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace('/', '\n'));

        assertThat(Outcome.of("solve --json --machines 1 --minimise makespan", file, SCRIPTED)
                        .out())
                .contains("\"objective\": 60,");
    }

    @Test
    void anInstanceIsWrittenWithItsGoalAndWithoutADueDate() throws IOException {
        Path copy = folder.resolve("copy.json");
        OnTime.write(
                InstanceReader.of(instance("'machines': 2")).goal(Goal.MAKESPAN).read(), copy);

        assertThat(Files.readString(copy)).contains("\"format\": 3,").doesNotContain("dueDate");
        assertThat(OnTime.readInstance(copy).goal()).isEqualTo(Goal.MAKESPAN);
    }

    @Test
    void withoutADueDateNothingSpeaksOfBeingOnTime() throws IOException {
        Path page = folder.resolve("plan.html");
        Path book = folder.resolve("plan.xlsx");
        String summary = Outcome.of(
                        "solve --unit min --begins 07:00", withoutDueDate(), SCRIPTED, "--out", page, "--out", book)
                .out();

        for (String text :
                List.of(inOneLine(summary), Files.readString(page), PlanWorkbookTest.part(book, "sharedStrings"))) {
            assertThat(text)
                    .contains(
                            "Makespan: 60 min if every job takes its mean time, ending at 08:00",
                            "no schedule has a makespan below 30 min (gap 50.00%)")
                    .doesNotContainIgnoringCase("on time", "due at", "chance that", "the chance ", "Infinity", "NaN");
        }
    }

    @Test
    void withADueDateTheChanceFollowsTheMakespan() throws IOException {
        // The load is 60 and its standard deviation 5, so the chance is Φ(1).
        assertThat(Outcome.of("solve --due 65 --solver scripted --set act=claim-optimal", withoutDueDate())
                        .out())
                .contains("minimising the makespan, due at 65", """
                        Makespan: 60 if every job takes its mean time
                        Chance that every machine is on time: 84.13%
                        Proven best: no schedule has a lower makespan, up to rounding.
                        """);
    }

    @Test
    void aDueDateThatIsCertainlyMissedIsNoFailure() {
        Outcome outcome = Outcome.of("solve examples/unrelated.txt --minimise makespan --due 1", SCRIPTED);

        assertThat(outcome.out()).contains("on time: 0%");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void withoutADueDateTheChanceIsThatOfKeepingTheShifts() throws IOException {
        assertThat(Outcome.of("solve", withShiftUntil(65), SCRIPTED).out())
                .contains(
                        "In shift",
                        "every machine ends within its shift: 84.13%",
                        "no schedule within the shifts has a makespan below 30")
                .containsPattern("New .* -  \\(idle\\)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "return        | FEASIBLE | this schedule overruns a shift, but another may not",
                "claim-optimal | OPTIMAL  | Proven: no schedule keeps every machine within its shift"
            })
    void overrunningAShiftIsSaidInWordsAndFails(String act, String status, String verdict) throws IOException {
        Path saved = folder.resolve("result.json");
        Outcome outcome = Outcome.of("solve --solver scripted --set act=" + act, withShiftUntil(59), "--out", saved);

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(inOneLine(outcome.out()))
                .contains("Makespan: 60", "expected to work past the end of its shift", verdict)
                .doesNotContain("Proven best");
        assertThat(Files.readString(saved)).contains("\"objective\": null", status);
        assertThat(Outcome.of("evaluate", withShiftUntil(59), saved).status()).isEqualTo(3);
    }

    @Test
    void aSavedResultBringsItsGoalOnlyToAnInstanceThatIsIncompleteWithoutIt() throws IOException {
        Path saved = folder.resolve("result.json");
        Path jobs = instance("'machines': 2");
        Outcome.of("solve --minimise makespan", jobs, SCRIPTED, "--out", saved);

        Outcome completed = Outcome.of("evaluate --json", jobs, saved);
        assertThat(completed.out()).contains("\"objective\": 60,", "\"objectiveBound\": null");
        assertThat(completed.err()).contains("The goal is that of");

        Outcome complete = Outcome.of("evaluate --json --due 65", jobs, saved);
        assertThat(complete.out()).doesNotContain("objective");
        assertThat(complete.err()).contains("was made with --minimise makespan");

        assertThat(Outcome.of(
                                "solve --json --minimise makespan --solver scripted --set act=find-nothing",
                                jobs,
                                "--start",
                                saved)
                        .out())
                .contains("\"objective\": 60,");

        // Format 1 passes over any other key, so there this one means nothing.
        Files.writeString(saved, Files.readString(saved).replace("\"format\": 3", "\"format\": 1"));
        assertThat(Outcome.of("evaluate", jobs, saved).err()).contains("\"dueDate\" is missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"quote --service-level 0.9", "quote --service-level 0.9 --due 50", "evaluate --service-level 0.9"
            })
    void aQuestionAboutTheChanceHasTheSameAnswerWhateverTheGoalOfTheFile(String command) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.csv"), "machine,job\n1,A\n1,C\n2,B");
        Object last = command.startsWith("quote") ? "--threads 1" : plan;
        ObjectNode plain = (ObjectNode)
                Outcome.of(command, "--json", instance("'machines': 2"), last).json();
        ObjectNode withGoal = (ObjectNode)
                Outcome.of(command, "--json", withoutDueDate(), last).json();

        assertThat(plain.get("serviceLevel").asDouble()).isGreaterThanOrEqualTo(0.9);
        assertThat(withGoal.remove(List.of("seconds", "methods")))
                .isEqualTo(plain.remove(List.of("seconds", "methods")));
    }

    @Test
    void aSimulationNeedsSomethingToBeOnTimeFor() throws IOException {
        Path plan =
                Files.writeString(folder.resolve("plan.json"), "{\"machines\": [{\"jobs\": [\"A\", \"B\", \"C\"]}]}");

        assertThat(Outcome.of("simulate", withoutDueDate(), plan).err()).contains("no due date; give --due");
        assertThat(Outcome.of("simulate --runs 100 --due 65", withoutDueDate(), plan)
                        .out())
                .contains("Makespan: 60", "84.13%", "was on time in");
        assertThat(Outcome.of("simulate --runs 100", withShiftUntil(65), plan).out())
                .contains("84.13%", "ended within its shift in");
    }

    @Test
    void aComparisonIsAboutTheMakespan() throws IOException {
        // The best is A and C beside B, which ends at 35. The scripted 60 is 71.43% above that.
        Path saved = folder.resolve("comparison.json");
        Outcome outcome = Outcome.of("compare --solvers bnb,scripted,greedy", withoutDueDate(), "--out", saved);

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .containsPattern("Status +Makespan +At least +Above best")
                .containsPattern("bnb +OPTIMAL +35 +3[45][.9]* +0.00%")
                .containsPattern("scripted +FEASIBLE +60 +- +71.43%")
                .contains("greedy cannot take the goal makespan")
                .doesNotContainIgnoringCase("on time", "risk");
        assertThat(Files.readString(saved))
                .contains("\"objectiveAboveBest\": 0.714")
                .doesNotContain("riskAboveBest");
        assertThat(Outcome.of("compare --solvers bnb,scripted --set act=claim-optimal", withoutDueDate())
                        .err())
                .contains("scripted rules out a makespan below 60.0, but bnb has 35.0");
    }

    @Test
    void theProgressLineShowsTheMakespan() throws IOException {
        assertThat(Outcome.onTerminal("solve --solver scripted --set act=wait --time-limit 1s", withoutDueDate())
                        .err())
                .contains("makespan 60")
                .doesNotContain("%");
    }
}
