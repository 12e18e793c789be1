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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slips of a newcomer, none of which may pass for a sound answer. */
class SlipsTest {
    private static final String JOBS = "job,colour,mean (min),sd (min)\na,yellow,30,3\nb,yellow,40,4\nc,blue,50,5\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aClockTimeWithoutABeginningIsSaidToBeALength() {
        assertThat(Outcome.of("solve examples/monday.json --due 11:30").err())
                .contains("11:30 is a length of time", "--begins");
    }

    @ParameterizedTest
    @CsvSource({"11.30,11:30", "1130,11:30", "9.05,9:05", "0600,06:00"})
    void aClockTimeWithoutItsColonIsWarnedOfBesideTheResult(String typed, String meant) throws IOException {
        JsonNode result = Outcome.of("solve examples/monday.json --json --begins 05:00 --due " + typed)
                .json();

        assertThat(result.get("dueDate").asDouble()).isEqualTo(Double.parseDouble(typed));
        assertThat(result.get("warnings").get(0).asText()).endsWith("like " + meant + ".");
    }

    @ParameterizedTest
    @ValueSource(strings = {"500", "480", "7.5", "1480", "2500"})
    void aPlainLengthIsNoWarning(String typed) throws IOException {
        assertThat(Outcome.of("solve examples/monday.json --json --begins 05:00 --due " + typed)
                        .json()
                        .has("warnings"))
                .isFalse();
    }

    @Test
    void savingSaysWhenItReplacesAFile() {
        Path plan = folder.resolve("plan.csv");

        assertThat(Outcome.of("solve examples/monday.json --out", plan).out()).endsWith("Saved " + plan + ".\n");
        assertThat(Outcome.of("solve examples/monday.json --out", plan).out()).endsWith(plan + " (replaced).\n");
    }

    @Test
    void twoJobsInOnePositionAreWarnedOfButAnEmptyPositionIsNot() throws IOException {
        Path jobs = file("jobs.csv", JOBS);
        Path tied = file("tied.csv", "machine,position,job\n1,1,a\n2,1,b\n1,1,c\n");
        Path open = file("open.csv", "machine,position,job\n1,1,a\n2,1,b\n1,,c\n");

        assertThat(Outcome.of("evaluate --machines 2 --due 90", jobs, tied).err())
                .contains("Warning: " + tied + ": 'a' and 'c' have the same machine and position");
        assertThat(Outcome.of("evaluate --machines 2 --due 90", jobs, open).err())
                .doesNotContain("Warning");
    }

    @Test
    void aMistypedFamilyIsNotHiddenByADefault() throws IOException {
        Path jobs = file("jobs.csv", JOBS.replace("b,yellow", "b,yelow"));
        Path setups = file("setups.csv", "from,to,time\nyellow,blue,5\nblue,yellow,9\n");
        String hint = "It does not have 'yelow'. If that means 'yellow'";

        assertThat(Outcome.of("solve --machines 2 --due 90", jobs, "--setups", setups)
                        .err())
                .contains(hint)
                .doesNotContain("--default-setup");
        assertThat(Outcome.of("solve --machines 2 --due 90 --default-setup 3", jobs, "--setups", setups)
                        .err())
                .contains("Warning: " + setups + ": " + hint);
    }

    @Test
    void theNextNameOfASeriesIsNoSlip() throws IOException {
        Path jobs = file("jobs.csv", "job,family,mean,sd\na,FamA,30,3\nb,FamB,40,4\nc,FamC,50,5\n");
        Path setups = file("setups.csv", "from,to,time\nFamA,FamB,5\nFamB,FamA,9\n");

        Outcome outcome = Outcome.of("solve --machines 2 --due 90 --default-setup 3", jobs, "--setups", setups);

        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).doesNotContain("Warning");
    }

    @Test
    void aMistypedProductOfAMachineIsWarnedOf() throws IOException {
        Path machines = file("machines.csv", "machine,products\nNew,\nOld,yelow;blue;green\n");

        assertThat(Outcome.of("solve --due 90", file("jobs.csv", JOBS), "--machines", machines)
                        .err())
                .containsOnlyOnce("Warning")
                .contains("'yelow' under 'products' may mean 'yellow'");
    }

    @Test
    void aLevelWithoutItsSignIsToldSo() {
        assertThat(Outcome.of("quote examples/monday.json --service-level 95").err())
                .contains("write 95%");
    }

    @Test
    void aScheduleOfOnesOwnGetsItsPromise() throws IOException {
        // Jobs a and b take 70 with a spread of 5, and the level is that of two spreads.
        Path jobs = file("jobs.csv", JOBS.replace("50,5", "50,0"));
        Path plan = file("plan.csv", "machine,job\n1,a\n1,b\n2,c\n");
        String command = "evaluate --machines 2 --service-level 0.9772498680518208";

        assertThat(Outcome.of(command, "--json", jobs, plan)
                        .json()
                        .get("dueDate")
                        .asDouble())
                .isCloseTo(80, within(1e-9));
        assertThat(Outcome.of("evaluate --machines 2 --service-level 97%", jobs, plan)
                        .out())
                .contains("Promise 1 h 20 min");
    }

    @Test
    void aShiftThatIsTooShortGetsNoPromise() throws IOException {
        Path machines = file("machines.csv", "machine,shift end (min)\nNew,70\nOld,500\n");
        Path plan = file("plan.csv", "machine,job\nNew,a\nNew,b\nOld,c\n");

        Outcome outcome =
                Outcome.of("evaluate --service-level 95%", file("jobs.csv", JOBS), plan, "--machines", machines);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("No due date gives this schedule 95%", "at most 50.00%");
    }
}
