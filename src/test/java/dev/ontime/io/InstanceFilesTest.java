package dev.ontime.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.OnTime;
import dev.ontime.bench.Generator;
import dev.ontime.bench.InstanceKind;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InstanceFilesTest {
    @TempDir
    Path folder;

    @Test
    void readsEveryPartOfTheFormat() {
        // The numbers are those in the file; its matrix is asymmetric, so a transposed reading would show.
        Instance instance = OnTime.readInstance(Path.of("examples/matrix.json"));
        assertThat(instance).hasToString("matrix (4 jobs, 2 machines, due 60.0)");
        assertThat(instance.jobs()).startsWith(Job.withVariance("A", 20, 9), Job.withVariance("B", 25, 16));
        assertThat(instance.setup(0, 1)).isEqualTo(7);
        assertThat(instance.setup(1, 0)).isEqualTo(5);
        assertThat(instance.initialSetup(3)).isEqualTo(3);
        assertThat(instance.finalSetup(1)).isEqualTo(1);
    }

    @Test
    void takesKeysInAnyOrderNumbersAsIdsAndAnyDiagonal() throws IOException {
        // Scripts write all three, and none is ambiguous.
        Instance instance = reader("""
                {"setups": [[null, 7], [5, -1]], "familySetups": null, "dueDate": 9, "machines": 2.0,
                 "jobs": [{"stdDev": 1, "mean": 2, "id": 10}, {"id": "007", "mean": 3, "variance": 0, "stdDev": null}]}
                """).read();
        assertThat(instance.name()).isEqualTo("my.plan");
        assertThat(instance.jobs()).containsExactly(Job.withStdDev("10", 2, 1), Job.withStdDev("007", 3, 0));
        assertThat(instance.setup(1, 0)).isEqualTo(5);
    }

    @Test
    void givenValuesCompleteAndOverrideTheFile() throws IOException {
        // The file has a due date and no machines, so one value overrides and the other completes.
        InstanceReader reader = reader("{\"dueDate\": 9, \"jobs\": [{\"id\": \"A\", \"mean\": 2, \"stdDev\": 1}]}");
        assertThat(reader.machines(3).dueDate(0).read()).hasToString("my.plan (1 jobs, 3 machines, due 0.0)");
    }

    @Test
    void aFamilyMayBeLeftOutOnlyIfItIsTheOnlyOne() throws IOException {
        // One family never changes over. With two, a missing time would silently count as 0.
        String text = """
                {"machines": 1, "dueDate": 9, "familySetups": {"blue": {"blue": 4}}, "jobs": [
                  {"id": "A", "mean": 2, "stdDev": 1, "family": "red"},
                  {"id": "B", "mean": 2, "stdDev": 1, "family": "%s"}]}
                """;
        assertThat(reader(text.formatted("red")).read().setup(0, 1)).isZero();
        assertThatThrownBy(reader(text.formatted("blue"))::read).hasMessageContaining("'red' of job 'A' is not in");
        assertThatThrownBy(reader(text.formatted("blue").replace("{\"blue\": 4}", "{\"red\": 4}"))::read)
                .hasMessageContaining("from family 'red' to family 'blue' is missing");
    }

    @ParameterizedTest
    @EnumSource(InstanceKind.class)
    void aGeneratedInstanceReadsBackExactly(InstanceKind kind) {
        // Otherwise a result from the file would differ from one from the library.
        assertReadsBack(Generator.of(40, 3).kind(kind).slack(2).generate());
    }

    @Test
    void awkwardNamesAndNumbersReadBackExactly() throws IOException {
        // Escapes, half a surrogate pair, extreme doubles and a family without jobs are what a writer may lose.
        Path file = assertReadsBack(Instance.builder()
                .name("\"é\\\n")
                .machines(2)
                .dueDate(1e18)
                .addJob(Job.withVariance("😀\u009b\u001b", 0.1 + 0.2, 1e36).inFamily("a"))
                .addJob(Job.withVariance("\ud800", Double.MIN_VALUE, 2).inFamily("a"))
                .setups(Setups.byFamily(Map.of("a", Map.of("a", 1.0 / 3, "unused", 2.0))))
                .initialSetups(0, 1e-300)
                .finalSetups(0x1p53 + 2, 0)
                .build());
        assertThat(Files.readString(file)).contains("é").doesNotContain("\u009b", "\u001b");
    }

    private Path assertReadsBack(Instance original) {
        Path file = folder.resolve("saved.json");
        OnTime.write(original, file);
        Instance copy = OnTime.readInstance(file);
        assertThat(copy).hasToString(original.toString());
        assertThat(copy.jobs()).isEqualTo(original.jobs());
        assertThat(copy.setups().kind()).isEqualTo(original.setups().kind());
        for (int from = 0; from < original.jobCount(); from++) {
            assertThat(copy.initialSetup(from)).isEqualTo(original.initialSetup(from));
            assertThat(copy.finalSetup(from)).isEqualTo(original.finalSetup(from));
            for (int to = 0; to < original.jobCount(); to++) {
                assertThat(copy.setup(from, to)).isEqualTo(original.setup(from, to));
            }
        }
        return file;
    }

    private InstanceReader reader(String text) throws IOException {
        return InstanceReader.of(Files.writeString(folder.resolve("my.plan.json"), text));
    }
}
