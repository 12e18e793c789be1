package dev.ontime.engine.columns.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.RandomInstances;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BeamPricingTest {
    @Test
    void everyPathIsRealAndHasTheRiskThatTheEvaluatorGivesIt() {
        // Proofs start from these paths, and a dive turns them into schedules.
        int paths = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.draw(seed, 2, 12);
            Subproblem whole = Subproblem.whole(new Problem(instance));
            Network network = whole.networks().get(0);
            Duals prices = whole.zeroDuals();
            SplittableRandom random = new SplittableRandom(seed);
            IntStream.range(0, whole.rows()).forEach(row -> prices.setJob(row, random.nextDouble()));
            prices.setMachine(0, -0.5);
            Columns found = new Columns();

            new BeamPricing(whole, network, 1).price(prices, OpenRuns.effort(instance), found);

            for (int column = 0; column < found.count(); column++, paths++) {
                int[] jobs = jobsOf(whole, found, column);
                double risk = network.type().leastRisk(jobs);
                assertThat(jobs).as(instance.name()).doesNotHaveDuplicates();
                assertThat(found.cost(column)).as(instance.name()).isCloseTo(risk, within(1e-6 * (1 + risk)));
                assertThat(found.reducedCost(column, prices)).isLessThan(1e-9);
            }
        }
        assertThat(paths).isGreaterThan(300);
    }

    @Test
    void findsAPlantedPathAmongMany() {
        // Only the jobs 0, 7, 14, 21 and 28 are paid for, and only in that order do they meet the due date.
        double[][] setups = new double[40][40];
        Instance.Builder builder = Instance.builder().machines(8).dueDate(60);
        for (int job = 0; job < 40; job++) {
            builder.addJob(Job.withVariance("J" + job, 10 + job / 100.0, 1));
            Arrays.fill(setups[job], 12);
            setups[job][(job + 7) % 40] = 0;
        }
        Instance instance = builder.setups(Setups.matrix(setups)).build();
        Subproblem whole = Subproblem.whole(new Problem(instance));
        Network network = whole.networks().get(0);
        Duals prices = whole.zeroDuals();

        IntStream.of(0, 7, 14, 21, 28).forEach(job -> prices.setJob(whole.rowsByJob()[job], 1));
        prices.setMachine(0, -4.5);
        Columns found = new Columns();

        new BeamPricing(whole, network, 8).price(prices, OpenRuns.effort(instance), found);

        assertThat(found.leastReducedCosts(prices)[0]).isCloseTo(-0.5, within(1e-3));
        assertThat(jobsOf(whole, found, 0)).containsExactly(0, 7, 14, 21, 28);
    }

    private static int[] jobsOf(Subproblem whole, Columns found, int column) {
        Columns one = new Columns();
        one.add(found, column);
        return whole.sequencesOf(one).get(0).jobs();
    }
}
