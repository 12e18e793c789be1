package dev.ontime.analysis;

import static dev.ontime.analysis.ScriptedPlugin.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(ScriptedPlugin.OnClassPath.class)
class ComparisonTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1.7e9})
    void itRanksAndChecksInTermsOfTheGoal(double ready) {
        // Without a due date every risk is 0. The plugin ends at 15 on one machine and calls that optimal, where 10
        // would do. A ready time that is a timestamp must not hide that.
        Instance instance = Instance.builder()
                .goal(Goal.MAKESPAN)
                .machines(List.of(
                        MachineSpec.named("1").withReadyTime(ready),
                        MachineSpec.named("2").withReadyTime(ready)))
                .addJobs(List.of(Job.withStdDev("A", 10, 0), Job.withStdDev("B", 5, 0)))
                .build();
        ScriptedPlugin.follow(
                (given, run) -> {
                    run.offer(Schedule.of(given, new int[] {0, 1}));
                    run.proveObjectiveAtLeast(ready + 15);
                },
                Goal.MAKESPAN);

        Comparison comparison = Comparison.of(
                instance, List.of(SETTINGS, SETTINGS.toBuilder().solver("bnb").build()));

        assertThat(comparison.best().orElseThrow().makespan()).isEqualTo(ready + 10);
        assertThat(comparison.objectiveAboveBest(comparison.results().get(0))).hasValue(0.5);
        assertThat(comparison.riskAboveBest(comparison.results().get(0))).hasValue(0);
        assertThat(comparison.contradictions())
                .singleElement()
                .asString()
                .contains("fake rules out a makespan below " + (ready + 15), "bnb has " + (ready + 10));
    }
}
