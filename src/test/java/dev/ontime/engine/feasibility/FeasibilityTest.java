package dev.ontime.engine.feasibility;

import static dev.ontime.engine.feasibility.ForbiddingShops.families;
import static dev.ontime.engine.feasibility.ForbiddingShops.job;
import static dev.ontime.engine.feasibility.ForbiddingShops.planted;
import static dev.ontime.engine.feasibility.ForbiddingShops.sizes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.local.Construction;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.FirstSchedule;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeasibilityTest {
    private static Result solve(String solver, Instance instance, long work) {
        return Solvers.solve(Solvers.named(solver), instance, limitedTo(work));
    }

    private static Settings limitedTo(long work) {
        return Settings.builder()
                .threads(1)
                .workLimit(work)
                .timeLimit(Duration.ofHours(1))
                .build();
    }

    private static String causeOf(Instance.Builder shop) {
        return solve("bnb", shop.build(), 2_000_000).infeasibility().orElseThrow();
    }

    static Stream<Instance> shopsWithASchedule() {
        return Stream.of(
                planted(1, 1000, 10, 0.5, 0.3),
                planted(2, 1000, 1, 0.9, 0),
                planted(3, 200, 5, 0.9, 0.3),
                planted(4, 60, 3, 0.9, 0),
                // Light before dark, and then only to the very next shade.
                families(3, sizes(50, 20), (from, to) -> from <= to).build(),
                families(2, sizes(30, 10), (from, to) -> to == from || to == from + 1)
                        .build(),
                // Three jobs of the last family are the only bridges between five others.
                families(
                                2,
                                new int[] {200, 200, 200, 200, 200, 3},
                                (from, to) -> from.equals(to) != (from == 5 || to == 5))
                        .build(),
                // Just enough separators.
                families(3, new int[] {203, 200}, (from, to) -> !from.equals(to))
                        .build(),
                families(4, sizes(4, 5000), Integer::equals).build());
    }

    @ParameterizedTest
    @MethodSource("shopsWithASchedule")
    void theFirstSchedulesIncludeAnAllowedOne(Instance instance) {
        Run run = OpenRuns.effort(instance).run();
        Construction.offerFirstSchedules(new Problem(instance), run);
        assertThat(run.best()).isPresent();
    }

    @Test
    void aRunThatHasStoppedStillGetsAnEasySchedule() {
        assertThat(solve("search", planted(1, 300, 4, 0.7, 0.2), 1).best()).isPresent();
    }

    @Test
    void findsHiddenSchedulesAndRepeatsItself() {
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = planted(seed, 18 + 3 * seed, 1 + seed % 3, 0.9, seed % 2 * 0.3);
            Problem problem = new Problem(instance);
            assertThat(FirstSchedule.decide(problem, OpenRuns.effort(instance).run()))
                    .isPresent()
                    .isEqualTo(FirstSchedule.decide(
                            problem, OpenRuns.effort(instance).run()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bnb", "search", "nominal"})
    void solversDecideSmallShops(String solver) {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = ForbiddingShops.small(seed, 8);
            Result result = solve(solver, instance, seed % 2 == 0 ? 1 : 20_000);
            assertThat(result.best().isPresent()).as("%s", instance).isEqualTo(SubsetOracle.isFeasible(instance));
            assertThat(result.infeasible())
                    .as("%s", instance)
                    .isEqualTo(result.best().isEmpty());
        }
    }

    @Test
    void aSearchThatIsCutShortClaimsNothing() {
        Instance hard = planted(1, 400, 1, 0.995, 0);
        for (long work = 1; work < 1_000_000; work *= 8) {
            Result result = solve("bnb", hard, work);
            assertThat(result.infeasible()).isFalse();
            assertThat(result.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
        }
    }

    @Test
    void namesFamiliesThatNeedMoreMachines() {
        assertThat(causeOf(families(2, sizes(3, 400), Integer::equals)))
                .contains("'F0'", "'F1'", "'F2'")
                .endsWith("so they need 3 machines, but only machines 'M0' and 'M1' can run them.");
    }

    @Test
    void namesTwoJobsKeptToOneMachine() {
        List<String> second = List.of("M1");
        Job[] kept = {job(900, 1).onlyOn(second), job(901, 2).onlyOn(second)};
        assertThat(causeOf(families(4, sizes(3, 100), (from, to) -> from == 0 || from.equals(to), kept)))
                .isEqualTo("No allowed steps lead from one to another of job 'J900' (family 'F1') and job 'J901'"
                        + " (family 'F2'), so they need 2 machines, but only machine 'M1' can run them.");
    }

    @Test
    void namesAFamilyWithTooFewSeparators() {
        assertThat(causeOf(families(2, new int[] {303, 300}, (from, to) -> from + to > 0)))
                .isEqualTo("It takes 303 places to start the 303 jobs of family 'F0', but forbidden steps leave only"
                        + " 302: first on machines 'M0' and 'M1', or right after the 300 jobs of family 'F1'.");
    }

    @Test
    void namesAJobWithNoWayInOrOut() {
        double[] ends = new double[101];
        ends[100] = Setups.FORBIDDEN;
        assertThat(causeOf(families(3, new int[] {100, 0}, (from, to) -> to == 0, job(100, 1))
                        .initialSetups(ends)))
                .isEqualTo("No machine can get to job 'J100' (family 'F1'): every way in takes a forbidden step.");
        assertThat(causeOf(families(3, new int[] {100, 0}, (from, to) -> from == 0, job(100, 1))
                        .finalSetups(ends)))
                .contains("job 'J100'", "every way out");
    }

    @Test
    void provesByExhaustionWhereNoRuleApplies() {
        // Three rings of three families each, and one job that bridges any two. One machine would have to cross it
        // twice.
        int[] sizes = sizes(10, 100);
        sizes[9] = 1;
        assertThat(causeOf(families(
                        1,
                        sizes,
                        (from, to) -> from == 9 || to == 9 || (from / 3 == to / 3 && (to - from + 3) % 3 < 2))))
                .startsWith("Every order of the jobs takes a forbidden step");
    }
}
