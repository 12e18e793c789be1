package dev.ontime.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.BruteForce;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.SubsetOracle;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The raw model, before any gap is closed. On a coarse grid each rounding weighs enough for a wrong one to show. For a
 * longer hunt, {@code -Dontime.rounds=20} draws twenty times as many instances.
 */
class RelaxationTest {
    private static final int SEEDS = 240 * Integer.getInteger("ontime.rounds", 1);
    private static final int[] BITS = {2, 4, 7, 16};
    private static final double[] HEADROOM = {1.000001, 1.5, 30};

    @BeforeAll
    static void load() {
        NativeLibrary.load();
    }

    @Test
    void itsOptimumIsNeverAboveTheTrueOne() {
        // The oracle knows every schedule, and the ceiling is above the best of them.
        for (int seed = 0; seed < SEEDS; seed++) {
            audit(RandomInstances.draw(seed, 1, 6), seed, BITS[seed % BITS.length], IntegerScale::new);
            audit(RandomShops.draw(seed, 1, 5), seed, BITS[seed % BITS.length], IntegerScale::new);
        }
    }

    @Test
    void theAuditCatchesTimesRoundedUp() {
        // A longer load has more risk, so this model overstates some optimum.
        assertCaught((type, curve) -> new IntegerScale(type, curve) {
            @Override
            long time(double time) {
                return super.time(time) + 1;
            }
        });
    }

    @Test
    void theAuditCatchesForgettingThatVarianceHelpsWhenLate() {
        // This scale drops the allowance for the standard deviation that rounding loses.
        assertCaught((type, curve) -> new IntegerScale(type, curve) {
            @Override
            long capacity() {
                return time(type.window()) + 1;
            }
        });
    }

    @Test
    void itsOptimumIsCloseToTheTrueOneInAnyTimeUnit() {
        // A bound of 0 would pass the audit too. Units follow the instance, so no scale loses digits or overflows.
        for (double factor : new double[] {1e-100, 1e-6, 1, 1e15}) {
            Instance instance = RandomInstances.rescaled(RandomInstances.typical(1, 6, 2), factor);
            double leastRisk = BruteForce.leastRisk(instance);

            assertThat(rawBound(instance, 2 * leastRisk, RiskCurve.BITS, IntegerScale::new))
                    .isBetween(0.995 * leastRisk, leastRisk);
        }
    }

    @Test
    void takesItsHintWholeAndAtItsTrueRisk() {
        // With every variable fixed to its hint, only a complete and consistent hint leaves a solution.
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.draw(seed, 1, 9) : RandomShops.draw(seed, 1, 7);
            if (!SubsetOracle.isFeasible(instance)) {
                continue;
            }
            Evaluation hint = anySchedule(instance);
            if (hint.risk() > 1e-12 && Double.isFinite(hint.risk())) {
                Problem problem = new Problem(instance);
                List<IntegerScale> scales = IntegerScale.allOf(problem, hint.risk(), RiskCurve.BITS);
                Relaxation relaxation = Relaxation.build(
                                problem, scales, hint, ScoredRoute.allOf(problem, hint), () -> false)
                        .orElseThrow();
                CpSolver solver = solver();
                solver.getParameters().setFixVariablesToTheirHintedValue(true);

                assertThat(solver.solve(relaxation.model()))
                        .as(hint.instance().name())
                        .isEqualTo(CpSolverStatus.OPTIMAL);
                assertThat(relaxation.model().model().getSolutionHint().getVarsCount())
                        .isEqualTo(relaxation.model().model().getVariablesCount());
                assertThat(relaxation.value(solver.objectiveValue()) / hint.risk())
                        .isBetween(1 - 2e-7, 1.0);
            }
        }
    }

    @Test
    void buildingStopsWhenTold() {
        // It asks before each machine.
        Instance instance = RandomInstances.typical(1, 6, 3);
        Problem problem = new Problem(instance);
        int[] polls = {0};

        assertThat(Relaxation.build(
                        problem,
                        IntegerScale.allOf(problem, 1, RiskCurve.BITS),
                        anySchedule(instance),
                        List.of(),
                        () -> ++polls[0] == 3))
                .isEmpty();
    }

    private static void assertCaught(BiFunction<MachineType, RiskCurve, IntegerScale> scales) {
        assertThatThrownBy(() -> IntStream.range(0, SEEDS)
                        .forEach(seed -> audit(RandomInstances.draw(seed, 1, 6), seed, 4, scales)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the raw bound");
    }

    private static void audit(
            Instance instance, int seed, int bits, BiFunction<MachineType, RiskCurve, IntegerScale> scales) {
        double leastRisk = SubsetOracle.leastRisk(instance);
        if (Double.isFinite(leastRisk)) {
            double ceiling = Math.max(1e-14, HEADROOM[seed % HEADROOM.length] * leastRisk);
            assertThat(rawBound(instance, ceiling, bits, scales))
                    .as("the raw bound of %s", instance.name())
                    .isLessThanOrEqualTo(leastRisk);
        }
    }

    private static double rawBound(
            Instance instance, double ceiling, int bits, BiFunction<MachineType, RiskCurve, IntegerScale> scale) {
        Problem problem = new Problem(instance);
        RiskCurve curve = new RiskCurve(ceiling, problem.machines(), bits);
        List<IntegerScale> scales =
                problem.types().stream().map(type -> scale.apply(type, curve)).toList();
        Relaxation relaxation = Relaxation.build(problem, scales, anySchedule(instance), List.of(), () -> false)
                .orElseThrow();
        CpSolver solver = solver();
        CpSolverStatus status = solver.solve(relaxation.model());
        assertThat(status).isIn(CpSolverStatus.OPTIMAL, CpSolverStatus.INFEASIBLE);
        return status == CpSolverStatus.OPTIMAL
                ? relaxation.value(solver.bestObjectiveBound())
                : Double.POSITIVE_INFINITY;
    }

    private static CpSolver solver() {
        CpSolver solver = new CpSolver();
        solver.getParameters().mergeFrom(Round.parameters(Settings.defaults())).setNumWorkers(1);
        return solver;
    }

    private static Evaluation anySchedule(Instance instance) {
        Solver solver = instance.features().isEmpty()
                ? Solvers.named("greedy")
                : new FakeSolver(run -> RoutesAlone.decide(new Problem(instance), run));
        return Solvers.solve(solver, instance, Settings.builder().threads(1).build())
                .best()
                .orElseThrow();
    }
}
