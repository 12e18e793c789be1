package dev.ontime.solver.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.Generator;
import dev.ontime.bench.InstanceKind;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The methods for many jobs, forced onto few, where the oracle and the subset method know the answer. */
class LargeMethodsTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);
    static final BnbSolver FORCED = new BnbSolver(entry -> !entry.name().equals("subsets"));

    @Test
    void proveAwkwardInstances() {
        for (int seed = 0; seed < 200 * ROUNDS; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 10);

            Claims.assertProven(
                    Solvers.solve(FORCED, instance, settings(seed).build()), SubsetOracle.leastRisk(instance));
        }
    }

    @Test
    void agreeWithTheSubsetMethod() {
        // A few awkward instances, such as those due at 0, leave the planes too loose for a quick proof.
        int proven = 0;
        for (int seed = 0; seed < 40 * ROUNDS; seed++) {
            Instance instance = seed % 2 == 0
                    ? Generator.of(16, 1 + seed % 7)
                            .kind(InstanceKind.values()[seed / 2 % 5])
                            .slack(seed % 3 * 2 - 1.0)
                            .seed(seed)
                            .generate()
                    : RandomInstances.draw(seed, 12, 15);
            Result bySubsets =
                    Solvers.solve(new BnbSolver(), instance, settings(seed).build());

            Result forced = Solvers.solve(
                    FORCED,
                    instance,
                    settings(seed)
                            .workLimit(seed % 2 == 0 ? 1 << 28 : 3_000_000)
                            .build());

            assertThat(bySubsets.status()).isEqualTo(Status.OPTIMAL);
            Claims.assertHonest(forced, -bySubsets.logServiceLevel());
            proven += forced.status() == Status.OPTIMAL ? 1 : 0;
        }
        assertThat(proven).isGreaterThan(33 * ROUNDS);
    }

    @Test
    void claimNothingFalseWhenStoppedAnywhere() {
        // Cancelling at the nth poll stops each method at another point, without changing which is chosen.
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.typical(seed, 11, 1 + seed % 5) : RandomInstances.draw(seed, 6, 11);
            int[] polls = {seed % 150 * (seed % 150) / 10};

            Result result = Solvers.solve(
                    FORCED,
                    instance,
                    settings(0).cancelWhen(() -> polls[0]-- < 0).build());

            Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
        }
    }

    @Test
    void manyIdenticalJobsAreOneRow() {
        // By symmetry and convexity the even split is best. Told apart, these jobs would have 10¹⁰ sets of ten.
        Instance instance = Instance.builder()
                .machines(6)
                .dueDate(112)
                .addJobs(IntStream.range(0, 60)
                        .mapToObj(job -> Job.withStdDev("J" + job, 10, 2))
                        .toList())
                .build();

        Result result = Solvers.solve(new BnbSolver(), instance, settings(0).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.machines()).allMatch(machine -> machine.jobs().size() == 10);
    }

    @Test
    void aProofRepeatsExactlyOnOneThread() {
        // Every step is rationed in work, so the clock steers nothing.
        Instance instance = RandomInstances.typical(5, 36, 6);
        Settings.Builder settings = settings(0).workLimit(100_000_000);

        Result first = Solvers.solve(new BnbSolver(), instance, settings.build());
        Result second = Solvers.solve(
                new BnbSolver(),
                instance,
                settings.timeLimit(Duration.ofDays(1)).build());

        assertThat(first.status()).isEqualTo(Status.OPTIMAL);
        assertThat(second.statistics()).isEqualTo(first.statistics());
        assertThat(second.logBound()).isEqualTo(first.logBound());
    }

    private static Settings.Builder settings(int seed) {
        return Settings.builder().threads(1 + seed % 2).seed(seed).timeLimit(Duration.ofMinutes(1));
    }
}
