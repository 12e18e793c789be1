package dev.ontime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ontime.io.InstanceReader;
import dev.ontime.io.ScheduleReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored scores come from a separate statement of the model in Python, which shares no code with the reader or the evaluator. */
class ScoredFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/scored");

    @ParameterizedTest
    @ValueSource(strings = {"breaks-shop", "breaks-gamma", "lognormal-pace", "breaks-gamma-pace"})
    void theEvaluatorAgreesWithTheReference(String name) throws IOException {
        Path scores = FOLDER.resolve(name + "-scores.json");
        JsonNode expected = new ObjectMapper().readTree(scores.toFile());

        Evaluation plan = ScheduleReader.of(scores)
                .evaluate(InstanceReader.of(FOLDER.resolve(name + ".json")).read());

        assertClose(plan.logServiceLevel(), expected.get("logServiceLevel"));
        assertClose(Goal.TARDINESS.objectiveOf(plan), expected.get("tardiness"));
        assertClose(Goal.TARDY_JOBS.objectiveOf(plan), expected.get("tardy-jobs"));
        for (MachinePlan machine : plan.machines()) {
            for (int position = 0; position < machine.jobs().size(); position++) {
                JsonNode job = expected.get("chanceAndTardiness")
                        .get(machine.jobs().get(position).id());
                assertClose(machine.serviceLevel(position), job.get(0));
                assertClose(machine.tardiness(position), job.get(1));
            }
        }
    }

    private static void assertClose(double actual, JsonNode expected) {
        assertThat(actual)
                .isCloseTo(expected.asDouble(), within(Math.min(1e-4, 1e-8 * Math.abs(expected.asDouble()) + 1e-11)));
    }
}
