package dev.ontime.analysis;

import static dev.ontime.analysis.ScriptedPlugin.RUNS;
import static dev.ontime.analysis.ScriptedPlugin.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.RandomUnrelated;
import dev.ontime.testing.Refusals;
import dev.ontime.testing.SubsetOracle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a quote uses a solver's goals, above all the makespan where no time varies. */
@ExtendWith(ScriptedPlugin.OnClassPath.class)
class CertainQuoteTest {
    private static final Settings BNB = SETTINGS.toBuilder().solver("bnb").build();

    /**
     * One machine with four jobs of 10 units. The order A, B, C, D takes 21 units of setups, and every order takes at least 20,
     * since the pairs are that far apart. The quick bounds see only each job's least setup, so they prove neither.
     */
    private static Instance twoPairs(double unit) {
        double[][] setups = {{0, 1, 20, 20}, {0, 0, 20, 20}, {20, 20, 0, 0}, {20, 20, 0, 0}};
        Instance.Builder builder = Instance.builder().machines(1).dueDate(0);
        for (int job = 0; job < 4; job++) {
            builder.addJob(Job.withStdDev("ABCD".substring(job, job + 1), 10 * unit, 0));
            for (int next = 0; next < 4; next++) {
                setups[job][next] *= unit;
            }
        }
        return builder.setups(Setups.matrix(setups)).build();
    }

