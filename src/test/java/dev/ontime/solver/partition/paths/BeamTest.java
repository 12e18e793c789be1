package dev.ontime.solver.partition.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.partition.lp.Columns;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.RandomInstances;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BeamTest {
    @Test
    void everyPathIsRealAndHasTheRiskThatTheEvaluatorGivesIt() {
        // Proofs start from these paths, and a dive turns them into schedules.
        int paths = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.draw(seed, 2, 12);
            Network network = networkOf(instance);
            double[] prices =
                    new SplittableRandom(seed).doubles(network.rows() + 1L).toArray();
            prices[network.rows()] = -0.5;
            Columns found = new Columns();

            new Beam(network, 1).price(prices, OpenRuns.effort(instance), found);

            for (int column = 0; column < found.count(); column++, paths++) {
                int[] jobs = network.jobsOf(new int[][] {found.path(column)})[0];
                double risk = network.problem().leastRisk(jobs);
                assertThat(jobs).as(instance.name()).doesNotHaveDuplicates();
                assertThat(found.risk(column)).as(instance.name()).isCloseTo(risk, within(1e-6 * (1 + risk)));
                assertThat(found.reducedRisk(column, prices)).isLessThan(1e-9);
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
        Network network = networkOf(instance);
        double[] prices = new double[41];
        IntStream.of(0, 7, 14, 21, 28).forEach(job -> prices[network.rowsByJob()[job]] = 1);
        prices[40] = -4.5;
        Columns found = new Columns();

        double least = new Beam(network, 8).price(prices, OpenRuns.effort(instance), found);

        assertThat(least).isCloseTo(-0.5, within(1e-3));
        assertThat(network.jobsOf(new int[][] {found.path(0)})[0]).containsExactly(0, 7, 14, 21, 28);
    }

    private static Network networkOf(Instance instance) {
        Problem problem = new Problem(instance);
        return new Network(problem, IntStream.range(0, problem.jobs()).toArray(), problem.machines());
    }
}
