package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In the stored plan, A ends at 10, 15 late. B pauses from 50 to 90 and ends at 95, 15 late. C is on time half of the time. */
class DueDatesTest {
    private static final String STORED = "src/test/resources/format-3/orders/";
    private static final String PLAN = STORED + "instance.json " + STORED + "plan.csv";

    @TempDir
    Path folder;

    private Path instance(String name, String keys, String... jobs) throws IOException {
        String text = "{" + keys + ", 'jobs': [{" + String.join("}, {", jobs) + "}]}";
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private static String words(Outcome outcome) {
        return outcome.out().replaceAll("\\s+", " ");
    }

    @Test
    void aResultListsEachJobOnTheClock() {
        assertThat(Outcome.of("evaluate --json", PLAN).out())
                .contains("{\"id\": \"B\", \"machine\": \"Day\", \"dueDate\": 80, \"weight\": 0.5, \"expectedEnd\": 95,"
                        + " \"serviceLevel\": 0.0, \"tardiness\": 15}");
    }

    @Test
    void theSummaryGivesTheObjectiveAndTheJobsAtRisk() {
        assertThat(words(Outcome.of("evaluate --unit min", PLAN)))
                .contains(
                        "Expected weighted tardiness: 41.4894 min Jobs expected on time: 0.5 of 3",
                        "Chance that every job is on time: at least 0%",
                        "B Day 0.5 80 min 95 min 0% C Always 1 100 min 100 min 50.00%")
                .doesNotContain("drop");
        assertThat(words(Outcome.of("evaluate --unit min --minimise tardy-jobs", PLAN)))
                .contains("Expected weighted number of late jobs: 3 Jobs");
    }

    @Test
    void withOneDateTheTardyJobsAreThoseToDrop() throws IOException {
        // Only two of the jobs fit, and B with C is worth more than A with C. Those two have one deviation to spare.
        Path file = instance(
                "drop.json",
                "'machines': 1, 'dueDate': 65",
                "'id': 'A', 'mean': 40, 'stdDev': 1",
                "'id': 'B', 'mean': 40, 'stdDev': 3, 'weight': 3",
                "'id': 'C', 'mean': 20, 'stdDev': 4");

        assertThat(words(Outcome.of("solve --minimise tardy-jobs", file)))
                .contains("more likely late than on time: 'A'. The chance that all the rest are on time is 84.13%");
    }

    @Test
    void aProofAboutTardinessCoversSchedulesPastAShift() throws IOException {
        Path file = instance(
                "shift.json",
                "'machines': [{'id': 'P', 'availableUntil': 30}]",
                "'id': 'A', 'mean': 40, 'stdDev': 0, 'dueDate': 50");

        Outcome outcome = Outcome.of("solve", file);

        assertThat(outcome.status()).isZero();
        assertThat(words(outcome))
                .contains("Total tardiness: 10 Jobs on time: 0 of 1", "Shift end Expected end On time A P 50 30 40 0%")
                .contains("no schedule has a lower total tardiness");
    }

    @Test
    void theLatestJobsDateDoesNotBecomeACommonOne() throws IOException {
        String job = "'id': 'A', 'mean': 4, 'stdDev': 1";
        Path undated = instance("undated.json", "'machines': 1", job);
        Path result = folder.resolve("result.json");
        for (int date : new int[] {-7, 7}) {
            Path dated = instance("dated.json", "'machines': 1", job + ", 'dueDate': " + date);
            double objective = Outcome.of("solve --json", dated, "--out", result)
                    .json()
                    .get("objective")
                    .asDouble();

            JsonNode again = Outcome.of("evaluate --json", dated, result).json();

            assertThat(again.get("objective").asDouble()).isEqualTo(objective);
            assertThat(again.get("dueDate").asInt()).isEqualTo(date);
            assertThat(again.get("commonDueDate").isNull()).isTrue();
            assertThat(Outcome.of("solve", dated, "--start", result).status()).isZero();
            assertThat(Outcome.of("evaluate", undated, result).err()).contains("\"dueDate\" is missing");
        }
    }

    @Test
    void aQuoteIsRefusedJobsWithTheirOwnDates() {
        Outcome outcome = Outcome.of("quote --service-level 0.9", STORED + "instance.json");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("due dates of their own ('A', 'B')");
    }

    @Test
    void aComparisonAddsTheRuleOfEarliestDueDate() throws IOException {
        assertThat(Outcome.of("compare --json --solvers bnb --work-limit 2000", STORED + "instance.json")
                        .json()
                        .findValuesAsText("solver"))
                .containsExactly("bnb", "nominal", "edd");
    }

    @Test
    void aSimulationSetsEachJobAndBothObjectivesBesideTheFormulas() {
        assertThat(words(Outcome.of("simulate", PLAN)))
                .contains(
                        "Weighted tardiness 41.4894 41.",
                        "Weighted late jobs 3 ",
                        "Every job's simulated chance agrees");
        // A lognormal time is below its mean 52% of the time here.
        assertThat(words(Outcome.of("simulate --distribution lognormal", PLAN)))
                .contains("For 1 of the 3 jobs", "The furthest is 'C'");
    }

    @Test
    void savedPlansAreOnTheClockAndShowNoSingleDueDate() throws IOException {
        Path page = folder.resolve("plan.html");
        Path table = folder.resolve("plan.csv");

        Outcome.of("evaluate --begins 06:00", PLAN, "--out", page, "--out", table);

        assertThat(Files.readString(table)).contains("Day,2,B,0,10,95,06:10,07:35");
        assertThat(Files.readString(page))
                .contains("Jobs most at risk", "Unavailable", "06:10 to 07:35")
                .doesNotContain("Due at", "Chance of finishing by a time");
    }
}
