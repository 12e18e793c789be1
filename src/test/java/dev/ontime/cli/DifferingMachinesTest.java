package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ontime.analysis.internal.Claim;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Results;
import dev.ontime.model.scale.ObjectiveScale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What quote, compare and bench say about machines that differ. */
class DifferingMachinesTest {
    private static final String NO_ORDER = """
            {"machines": 1, "dueDate": 9, "jobs": [{"id": "A", "mean": 1, "stdDev": 0.1}, {"id": "B", "mean": 1, "stdDev": 0.1}],
             "setups": [[0, "forbidden"], ["forbidden", 0]]}""";

    @TempDir
    Path folder;

    private Path shop(String machines) throws IOException {
        return Files.writeString(folder.resolve("shop.json"), """
                {"dueDate": 120, "machines": %s, "jobs": [{"id": "A", "mean": 100, "stdDev": 10}]}""".formatted(machines));
    }

    @Test
    void aPromiseAfterATimestampKeepsItsDigits() throws IOException {
        // 100 + 1.6449 standard deviations.
        Outcome quote = Outcome.of("quote", shop("[{\"id\": \"M\", \"readyTime\": 1e12}]"), "--service-level 95%");

        assertThat(quote.out()).contains("Promise 1000000000117 ", "Proven earliest, to within 1.");
    }

    @Test
    void aShiftCanPutALevelOutOfReach() throws IOException {
        // One standard deviation to spare is 84%, however late the date.
        Path shop = shop("[{\"id\": \"M\", \"availableUntil\": 110}]");

        Outcome quote = Outcome.of("quote", shop, "--service-level 95%");

        assertThat(quote.status()).isEqualTo(3);
        assertThat(quote.out()).contains("84.1", "Proven: no due date reaches 95%");
        assertThat(Outcome.of("quote", shop, "--service-level 95% --json")
                        .json()
                        .get("dueDateBound")
                        .isNull())
                .isTrue();
    }

    @Test
    void anIdleMachineAtTheFrontOfTheListCounts() throws IOException {
        Path shop = shop("[{\"id\": \"Old\", \"speed\": 0.5}, {\"id\": \"New\"}, {\"id\": \"Spare\"}]");

        assertThat(Outcome.of("quote", shop, "--service-level 95% --find machines")
                        .out())
                .contains("Use the first 2 machines, up to New,");
    }

    @Test
    void anUnprovenQuoteSaysHowMuchEarlierMightBePossible() throws IOException {
        Path shop = folder.resolve("drawn.json");
        Outcome.of("generate --jobs 30 --machines 3 --kind wide --traits speed,start --out", shop);
        String options = "--service-level 0.9 --solver search --threads 1 --work-limit 50000";

        JsonNode quote = Outcome.of("quote", shop, options, "--json").json();

        double date = quote.get("dueDate").asDouble();
        double bound = quote.get("dueDateBound").asDouble();
        assertThat(bound).isStrictlyBetween(0.9 * date, date);
        assertThat(Outcome.of("quote", shop, options).out().replace('\n', ' '))
                .contains("No schedule can promise before " + (int) bound);
    }

    @Test
    void infeasibilityIsAnAnswer() throws IOException {
        Path shop = Files.writeString(folder.resolve("none.json"), NO_ORDER);

        Outcome quote = Outcome.of("quote", shop, "--service-level 0.9 --json");
        Outcome compared = Outcome.of("compare", shop, "--solvers bnb,greedy --time-limit 1s");

        assertThat(List.of(quote.status(), compared.status())).containsOnly(3);
        assertThat(quote.json().get("infeasible").asBoolean()).isTrue();
        assertThat(compared.out()).contains("INFEASIBLE", "greedy did not run. The solver greedy cannot take");
    }

    @Test
    void aRefusalIsListedButIsNeitherAFailureNorALoss() throws IOException {
        Files.writeString(folder.resolve("none.json"), NO_ORDER);
        Path suite = Files.writeString(folder.resolve("suite.yaml"), """
                warmUp: 0s
                instances: [none.json, {generate: {jobs: 6, machines: 2, traits: all}}]
                solvers: [bnb, greedy]
                """);
        Path runs = folder.resolve("runs");
        Path baseline = folder.resolve("baseline.json");
        String listed = "greedy did not run on 2 of 2 instances";

        assertThat(Outcome.of("bench run", suite, "--out", runs).out()).contains("2 proven, 0 failed, 2 refused");
        assertThat(Outcome.of("bench report", runs).out()).contains(listed).doesNotContain("Failed:", "NaN");
        Outcome.of("bench gate", runs, "--update --baseline", baseline);
        assertThat(Outcome.of("bench gate", runs, "--baseline", baseline).out()).contains(listed, "The gate passed");
        assertThat(Results.read(List.of(runs)).rows().get(1).result().machines())
                .extracting(Measurement.Machine::id)
                .containsExactly("M1", "M2");
    }

    @Test
    void evenACertainlyLateScheduleContradictsInfeasibility() {
        double never = Double.POSITIVE_INFINITY;
        Claim none = new Claim("shop", "one", never, never, Claim.Feasibility.INFEASIBLE);
        Claim late = new Claim("shop", "other", never, 0, Claim.Feasibility.HAS_SCHEDULE);

        assertThat(Claim.contradictions(List.of(none, late), name -> ObjectiveScale.OF_RISK, "risk"))
                .containsExactly("On shop, one says that no schedule is allowed, but other has one.");
        assertThat(Claim.contradictions(
                        List.of(none, late.with(Claim.Feasibility.OPEN)), name -> ObjectiveScale.OF_RISK, "risk"))
                .isEmpty();
    }
}
