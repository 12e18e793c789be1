package dev.ontime.bench.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.model.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
    @TempDir
    Path folder;

    private static RunPlan planOf(String instance) {
        return new RunPlan(
                instance,
                Criterion.RISK,
                512,
                0,
                0,
                List.of(new InstanceInfo(instance, 1, 1, "0")),
                List.of(),
                Map.of(),
                Map.of(),
                List.of());
    }

    @Test
    void ofTwoSuitesStartedTogetherOnANewFolderExactlyOneIsAdopted() {
        for (int round = 0; round < 20; round++) {
            RunFolder runs = new RunFolder(folder.resolve("runs" + round));
            Phaser start = new Phaser(2);
            List<CompletableFuture<String>> outcomes = Stream.of("a", "b")
                    .map(name -> CompletableFuture.supplyAsync(
                                    () -> {
                                        start.arriveAndAwaitAdvance();
                                        runs.adopt(planOf(name));
                                        return name;
                                    },
                                    task -> new Thread(task).start())
                            .exceptionally(
                                    refusal -> refusal.getCause().getClass().getSimpleName()))
                    .toList();

            assertThat(outcomes.stream().map(CompletableFuture::join).toList())
                    .containsExactlyInAnyOrder(runs.plan().suite(), "InvalidInputException");
        }
    }

    @Test
    void withoutLocksAFolderStillWorksAndALostPlanIsNoticed() throws Exception {
        // A folder in the place of the lock file fails as a file system without locks does.
        Files.createDirectory(folder.resolve(".lock"));
        RunFolder runs = new RunFolder(folder);
        runs.adopt(planOf("a"));

        runs.checkStillHolds(planOf("a"));
        assertThatThrownBy(() -> runs.checkStillHolds(planOf("b"))).isInstanceOf(InvalidInputException.class);
    }
}
