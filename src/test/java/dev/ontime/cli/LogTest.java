package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTest {
    @ParameterizedTest
    @CsvSource({"solve, ''", "quote --service-level 0.9, ''", "compare --solvers bnb, /results/0"})
    void theLogGoesToStandardErrorAndTheMethodsAccountForAllWork(String command, String pointer) throws IOException {
        Outcome outcome = Outcome.of(command, "examples/matrix.json --threads 1 --json --log");
        JsonNode result = outcome.json().at(pointer);

        assertThat(outcome.err()).contains("Solver bnb");
        assertThat(result.get("methods")).isNotEmpty().allSatisfy(method -> {
            assertThat(method.fieldNames()).toIterable().containsExactly("name", "seconds", "work");
            assertThat(outcome.err()).contains(method.get("name").asText());
        });
        assertThat(result.get("methods").findValues("work").stream()
                        .mapToLong(JsonNode::asLong)
                        .sum())
                .isPositive()
                .isEqualTo(result.at("/statistics/work").asLong());
    }

    @Test
    void theLogReplacesTheProgressLineAndCannotCommandTheTerminal() {
        String log = Outcome.onTerminal(
                        "solve examples/matrix.json --solver scripted --set act=log-and-wait --time-limit 500ms --log")
                .err();

        assertThat(log).contains("\\u001b[2J is a job\n").doesNotContain("\u001b", "\r", "Ctrl-C");
    }
}
