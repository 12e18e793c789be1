package dev.ontime.engine.core;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.OnTime;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Risk;
import dev.ontime.model.TimeLaw;
import dev.ontime.solver.Result;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.ReferenceModel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fast risk and each bound under skew and pace, against the reference formula. */
class SkewedRiskTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void theFastScoreAgreesWithTheEvaluator() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100_000; trial++) {
            double skewness = Math.exp(trial % 2 == 0 ? random.nextDouble(-3, 2) : random.nextDouble(-40, 20));
            double z = random.nextDouble(-0.99, 20) * Math.min(1, 1 / new ShiftedLognormal(skewness).u);
            double expected = Risk.of(0, 1, skewness, z);
            assertThat(NormalTable.atSlack(ShiftedLognormal.scoreOf(z, skewness)))
                    .isCloseTo(expected, within(ErrorBudget.TABLE * expected));
        }
    }

    @Test
    void theCurvatureInSkewnessIsWithinItsBound() {
        // The planes rest on this. The grid is far finer than anything that the function does.
        double most = 0;
        for (double logT = -700; logT < 60; logT += logT < -40 ? 10 : 0.25) {
            double t = Math.exp(logT);
            for (double logSkew = 0.011; logSkew < 25; logSkew += 0.02 + logSkew / 20) {
                double skewness = Math.expm1(logSkew);
                double step = 0.01 * (1 + skewness);
                double middle = psi(t, skewness);
                double bend = (psi(t, skewness - step) - 2 * middle + psi(t, skewness + step)) / 1e-4;
                most = Math.max(most, bend / (t + Math.abs(middle)) / CumulantPlane.curvature(t));
            }
        }
        assertThat(most).isBetween(0.5, 0.8);
    }

    @Test
    void aWindowThatEndsAtTheEarliestTimeIsCertainlyMissed() {
        // A lognormal job takes more than no time, whichever way the last bit of its cumulants falls.
        for (int stdDev = 1; stdDev < 20; stdDev++) {
            Result result = OnTime.solve(Instance.builder()
                    .machines(List.of(MachineSpec.named("M").withReadyTime(8)))
                    .dueDate(8)
                    .law(TimeLaw.LOGNORMAL)
                    .addJob(Job.withStdDev("A", 10, stdDev))
                    .build());
            Claims.assertProven(result, Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void timesWhoseCubesWouldUnderflowAreRefused() {
        // The skew would vanish without a word, and with it the meaning of a proof.
        Instance.Builder tiny = Instance.builder().machines(1).dueDate(1).addJob(Job.withStdDev("A", 1e-110, 1e-111));

        assertRefused(() -> tiny.law(TimeLaw.GAMMA).build(), "Job 'A'", "smaller time unit");
        assertRefused(() -> tiny.paceSpread(1e-100).build(), "pace is 1.0E-100");
    }

    private static double psi(double t, double skewness) {
        ShiftedLognormal shape = new ShiftedLognormal(skewness);
        double x = shape.minimisingScore(t, 0);
        return Risk.atSlack(x) + t * shape.quantile(x);
    }

    @Test
    void everyMachineIsInABandAndAboveEveryBound() {
        int tight = 0;
        for (int seed = 0; seed < 1500 * ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Instance instance = RandomLaws.draw(seed, 1, 12);
            MachineType type = new Problem(instance).types().get(0);
            int[] jobs = IntStream.range(0, type.jobs())
                    .filter(job -> type.allows(job) && random.nextInt(3) > 0)
                    .toArray();
            if (jobs.length > 0) {
                tight += assertBoundsHold(instance, type, jobs, random);
            }
        }
        assertThat(tight).isGreaterThan(1000 * ROUNDS);
    }

    /** Returns how many planes came within a fifth of the risk. */
    private static int assertBoundsHold(Instance instance, MachineType type, int[] jobs, SplittableRandom random) {
        RiskModel model = type.riskModel();
        double processing = type.processing(jobs);
        double variance = type.variance(jobs);
        double third = type.third(jobs);
        double stdDev = type.stdDev(processing, variance);
        double low = random.nextInt(10) == 0 ? 0 : stdDev / random.nextDouble(1.0001, 1.1);
        double high = Math.max(1.1 * low, 1.0001 * stdDev);
        BandLimits band = model.bands(low, high).stream()
                .filter(candidate -> model.isIn(candidate, processing, variance, third))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No band holds a machine of " + instance));
        Plane plane = model.planeFor(band);
        int tight = 0;
        for (int trial = 0; trial < 12; trial++) {
            double load = Math.max(processing, type.window() - stdDev * random.nextDouble(-2, 7));
            ReferenceModel reference = new ReferenceModel(instance, 0);
            double risk = reference.risk(load, processing, variance, third);
            double most = risk * (1 + 1e-7) + 1e-300;
            int[] some = Arrays.copyOf(jobs, random.nextInt(1, jobs.length + 1));
            assertThat(model.leastRiskWithin(load, low, high))
                    .as(instance.name())
                    .isLessThanOrEqualTo(most);
            assertThat(model.leastRiskOfExtensions(load, type.processing(some), type.variance(some)))
                    .as(instance.name())
                    .isLessThanOrEqualTo(most);
            // The slope of the risk itself gives the plane that comes nearest, and so is the likeliest to pass it.
            double slope = (reference.risk(load + 1e-4 * stdDev, processing, variance, third) - risk) / (1e-4 * stdDev);
            plane.setSlope(slope > 0 && slope < 1e100 && trial > 2 ? slope : Math.exp(random.nextDouble(-30, 10)));
            double value = plane.constant()
                    + plane.perSetup() * (load - processing)
                    + plane.weightOf(processing, variance, third);
            assertThat(value).as(instance.name()).isLessThanOrEqualTo(most);
            tight += value > 0.8 * risk ? 1 : 0;
        }
        return tight;
    }
}
