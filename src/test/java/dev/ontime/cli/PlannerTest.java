package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A planner's day, from the log to the checked promise. */
class PlannerTest {
    private static final String TABLES = "examples/orders.csv --setups examples/changeovers.csv";

    @TempDir
    Path folder;

    @Test
    void theExampleTablesAreTheExampleInstance() throws IOException {
        assertThat(Outcome.of("solve --json --machines 3 --due 8:00 " + TABLES)
                        .json()
                        .get("logServiceLevel"))
                .isEqualTo(
                        Outcome.of("solve --json examples/monday.json").json().get("logServiceLevel"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jobs.csv", "jobs.json"})
    void fitQuoteAndSimulateChain(String name) throws IOException {
        // The saved quote carries the date and the machines, and its schedule has just the level asked for.
        Path jobs = folder.resolve(name);
        Path plan = folder.resolve("plan.json");

        assertThat(Outcome.of("fit examples/history.csv --out", jobs).err())
                .contains("Too few samples (under 5) for 1 of 6 jobs: 'teal'");
        assertThat(Outcome.of("quote --machines 2 --service-level 90%", jobs, "--out", plan)
                        .out())
                .contains("service level of 90%. Proven earliest");
        JsonNode simulated = Outcome.of("simulate --json", jobs, plan).json();

        assertThat(simulated.get("serviceLevel").asDouble()).isCloseTo(0.9, within(1e-9));
        assertThat(simulated.get("simulatedServiceLevel").asDouble()).isCloseTo(0.9, within(0.004));
    }

    @Test
    void fitGivesSampleMomentsAndNeverACertainJobFromOneSample() throws IOException {
        // 8, 10 and 12 have the standard deviation 2, a fifth of their mean. B borrows that share.
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                "Time,Job,Duration (s)\n9:00,A,8\n9:10,A,10\n9:15,B,50\n9:20,A,12\n9:30,B,\n");

        assertThat(Outcome.of("fit --min-samples 3", log).out().lines())
                .containsExactly(
                        "job,mean (seconds),stdDev (seconds),samples,note",
                        "A,10,2,3,",
                        "B,50,10,1,too few samples: stdDev borrowed");
    }

    @Test
    void fitTakesAJobInAnyLetterCaseAsOneButKeepsLeadingZeros() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                "Job,Duration,Family\nRed oak,8,wood\nRED  OAK,10,Wood\nRed oak,12,wood\n7,5,wood\n007,5,wood\n");

        Outcome outcome = Outcome.of("fit --min-samples 2", log);

        assertThat(outcome.out().lines().skip(1)).hasSize(3).first().isEqualTo("Red oak,10,2,3,,wood");
        assertThat(outcome.err()).contains("counted as one: 'Red oak'");
    }

    @Test
    void aDueDateAloneAsksForMachinesAndOneThatCannotBeMetExitsWith3() throws IOException {
        // Three machines reach 95.28% by 480. The longest job alone takes 150 on average.
        assertThat(Outcome.of("quote --due 480 --service-level 0.95 --json " + TABLES)
                        .json()
                        .get("machineCount")
                        .asInt())
                .isEqualTo(3);
        assertThat(Outcome.of("quote --due 480 --service-level 0.96 " + TABLES).out())
                .contains("Use 4 machines", "Proven fewest");

        Outcome hopeless = Outcome.of("quote --due 150 --service-level 0.95 " + TABLES);

        assertThat(hopeless.status()).isEqualTo(3);
        assertThat(hopeless.out()).contains("Proven: no number of machines reaches 95%");
    }

    @Test
    void solveWarnsOfJobsTooSpreadForTheNormalModel() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "job,mean,sd\nsteady,10,5\nwild,10,6");

        assertThat(Outcome.of("solve --machines 1 --due 30", jobs).err())
                .contains("over half the mean for 'wild'. Such");
        assertThat(Outcome.of("solve examples/monday.json").err()).isEmpty();
    }
}