    @Test
    void aPluginThatKnowsOnlyTheMakespanIsRunOnceAndProvesEveryKindOfAnswer() {
        // Random shops have shifts that are too short and forbidden steps, so some have no date and some no schedule.
        int[] kinds = new int[3];
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomShops.draw(seed, 1, 6).withoutSpread();
            double least = SubsetOracle.leastMakespanWithinShifts(instance);
            ScriptedPlugin.follow(ScriptedPlugin::solveExactly, Goal.MAKESPAN);

            Quote quote = Quote.earliestDueDate(instance, 0.9, SETTINGS);

            assertThat(RUNS).as(instance.name()).hasSize(1);
            assertThat(quote.proven()).as(instance.name()).isTrue();
            assertThat(quote.instance().goal()).isEqualTo(Goal.RISK);
            assertThat(quote.infeasibility().isEmpty()).isEqualTo(SubsetOracle.isFeasible(instance));
            assertThat(quote.reached()).as(instance.name()).isEqualTo(Double.isFinite(least));
            if (quote.reached()) {
                assertThat(quote.instance().dueDate()).isCloseTo(least, within(1e-7 * least));
                assertThat(quote.status()).isEqualTo(Status.OPTIMAL);
                assertThat(quote.logBound()).hasValue(0);
            } else {
                assertThat(quote.dueDateBound()).hasValue(Double.POSITIVE_INFINITY);
                assertThat(quote.logBound()).hasValue(Double.NEGATIVE_INFINITY);
            }
            kinds[quote.reached() ? 0 : quote.best().isPresent() ? 1 : 2]++;
        }
        assertThat(IntStream.of(kinds)).allMatch(count -> count > 0);
    }

    @ParameterizedTest
    @CsvSource({
        // The makespan is 61 units. Only whole units can be rounded up, and a bound may be a millionth too high.
        "1, 61, true, 61",
        "1, 60.01, true, 61",
        "1, 60.00001, false, 60",
        "1, 57.5, false, 58",
        "3.141592653589793, 61, true, 61",
        "3.141592653589793, 60.01, false, 60.01"
    })
    void aPluginsBoundIsRoundedUpOnlyWhereThatIsSafe(double unit, double claim, boolean proven, double bound) {
        ScriptedPlugin.follow(
                (instance, run) -> {
                    run.offer(Schedule.of(instance, new int[] {0, 1, 2, 3}));
                    run.proveObjectiveAtLeast(Math.min(claim * unit, run.bestObjective()));
                    assertThat(run.shouldStop()).isEqualTo(proven);
                },
                Goal.RISK,
                Goal.MAKESPAN);

        Quote quote = Quote.earliestDueDate(
                twoPairs(unit), 1, SETTINGS.toBuilder().workLimit(1000).build());

        assertThat(quote.proven()).isEqualTo(proven);
        assertThat(quote.status()).isEqualTo(proven ? Status.OPTIMAL : Status.FEASIBLE);
        assertThat(quote.dueDateBound().orElseThrow() / unit).isCloseTo(bound, within(1e-4));
        assertThat(RUNS).singleElement().satisfies(run -> {
            assertThat(run.goal()).isEqualTo(Goal.MAKESPAN);
            assertThat(run.settings().workLimit()).hasValue(1000);
        });
    }

    @Test
    void theQuickBoundsStopAPluginThatHasNoBoundOfItsOwn() {
        // Two machines share four jobs of 5, so no schedule ends before 10.
        Instance.Builder builder = Instance.builder().machines(2).dueDate(0);
        IntStream.range(0, 4).forEach(job -> builder.addJob(Job.withStdDev("J" + job, 5, 0)));
        ScriptedPlugin.follow(
                (instance, run) -> {
                    run.offer(Schedule.of(instance, new int[] {0, 1, 2}, new int[] {3}));
                    assertThat(run.shouldStop()).isFalse();
                    run.offer(Schedule.of(instance, new int[] {0, 1}, new int[] {2, 3}));
                    assertThat(run.shouldStop()).isTrue();
                },
                Goal.MAKESPAN);

        Quote quote = Quote.earliestDueDate(builder.build(), 1, SETTINGS);

        assertThat(List.<Object>of(quote.instance().dueDate(), quote.status(), quote.stoppedBy()))
                .containsExactly(10.0, Status.OPTIMAL, StopReason.PROOF);
    }

    @Test
    void aPluginThatKnowsOnlyRiskIsAskedDateByDate() {
        ScriptedPlugin.follow(ScriptedPlugin::solveExactly, Goal.RISK);

        Quote quote = Quote.earliestDueDate(twoPairs(1), 1, SETTINGS);

        assertThat(quote.instance().dueDate()).isEqualTo(60);
        assertThat(quote.status()).isEqualTo(Status.OPTIMAL);
        assertThat(RUNS).hasSizeGreaterThan(1).extracting(Run::goal).containsOnly(Goal.RISK);
    }

    @Test
    void theMakespanCannotStandInWhereTimesVary() {
        ScriptedPlugin.follow(ScriptedPlugin::solveExactly, Goal.MAKESPAN);
        Instance instance = RandomInstances.typical(1, 5, 2);

        Refusals.assertRefused(() -> Quote.earliestDueDate(instance, 0.9, SETTINGS), "cannot take the goal risk");
        Refusals.assertRefused(() -> Quote.fewestMachines(instance, 0.9, SETTINGS), "cannot take the goal risk");
    }

    @Test
    void theFewestMachinesAreTheSameByEitherGoal() {
        ScriptedPlugin.follow(ScriptedPlugin::solveExactly, Goal.MAKESPAN);
        int reached = 0;
        for (int seed = 0; seed < 80; seed++) {
            Instance instance =
                    (seed % 2 == 0 ? RandomShops.draw(seed, 1, 6) : RandomInstances.draw(seed, 1, 6)).withoutSpread();

            Quote quote = Quote.fewestMachines(instance, 1, SETTINGS);

            assertThat(verdict(quote)).as(instance.name()).isEqualTo(verdict(Quote.fewestMachines(instance, 1, BNB)));
            reached += quote.reached() ? 1 : 0;
        }
        assertThat(reached).isBetween(20, 75);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weights", "dates"})
    void aMethodForTheMakespanAloneAnswersBothQuestions(String method) {
        Settings settings =
                BNB.toBuilder().option("method", method).workLimit(20_000_000).build();
        for (int seed = 0; seed < 10; seed++) {
            // The question for machines also tries a single one, which the method weights refuses.
            Instance instance = RandomInstances.typical(seed, 6, 2 + seed % 2).withoutSpread();

            Quote date = Quote.earliestDueDate(instance, 1, settings);
            Quote machines = Quote.fewestMachines(date.instance(), 1, settings);

            assertThat(date.instance().dueDate()).isCloseTo(SubsetOracle.leastMakespan(instance), within(1e-6));
            assertThat(date.status()).isEqualTo(Status.OPTIMAL);
            assertThat(machines.instance().machines()).isEqualTo(instance.machines());
            assertThat(machines.proven()).isEqualTo(instance.machines() > 2 || method.equals("dates"));
        }
    }

    @Test
    void aProofShortOfTheLastWholeUnitIsNotTheQuotesProof() {
        // A run calls a gap of 30 in 61 million optimal. But the first setup takes 1, so dates are single units apart.
        Instance.Builder builder = twoPairs(1e6).toBuilder().initialSetups(1, 1, 1, 1);
        ScriptedPlugin.follow(
                (instance, run) -> {
                    run.offer(Schedule.of(instance, new int[] {1, 0, 2, 3}));
                    run.proveObjectiveAtLeast(run.bestObjective() - 30);
                },
                Goal.MAKESPAN);

        Quote quote = Quote.earliestDueDate(builder.build(), 1, SETTINGS);

        assertThat(quote.proven()).isFalse();
        assertThat(quote.dueDateBound().orElseThrow()).isBetween(60e6 - 100, 60e6 - 29);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theInstancesOwnGoalMakesNoDifference(boolean certain) {
        Instance drawn = RandomInstances.typical(3, 7, 2);
        Instance byRisk = certain ? drawn.withoutSpread() : drawn;
        Instance byMakespan = byRisk.toBuilder().goal(Goal.MAKESPAN).build();
        Instance withoutDate = Instance.builder()
                .goal(Goal.MAKESPAN)
                .machines(byRisk.machines())
                .addJobs(byRisk.jobs())
                .setups(byRisk.setups())
                .initialSetups(byRisk.defaultInitialSetups())
                .finalSetups(byRisk.defaultFinalSetups())
                .build();

        assertThat(List.of(byMakespan, withoutDate))
                .extracting(instance -> verdict(Quote.earliestDueDate(instance, 0.9, BNB)))
                .containsOnly(verdict(Quote.earliestDueDate(byRisk, 0.9, BNB)));
        assertThat(verdict(Quote.fewestMachines(byMakespan, 0.9, BNB)))
                .isEqualTo(verdict(Quote.fewestMachines(byRisk, 0.9, BNB)));
        Refusals.assertRefused(() -> Quote.fewestMachines(withoutDate, 0.9, BNB), "due date is missing", "dueDate");
    }

    @Test
    void theLogAnnouncesEachSolveAndNothingElseRuns() {
        Instance instance = RandomInstances.typical(1, 7, 2);
        List<String> lines = new ArrayList<>();
        Settings logged = BNB.toBuilder().onLog(lines::add).build();

        Quote certain = Quote.earliestDueDate(RandomUnrelated.draw(1, 6, 6), 1, logged);
        assertThat(Certificate.of(certain, logged)).isPresent();
        List<Quote> quotes = List.of(
                certain, Quote.earliestDueDate(instance, 0.9, logged), Quote.fewestMachines(instance, 0.9, logged));

        int solves = quotes.stream()
                .mapToInt(quote -> quote.statistics().get("solves").intValue())
                .sum();
        assertThat(IntStream.range(0, lines.size())
                        .filter(line -> lines.get(line).startsWith("Solver "))
                        .mapToObj(line -> lines.get(line - 1)))
                .hasSize(solves)
                .allMatch(line -> line.matches("Quote, solve \\d+: .+, .+\\."));
        assertThat(lines.get(0)).contains("the least makespan");
        for (Quote quote : quotes) {
            assertThat(quote.methods()).extracting(MethodSummary::name).doesNotHaveDuplicates();
            assertThat(quote.methods().stream().mapToLong(MethodSummary::work).sum())
                    .isEqualTo(quote.statistics().get("work"));
        }
    }

    private static List<Object> verdict(Quote quote) {
        Instance quoted = quote.instance();
        return List.of(
                quoted.goal(), quoted.dueDate(), quoted.machines(), quote.reached(), quote.proven(), quote.status());
    }
}
