package dev.ontime.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteTest {
    private static final Settings SETTINGS =
            Settings.builder().threads(1).timeLimit(Duration.ofMinutes(1)).build();
    private static final double[] LEVELS = {0.95, 0.5, 0.999, 0.1};

    @Test
    void noScheduleReachesTheLevelBeforeTheQuotedDate() {
        // The oracle tries every partition. Its instances include those without variance, and with it on only some
        // jobs.
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = seed % 5 == 0 ? RandomInstances.typical(seed, 7, 3) : RandomInstances.draw(seed, 1, 6);
            double level = LEVELS[seed % LEVELS.length];

            Quote quote = Quote.earliestDueDate(instance, level, SETTINGS);

            double date = quote.instance().dueDate();
            assertThat(quote.proven()).as(instance.name()).isTrue();
            assertThat(quote.best().orElseThrow().serviceLevel())
                    .as(instance.name())
                    .isGreaterThanOrEqualTo(level);
            if (date > 0) {
                assertThat(SubsetOracle.leastRisk(
                                instance.toBuilder().dueDate(date * (1 - 1e-6)).build()))
                        .as(instance.name())
                        .isGreaterThan(-Math.log(level) * (1 - 3e-6));
            }
        }
    }

    @Test
    void noScheduleReachesTheLevelOnFewerMachines() {
        // Where even a machine for each job falls short, that must be the proven answer.
        int reached = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 6);
            double level = 0.9 * LEVELS[seed % LEVELS.length];
            OptionalInt fewest = IntStream.rangeClosed(1, instance.jobCount())
                    .filter(machines -> SubsetOracle.leastRisk(
                                    instance.toBuilder().machines(machines).build())
                            <= -Math.log(level))
                    .findFirst();

            Quote quote = Quote.fewestMachines(instance, level, SETTINGS);

            assertThat(quote.proven()).as(instance.name()).isTrue();
            assertThat(quote.reached() ? OptionalInt.of(quote.instance().machines()) : OptionalInt.empty())
                    .as(instance.name())
                    .isEqualTo(fewest);
            reached += quote.reached() ? 1 : 0;
        }
        assertThat(reached).isBetween(100, 290);
    }

    @Test
    void withoutVarianceItIsTheLeastMakespan() {
        // 3 + 3 and 2 + 2 + 2, where the longest-first rule gives 7.
        Instance.Builder jobs = Instance.builder().machines(2).dueDate(0);
        IntStream.range(0, 5).forEach(job -> jobs.addJob(Job.withStdDev("J" + job, job < 2 ? 3 : 2, 0)));

        Quote quote = Quote.earliestDueDate(jobs.build(), 1, SETTINGS);

        assertThat(quote.instance().dueDate()).isEqualTo(6);
        assertThat(quote.status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bnb", "search", "greedy"})
    void aQuoteCutShortKeepsItsPromiseAndClaimsNoProof(String solver) {
        // No proof of 60 jobs fits this work. A certain schedule is trivially best at its own date, which proves
        // nothing.
        Settings brief = SETTINGS.toBuilder().solver(solver).workLimit(20_000).build();
        Instance instance = RandomInstances.typical(1, 60, 4);
        for (Instance each : List.of(instance, instance.withoutSpread())) {
            Quote quote = Quote.earliestDueDate(each, 0.9, brief);

            assertThat(quote.best().orElseThrow().serviceLevel()).isGreaterThanOrEqualTo(0.9);
            assertThat(quote.proven()).isFalse();
            assertThat(quote.status()).isEqualTo(Status.FEASIBLE);
            assertThat(quote.statistics().get("work").longValue()).isLessThan(25_000);
        }
    }

    @Test
    void aCancelledQuoteSaysSo() {
        Settings cancelled = SETTINGS.toBuilder().cancelWhen(() -> true).build();
        Instance instance = RandomInstances.typical(1, 9, 2);

        for (Quote quote : List.of(
                Quote.earliestDueDate(instance, 0.9, cancelled), Quote.fewestMachines(instance, 0.9, cancelled))) {
            assertThat(List.<Object>of(quote.status(), quote.stoppedBy(), quote.proven()))
                    .containsExactly(Status.UNKNOWN, StopReason.CANCELLED, false);
        }
    }
}
