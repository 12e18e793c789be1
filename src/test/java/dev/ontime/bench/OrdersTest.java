package dev.ontime.bench;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.bench.results.Fingerprint;
import dev.ontime.model.Break;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.TimeLaw;
import dev.ontime.testing.SubsetOracle;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated due dates, weights and breaks. */
class OrdersTest {
    @ParameterizedTest
    @CsvSource({"none, e5e7c1c34d3dad95", "week, 1f6cb2eaf32b51f7", "all+breaks, a2313283e084ffc6"})
    void aSeedAlwaysGivesTheSameOrders(String traits, String fingerprint) {
        // Published results name an instance by its arguments, and stored runs by its fingerprint, so neither may
        // change.
        Generator generator = Generator.of(12, 3).traits(Trait.parse(traits)).goal(Goal.TARDINESS);

        assertThat(Fingerprint.of(generator.generate())).isEqualTo(fingerprint);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.4, 0.6, 1", "0.6, 0.2, 0.3, 0.5", "1, 1, 0, 0.5"})
    void oneMachineWithoutSetupsFollowsPottsAndVanWassenhove(double factor, double range, double from, double to) {
        // The makespan is then the total processing time, and 100 uniform dates come close to both ends of their
        // interval.
        Instance instance = Generator.of(100, 1)
                .kind(InstanceKind.NONE)
                .tardinessFactor(factor)
                .dueDateRange(range)
                .generate();
        double total = instance.jobs().stream().mapToDouble(Job::mean).sum();

        DoubleSummaryStatistics dates = IntStream.range(0, 100)
                .mapToDouble(job -> instance.dueDateOf(job) / total)
                .summaryStatistics();

        assertThat(dates.getMin()).isBetween(from, from + 0.05 * range);
        assertThat(dates.getMax()).isBetween(to - 0.05 * range, to);
        assertThat(instance.jobs().stream().map(Job::weight).distinct())
                .containsExactlyInAnyOrder(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0);
        assertThat(instance.goal()).isEqualTo(Goal.TARDINESS);
        assertThat(instance.hasNamedMachines()).isFalse();
    }

    @Test
    void theGoalAndCertaintyLeaveEverythingElseAlone() {
        // An experiment that varies either must compare like with like.
        Generator generator = Generator.of(9, 2).traits(Trait.parse("all,breaks"));
        Instance uncertain = generator.goal(Goal.TARDINESS).generate();

        Instance certain = generator.goal(Goal.TARDY_JOBS).certain(true).generate();

        assertThat(certain.name()).isEqualTo("paper-all-breaks-certain-tardy-jobs-n9-m2-s1");
        assertThat(certain.isCertain()).isTrue();
        assertThat(Fingerprint.of(certain))
                .isEqualTo(Fingerprint.of(uncertain.withoutSpread().toBuilder()
                        .goal(Goal.TARDY_JOBS)
                        .build()));
    }

    @Test
    void aWeekFillsFiveDaysOfTwoShiftsAndItsOrdersAreDueInTheEvenings() {
        Instance week = Generator.of(60, 4).traits(Set.of(Trait.WEEK)).generate();
        double speed = IntStream.range(0, 4)
                .mapToDouble(line -> week.machine(line).speed())
                .sum();

        assertThat(week.name()).isEqualTo("week-tardiness-n60-m4-s1");
        assertThat(week.breaks()).contains(new Break(960, 1440), new Break(4 * 1440 + 960, 7 * 1440));
        assertThat(week.jobs().stream().mapToDouble(Job::mean).sum() / speed / (5 * 960))
                .isCloseTo(0.85, within(0.01));
        assertThat(IntStream.range(0, 60).mapToDouble(week::dueDateOf).distinct())
                .containsExactlyInAnyOrder(960.0, 2400.0, 3840.0, 5280.0, 6720.0);
        assertThat(week.jobs()).extracting(Job::weight).containsOnly(1.0, 2.0, 4.0);
        assertThat(week.jobs()).anyMatch(job -> job.machines().isPresent());
        assertThat(IntStream.range(0, 4).mapToDouble(line -> week.timesOn(line).window(6720)))
                .containsExactlyInAnyOrder(4800.0, 4800.0, 4800.0, 4800.0 - 240);
    }

    @ParameterizedTest
    @CsvSource({"breaks", "breaks+window", "all+breaks", "week", "week+all+breaks"})
    void breaksMoveTheCommonDateSoThatTheRiskStaysAsTheSlackSays(String traits) {
        // The rough schedule has 0.84³ in working time, and keeps that only if every time is moved to the clock
        // correctly.
        for (int seed = 1; seed <= 3; seed++) {
            Instance instance = Generator.of(9, 3)
                    .traits(Trait.parse(traits))
                    .goal(Goal.RISK)
                    .slack(1)
                    .seed(seed)
                    .generate();

            assertThat(instance.features()).contains(Feature.BREAKS);
            assertThat(Math.exp(-SubsetOracle.leastRisk(instance)))
                    .as(instance.name())
                    .isBetween(0.58, 0.95);
        }
    }

    @Test
    void valuesThatContradictEachOtherOrAreOutOfRangeAreRefused() {
        assertRefused(Generator.of(5, 2).goal(Goal.TARDY_JOBS).slack(1)::generate, "use a tardiness factor");
        assertRefused(Generator.of(5, 2).goal(Goal.RISK).dueDateRange(1)::generate, "the goal risk has no such dates");
        assertRefused(Generator.of(5, 2).tardinessFactor(60)::generate, "The tardiness factor is 60.0");
        assertRefused(Generator.of(5, 2).dueDateRange(Double.NaN)::generate, "The due date range is NaN");
        assertRefused(Generator.of(5, 2).certain(true).law(TimeLaw.GAMMA)::generate, "Certain times");
    }

    @Test
    void theFingerprintSeesTheGoalAndEachDateWeightAndBreak() {
        Job first = Job.withStdDev("A", 5, 1);
        MachineSpec machine = MachineSpec.named("M").withBreaks(List.of(new Break(2, 6)));
        Stream<Instance.Builder> variants = Stream.of(
                orders(first),
                orders(first).goal(Goal.TARDY_JOBS),
                orders(first.withDueDate(3)),
                orders(first.withDueDate(4)),
                orders(first.withWeight(2)),
                orders(first).breaks(List.of(new Break(2, 6))),
                orders(first).breaks(List.of(new Break(3, 7))),
                orders(first).machines(List.of(machine)),
                orders(first).machines(List.of(machine.withBreaks(List.of(new Break(2, 7))))),
                orders(first).machines(List.of(machine.withAvailableUntil(3))),
                orders(first).machines(List.of(machine.withAvailableUntil(4))));

        assertThat(variants.map(variant -> Fingerprint.of(variant.build()))).doesNotHaveDuplicates();
    }

    private static Instance.Builder orders(Job first) {
        return Instance.builder()
                .goal(Goal.TARDINESS)
                .machines(1)
                .dueDate(9)
                .addJob(first)
                .addJob(Job.withStdDev("B", 5, 1));
    }
}
