package dev.ontime.engine.families;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.Generator;
import dev.ontime.bench.Trait;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import dev.ontime.model.Setups;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.Claims;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.FirstSchedule;
import dev.ontime.testing.RandomPlants;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FamiliesTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void aWalkComesBackToAFamilyOnlyIfItHasAJobToSpare() {
        // Every changeover takes 50, except to and from family 0, which takes 1. So 1, 0, 2, 0, 3 takes 4.
        double[][] changeovers = new double[5][5];
        for (int from = 0; from < 4; from++) {
            for (int to = 0; to < 4; to++) {
                changeovers[from][to] = from == to ? Setups.FORBIDDEN : from == 0 || to == 0 ? 1 : 50;
            }
        }
        FamilyWalks bridged = new FamilyWalks(changeovers, 0b1111, 0b0001);
        FamilyWalks plain = new FamilyWalks(changeovers, 0b1111, 0);
        bridged.build(work -> true);
        plain.build(work -> true);

        assertThat(bridged.lengths()[0b1111]).isEqualTo(4);
        assertThat(bridged.walk()).hasSize(5).containsSubsequence(0, 0);
        assertThat(plain.lengths()[0b1111]).isEqualTo(52);
        // A family that is not on the machine is no bridge.
        assertThat(bridged.lengths()[0b1110]).isEqualTo(100);
    }

    @Test
    void batchAnnealingFindsNearlyEveryOptimum() {
        // Its schedules pass through the evaluator, so this also shows that its walks are real.
        int found = 0;
        int tried = 0;
        for (int seed = 0; seed < 120 * ROUNDS; seed++) {
            Instance instance = RandomPlants.draw(seed, 4, 10);
            Problem problem = new Problem(instance);
            Optional<Families> families = Families.of(problem).filter(view -> problem.machines() > 1);
            FakeSolver anneals = new FakeSolver(run -> {
                if (FirstSchedule.find(problem, run)) {
                    families.ifPresent(view -> new BatchAnnealer(view, run, 1).anneal(30_000, true));
                }
            });
            Result result = Solvers.solve(anneals, instance, Settings.defaults());
            double optimum = SubsetOracle.leastRisk(instance);
            Claims.assertHonest(result, optimum);
            if (instance.name().startsWith("plant")) {
                found += -result.logServiceLevel() <= 1.001 * optimum ? 1 : 0;
                tried++;
            }
        }
        assertThat(found).isGreaterThan(tried * 85 / 100);
    }

    @Test
    void bnbBoundsALongCampaignClosely() {
        // Paths of 30 jobs are out of reach, so the bound must come from the families.
        Instance instance =
                Generator.of(90, 3).traits(List.of(Trait.LOTS)).seed(5).generate();

        Result result = Solvers.solve(
                instance,
                Settings.builder()
                        .threads(1)
                        .workLimit(6_000_000)
                        .timeLimit(Duration.ofMinutes(1))
                        .build());

        assertThat(result.gap().orElseThrow()).isLessThan(0.03);
    }
}
