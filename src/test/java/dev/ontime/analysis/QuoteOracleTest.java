package dev.ontime.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.model.TimeLaw;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.RandomBreaks;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.Refusals;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every claim of a quote, on machines that differ and under every law, against an oracle that tries every partition. */
class QuoteOracleTest {
    private static final Settings SETTINGS =
            Settings.builder().threads(1).timeLimit(Duration.ofMinutes(1)).build();
    private static final double[] LEVELS = {0.95, 0.5, 0.999, 0.1, 0.8};
    private static final int SEEDS = Integer.getInteger("quotes", 25);

    @ParameterizedTest
    @CsvSource({"bnb, 1000000000", "bnb, 1", "bnb, 3000", "search, 2000", "nominal, 2000"})
    void noDateBeforeTheBoundReachesTheLevel(String solver, long work) {
        checkQuotes(solver, work, SEEDS, seed -> {
            Instance drawn = seed % 3 == 0 ? RandomInstances.draw(seed, 1, 7) : RandomShops.draw(seed, 1, 7);
            return seed % 7 == 0 ? drawn.withoutSpread() : drawn;
        });
    }

    @ParameterizedTest
    @CsvSource({"bnb, 1000000000", "bnb, 3000", "search, 2000"})
    void norDoesOneUnderSkewOrAPace(String solver, long work) {
        // Bounds without a proof take far longer under skew.
        checkQuotes(solver, work, work > 1e6 ? 3 * SEEDS : SEEDS / 5, seed -> RandomLaws.draw(seed, 1, 7));
    }

    @ParameterizedTest
    @CsvSource({"bnb, 1000000000", "bnb, 3000", "search, 2000"})
    void norDoesOneWithBreaks(String solver, long work) {
        checkQuotes(solver, work, work > 1e6 ? 4 * SEEDS : SEEDS, seed -> {
            Instance drawn = switch (seed % 4) {
                case 0 -> RandomInstances.draw(seed, 1, 7);
                case 1 -> RandomInstances.typical(seed, 6, 1 + seed % 3);
                case 2 -> RandomShops.draw(seed, 1, 7);
                default -> work > 1e6 ? RandomLaws.draw(seed, 1, 7) : RandomShops.draw(seed, 1, 7);
            };
            return RandomBreaks.addedTo(seed % 3 == 0 ? drawn.withoutSpread() : drawn, seed);
        });
    }

