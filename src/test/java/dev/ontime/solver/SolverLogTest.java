package dev.ontime.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverLogTest {
    private final List<String> log = new ArrayList<>();

    @Test
    void showsTheProblemEachChoiceEachImprovementAndATable() {
        AtomicInteger improvements = new AtomicInteger();

        Result result = Solvers.solve(
                RandomInstances.typical(5, 24, 4),
                logged().onProgress(progress -> improvements.incrementAndGet()).build());

        assertThat(log.get(1)).startsWith("Problem: 24 jobs on 4 machines");
        assertThat(log).anyMatch(line -> line.matches("subsets +no +there are more than 20 jobs"));
        assertThat(log).anyMatch(line -> line.matches("columns +yes +pricing.*"));
        assertThat(log).anyMatch(line -> line.matches("flows +no +not needed with columns"));
        assertThat(log)
                .filteredOn(line -> line.matches(" *[0-9.]+ +(schedule|bound) .*"))
                .hasSize(improvements.get());
        result.methods()
                .forEach(method -> assertThat(log).anyMatch(line -> line.matches(method.name() + " +[0-9.]+ .*")));
        assertThat(log.get(log.size() - 1)).contains("OPTIMAL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bnb", "search", "nominal", "bnb-paper"})
    void theMethodsAccountForAllWorkOnAnyThread(String solver) {
        Result result = Solvers.solve(
                RandomInstances.typical(2, 40, 5),
                logged().solver(solver)
                        .threads(2)
                        .workLimit(solver.equals("bnb-paper") ? 1000 : 500_000)
                        .build());

        assertThat(result.methods().stream().mapToLong(MethodSummary::work).sum())
                .isPositive()
                .isEqualTo(result.statistics().get("work"));
        assertThat(result.methods()).allMatch(method -> method.seconds() <= result.seconds());
    }

    @Test
    void aSolverThatNamesNoMethodIsListedAsOne() {
        Result result = TwoJobs.solve(Settings.builder(), run -> run.addWork(7));

        assertThat(result.methods())
                .extracting(MethodSummary::name, MethodSummary::work)
                .containsExactly(tuple("fake", 7L));
    }

    @Test
    void theOptionMethodSelectsOneMethodOfProof() {
        Instance instance = RandomInstances.typical(5, 12, 3);

        Result result =
                Solvers.solve(instance, logged().option("method", "columns").build());

        Claims.assertProven(result, SubsetOracle.leastRisk(instance));
        assertThat(result.methods())
                .extracting(MethodSummary::name)
                .contains("columns")
                .doesNotContain("subsets");
    }

    @ParameterizedTest
    @CsvSource({"tour, there is more than one machine", "weights, cannot take the goal risk", "magic, one of auto"})
    void aMethodThatCannotApplyIsRefused(String method, String reason) {
        Settings settings = logged().option("method", method).build();

        assertThatThrownBy(() -> Solvers.solve(RandomInstances.typical(5, 12, 3), settings))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aNestedRunSpendsTheOuterLimitButKeepsItsClaimsToItself() {
        Result result = TwoJobs.solve(Settings.builder().workLimit(10), run -> {
            run.addWork(4);
            run.nested(TwoJobs.INSTANCE, settings -> {}, nested -> {
                nested.proveRiskAtLeast(0.1);
                while (!nested.shouldStop()) {
                    nested.addWork(1);
                }
            });
        });

        assertThat(result.statistics()).containsEntry("work", 10L);
        assertThat(result.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(result.objectiveBound()).isEmpty();
    }

    @Test
    void aSolverIsRefusedAGoalThatItDoesNotList() {
        Instance instance = TwoJobs.INSTANCE.toBuilder().goal(Goal.MAKESPAN).build();

        assertThatThrownBy(() -> Solvers.solve(
                        instance, Settings.builder().solver("bnb-paper").build()))
                .hasMessage("The solver bnb-paper cannot take the goal makespan; use another, such as bnb.");
    }

    private Settings.Builder logged() {
        return Settings.builder().threads(1).timeLimit(Duration.ofMinutes(5)).onLog(log::add);
    }
}
