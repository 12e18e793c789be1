package dev.ontime.engine.methods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.Generator;
import dev.ontime.bench.InstanceKind;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.local.Annealer;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.OpenRuns;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Runs on one thread with a work limit repeat exactly, so none of these depends on the machine's speed. */
class HeuristicsTest {
    @Test
    void divesBeatAnnealingAtEqualWork() {
        // Random setups make a rugged landscape, which prices see through.
        Instance instance =
                Generator.of(120, 12).kind(InstanceKind.WIDE).slack(2).generate();
        assertThat(searched(instance, true)).isLessThan(0.85 * searched(instance, false));
    }

    @Test
    void softLoadsBeatTheTrueRiskAmongManyJobs() {
        // Both get the same moves. Under the true risk, few of them keep the loads even enough to be made.
        Instance instance =
                Generator.of(500, 25).kind(InstanceKind.FAMILY).slack(2).generate();

        assertThat(annealed(instance, true)).isLessThan(0.95 * annealed(instance, false));
    }

    @Test
    void bnbTakesTheSameFirstStepsAsSearch() {
        // That is what keeps it from falling behind where no proof is in reach.
        Instance instance = Generator.of(300, 20).slack(2).generate();

        assertThat(firstRisks(instance, "bnb")).isEqualTo(firstRisks(instance, "search"));
    }

    @Test
    void aRunThatIsStoppedEarlyInALongRoundHasGainedFromIt() {
        // The long round takes 44 million moves, and keeps no record before its end.
        Instance instance =
                Generator.of(420, 21).kind(InstanceKind.WIDE).slack(2).generate();
        AtomicReference<Run> open = new AtomicReference<>();
        double[] tidied = new double[1];
        Result result = Solvers.solve(
                new FakeSolver(run -> {
                    open.set(run);
                    Methods.solve(instance, run, all -> all.filter(entry -> entry.role() == Role.START));
                    tidied[0] = run.bestRisk();
                    Methods.solve(
                            instance,
                            run,
                            all -> all.filter(entry -> entry.name().equals("annealing")));
                }),
                instance,
                limited(1_000_000_000_000L)
                        .cancelWhen(() -> open.get() != null && open.get().work() > 4_000_000)
                        .build());

        assertThat(-result.logServiceLevel()).isLessThan(0.9 * tidied[0]);
    }

    private static List<Double> firstRisks(Instance instance, String solver) {
        List<Double> risks = new ArrayList<>();
        Solvers.solve(
                instance,
                limited(2_000_000)
                        .solver(solver)
                        .onProgress(now -> now.best().ifPresent(best -> risks.add(best.risk())))
                        .build());
        return risks.stream().distinct().limit(6).toList();
    }

    private static double annealed(Instance instance, boolean softly) {
        Run run = OpenRuns.effort(instance).run();
        Problem problem = new Problem(instance);
        Methods.solve(instance, run, all -> all.filter(entry -> entry.role() == Role.START));
        Annealer annealer = new Annealer(problem, run, 1);
        if (softly) {
            annealer.annealSoftly(3_000_000, 1);
        } else {
            annealer.anneal(3_000_000, 1);
        }
        return run.bestRisk();
    }

    private static double searched(Instance instance, boolean regroup) {
        return -Solvers.solve(
                        instance,
                        limited(8_000_000)
                                .solver("search")
                                .option("regroup", regroup)
                                .build())
                .logServiceLevel();
    }

    private static Settings.Builder limited(long work) {
        return Settings.builder().threads(1).workLimit(work).timeLimit(Duration.ofMinutes(5));
    }
}