    private static void checkQuotes(String solver, long work, int seeds, IntFunction<Instance> instances) {
        Settings settings = SETTINGS.toBuilder().solver(solver).workLimit(work).build();
        int bounded = 0;
        int proven = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Instance instance = instances.apply(seed);
            double level = LEVELS[seed % LEVELS.length];

            Quote quote = Quote.earliestDueDate(instance, level, settings);

            check(instance, level, quote);
            bounded += quote.dueDateBound().orElseThrow() > 0 ? 1 : 0;
            proven += quote.proven() ? 1 : 0;
        }
        assertThat(bounded).isGreaterThan(seeds * 3 / 4);
        assertThat(proven).isGreaterThanOrEqualTo(work > 1e6 ? seeds * 97 / 100 : seeds / 100);
    }

    private static void check(Instance instance, double level, Quote quote) {
        double date = quote.instance().dueDate();
        double bound = quote.dueDateBound().orElseThrow();
        if (quote.reached()) {
            assertThat(quote.best().orElseThrow().serviceLevel())
                    .as(instance.name())
                    .isGreaterThanOrEqualTo(level);
            assertThat(bound).as(instance.name()).isBetween(quote.proven() ? date : 0, date);
        }
        if (quote.infeasibility().isPresent()) {
            assertThat(SubsetOracle.isFeasible(instance)).as(instance.name()).isFalse();
        }
        // A proof may round; a bound alone may not. Neither may round by a share of a timestamp.
        double elapsed = Math.abs(bound - new QuoteDates(instance).firstReadyTime());
        double scale = quote.best().map(QuoteDates::span).orElse(elapsed);
        boolean rounds = quote.proven() && quote.reached();
        double earlier = Double.isInfinite(bound)
                ? Limits.MAX_TIME
                : Math.nextDown(bound) - (rounds ? 1.1e-5 * scale : 2e-9 * elapsed);
        if (earlier >= 0) {
            assertThat(SubsetOracle.leastRisk(
                            instance.toBuilder().dueDate(earlier).build()))
                    .as("%s at %s", instance.name(), earlier)
                    .isGreaterThan(-Math.log(level) * (rounds ? 1 - 3e-6 : 1));
        }
    }

    @Test
    void aSolversBoundCarriedBackRulesOutOnlyDatesThatAreTooEarly() {
        // The optimum at a date that is too late is the strongest bound there can be, so it rules out the latest date
        // and is the hardest test.
        int useful = 0;
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Instance instance = seed >= 2 * SEEDS
                    ? RandomLaws.draw(seed, 1, 7)
                    : seed % 2 == 0 ? RandomInstances.typical(seed, 7, 1 + seed % 3) : RandomShops.draw(seed, 1, 7);
            instance = seed % 3 == 0 ? RandomBreaks.addedTo(instance, seed) : instance;
            Result result = Solvers.solve(instance, SETTINGS);
            double level = result.serviceLevel() * LEVELS[seed % LEVELS.length];
            if (level > 1e-100) {
                DateBound bound = new DateBound(new QuoteDates(instance), new Target(instance, level));
                bound.learnFrom(result);
                if (bound.date() > 0) {
                    useful++;
                    assertThat(SubsetOracle.leastRisk(
                                    instance.toBuilder().dueDate(bound.date()).build()))
                            .as(instance.name())
                            .isGreaterThan(-Math.log(level));
                }
            }
        }
        assertThat(useful).isGreaterThan(SEEDS / 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void listedMachinesAreTakenFromTheFront(boolean anyLaw) {
        int reached = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance drawn = anyLaw ? listed(RandomLaws.draw(seed, 1, 6)) : RandomShops.draw(seed, 1, 6);
            Instance instance = seed % 3 == 0 ? RandomBreaks.addedTo(drawn, seed) : drawn;
            double level = 0.9 * LEVELS[seed % LEVELS.length];
            OptionalInt fewest = IntStream.rangeClosed(1, instance.machines())
                    .filter(count -> instance.onFirstMachines(count)
                            .filter(front -> SubsetOracle.leastRisk(front) <= -Math.log(level))
                            .isPresent())
                    .findFirst();

            Quote quote = Quote.fewestMachines(instance, level, SETTINGS);

            assertThat(quote.reached() ? OptionalInt.of(quote.instance().machines()) : OptionalInt.empty())
                    .as(instance.name())
                    .isEqualTo(fewest);
            assertThat(quote.proven() || !SubsetOracle.isFeasible(instance))
                    .as(instance.name())
                    .isTrue();
            reached += quote.reached() ? 1 : 0;
        }
        assertThat(reached).isBetween(SEEDS / 5, SEEDS - 10);
    }

    private static Instance listed(Instance instance) {
        return instance.toBuilder()
                .machines(IntStream.range(0, instance.machines())
                        .mapToObj(instance::machine)
                        .toList())
                .build();
    }

    @ParameterizedTest
    @CsvSource({"LOGNORMAL, 0, 30", "NORMAL, 0.5, 0"})
    void aLongTailDoesNotPutTheLevelOutOfReach(TimeLaw law, double paceSpread, double stdDev) {
        // The start can never reach the level on Short. On Open the job does, but only after 40 of its own deviations.
        Instance instance = Instance.builder()
                .dueDate(0)
                .law(law)
                .paceSpread(paceSpread)
                .machines(List.of(MachineSpec.named("Short").withAvailableUntil(10), MachineSpec.named("Open")))
                .addJob(Job.withStdDev("A", 10, stdDev))
                .build();
        Settings onShort =
                SETTINGS.toBuilder().start(Schedule.of(instance, new int[] {0})).build();
        Quote quote = Quote.earliestDueDate(instance, 0.99999, onShort);
        assertThat(quote.reached()).isTrue();
        assertThat(quote.instance().dueDate()).isGreaterThan(10 + 40 * stdDev);
        check(instance, 0.99999, quote);
        Refusals.assertRefused(() -> Quote.earliestDueDate(instance, 1, SETTINGS), "no date is certain");
    }

    @Test
    void aChanceThatIsFlatAfterAShiftDoesNotProveALaterDate() {
        // On Short the job has exactly 50% from time 10 on. So the start, with 50% at 20, is optimal there but not
        // earliest.
        Instance instance = Instance.builder()
                .dueDate(0)
                .machines(List.of(
                        MachineSpec.named("Slow").withSpeed(0.5),
                        MachineSpec.named("Short").withAvailableUntil(10)))
                .addJob(Job.withStdDev("A", 10, 1))
                .build();
        Settings onSlow =
                SETTINGS.toBuilder().start(Schedule.of(instance, new int[] {0})).build();

        Quote quote = Quote.earliestDueDate(instance, 0.5, onSlow);

        assertThat(quote.instance().dueDate()).isEqualTo(10);
        assertThat(quote.proven()).isTrue();
    }
}
