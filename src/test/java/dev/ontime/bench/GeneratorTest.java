package dev.ontime.bench;

import static dev.ontime.bench.InstanceKind.EUCLID;
import static dev.ontime.bench.InstanceKind.FAMILY;
import static dev.ontime.bench.InstanceKind.NONE;
import static dev.ontime.bench.InstanceKind.PAPER;
import static dev.ontime.bench.InstanceKind.WIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    @ParameterizedTest
    @CsvSource({
        "PAPER, 181.68, 7.1",
        "NONE, 144.09, 0",
        "WIDE, 518.65, 32",
        "FAMILY, 454.17, 10",
        "EUCLID, 538.1, 15.54"
    })
    void aSeedAlwaysGivesTheSameInstance(InstanceKind kind, double dueDate, double lastSetup) {
        // Published results name an instance by its arguments, so no release or JVM may change these recorded draws.
        Instance instance = generate(kind, 30, 5, null, 1);

        assertThat(instance.dueDate()).isEqualTo(dueDate);
        assertThat(instance.setup(29, 28)).isEqualTo(lastSetup);
        assertThat(generate(kind, 30, 5, null, 2).jobs()).isNotEqualTo(instance.jobs());
    }

    @ParameterizedTest
    @EnumSource
    void machinesAndSlackLeaveTheDrawsAlone(InstanceKind kind) {
        // An experiment that varies the machines or the due date must compare like with like.
        Instance one = generate(kind, 12, 2, null, 7);
        Instance other = generate(kind, 12, 5, 1.5, 7);

        assertThat(other.jobs()).isEqualTo(one.jobs());
        assertThat(setups(other).toArray()).isEqualTo(setups(one).toArray());
    }

    @ParameterizedTest
    @EnumSource
    void dueDatesFollowTheirFormulas(InstanceKind kind) {
        // The formulas are worked here job by job, and by rows of the setup table in the generator. Some of these
        // seeds leave a family empty or with one job.
        for (int seed = 1; seed <= 100; seed++) {
            Instance instance = generate(kind, 20, 4, null, seed);
            double means = over(instance, Job::mean).getSum();
            double variances = over(instance, Job::variance).getSum();
            double average = setups(instance).average().orElseThrow();
            double cheapest = IntStream.range(0, 20)
                    .mapToDouble(to -> setupsInto(instance, to).min().orElseThrow())
                    .average()
                    .orElseThrow();

            assertThat(instance.dueDate())
                    .isCloseTo((means + 16 * average) / 4 + Math.sqrt(variances) - 5, within(0.00501));
            assertThat(generate(kind, 20, 4, -0.5, seed).dueDate())
                    .isCloseTo((means + 16 * cheapest) / 4 - 0.5 * Math.sqrt(variances / 4), within(0.00501));
        }
    }

    @Test
    void paperJobsHaveThePapersMoments() {
        // Each tolerance is over four standard errors of its average over 10,000 jobs.
        Instance instance = generate(NONE, 10_000, 10, null, 1);
        DoubleSummaryStatistics spread = over(instance, job -> job.variance() / Math.pow(job.mean(), 2));

        assertThat(over(instance, Job::mean).getAverage()).isCloseTo(20, within(0.15));
        assertThat(over(instance, job -> Math.pow(job.mean() - 20, 2)).getAverage())
                .isCloseTo(9, within(0.6));
        assertThat(spread.getAverage()).isCloseTo(0.05, within(0.0015));
        assertSpans(spread, 0, 0.1, 0.001);
        assertThat(instance.setups().kind()).isEqualTo(Setups.Kind.NONE);
    }

    @Test
    void tenThousandJobsShareAFamilyTable() {
        // A matrix of this size is past the limits; so many uniform draws come close to both ends of their range.
        Instance instance = generate(FAMILY, 10_000, 100, 2.0, 1);

        assertThat(instance.setups().families()).hasSize(2_000);
        assertSpans(over(instance, Job::mean), 10, 100, 0.1);
        assertSpans(over(instance, job -> job.stdDev() / job.mean()), 0.05, 0.3, 0.001);
    }

    @Test
    void setupsFillTheirRanges() {
        // Thousands of draws reach both ends of a range of whole numbers, and come close to those of any other.
        assertSpans(setups(generate(PAPER, 100, 5, null, 1)).summaryStatistics(), 5, 10, 0.01);
        assertThat(setups(generate(WIDE, 100, 5, null, 1)).distinct().sorted().toArray())
                .isEqualTo(IntStream.rangeClosed(1, 50).asDoubleStream().toArray());
        assertSpans(
                setups(generate(FAMILY, 200, 5, null, 1))
                        .filter(time -> time > 0)
                        .summaryStatistics(),
                10,
                40,
                0);
    }

    @Test
    void onlyAChangeOfFamilyCostsTime() {
        // That is what a family is.
        Instance instance = generate(FAMILY, 40, 5, null, 1);
        for (int to = 1; to < 40; to++) {
            assertThat(instance.setup(0, to) == 0)
                    .isEqualTo(instance.job(0).family().equals(instance.job(to).family()));
        }
    }

    @Test
    void euclideanSetupsAreDistances() {
        // Distances are symmetric, within the square's diagonal and, up to three roundings, never beaten by a detour.
        Instance instance = generate(EUCLID, 30, 5, null, 1);
        for (int from = 1; from < 30; from++) {
            for (int to = from + 1; to < 30; to++) {
                assertThat(instance.setup(from, to))
                        .isEqualTo(instance.setup(to, from))
                        .isBetween(0.01, 50 * Math.sqrt(2))
                        .isLessThan(instance.setup(from, 0) + instance.setup(0, to) + 0.016);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void spareMachinesDoNotTightenTheDueDate(InstanceKind kind) {
        // A lone job is its machine's whole load, however many others stand idle.
        Instance instance = generate(kind, 1, 8, 0.0, 1);

        assertThat(instance.machines()).isEqualTo(8);
        assertThat(instance.dueDate()).isEqualTo(instance.job(0).mean());
        assertThat(generate(kind, 3, 8, null, 1).dueDate())
                .isEqualTo(generate(kind, 3, 3, null, 1).dueDate());
    }

    @ParameterizedTest
    @CsvSource({", paper-n30-m5-s1", "2, paper-n30-m5-s1-z2", "-0.5, paper-n30-m5-s1-z-0.5", "10, paper-n30-m5-s1-z10"})
    void theNameGivesTheArguments(Double slack, String name) {
        // The name alone must be enough to draw the instance again.
        assertThat(generate(PAPER, 30, 5, slack, 1).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "NONE, 0, 2, , jobs is 0; use 1 to 20000",
        "FAMILY, 2147483647, 2, , jobs is 2147483647",
        "PAPER, 20000, 2, , use at most 5000",
        "EUCLID, 5001, 2, , or the kind 'family'",
        "WIDE, 10, 0, , machines is 0",
        "WIDE, 10, 20001, , machines is 20001",
        "PAPER, 10, 2, NaN, slack is NaN",
        "PAPER, 10, 2, -1000, slack of -1000.0 puts the due date before time 0",
        "PAPER, 10, 2, 1e308, past the limit"
    })
    void badArgumentsAreNamed(InstanceKind kind, int jobs, int machines, Double slack, String message) {
        // No valid instance has these, and the large ones would exhaust memory if drawn before being checked.
        assertThatThrownBy(() -> generate(kind, jobs, machines, slack, 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void kindsAreReadByLabel() {
        // Labels are what users type, and a wrong one must show the right ones.
        assertThat(InstanceKind.parse("euclid")).isEqualTo(EUCLID);
        assertThat(InstanceKind.parse(" Wide")).isEqualTo(WIDE);
        assertThatThrownBy(() -> InstanceKind.parse("papr"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'papr'", "paper, none, wide, family, euclid");
    }

    private static DoubleSummaryStatistics over(Instance instance, ToDoubleFunction<Job> value) {
        return instance.jobs().stream().mapToDouble(value).summaryStatistics();
    }

    private static DoubleStream setups(Instance instance) {
        return IntStream.range(0, instance.jobCount()).boxed().flatMapToDouble(to -> setupsInto(instance, to));
    }

    private static DoubleStream setupsInto(Instance instance, int to) {
        return IntStream.range(0, instance.jobCount())
                .filter(from -> from != to)
                .mapToDouble(from -> instance.setup(from, to));
    }

    private static void assertSpans(DoubleSummaryStatistics values, double low, double high, double tolerance) {
        assertThat(values.getMin()).isCloseTo(low, within(tolerance));
        assertThat(values.getMax()).isCloseTo(high, within(tolerance));
    }

    private static Instance generate(InstanceKind kind, int jobs, int machines, Double slack, long seed) {
        Generator generator = Generator.of(jobs, machines).kind(kind).seed(seed);
        return (slack == null ? generator : generator.slack(slack)).generate();
    }
}
