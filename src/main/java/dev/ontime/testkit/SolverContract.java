package dev.ontime.testkit;

import dev.ontime.model.Goal;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks that a solver keeps the contract of {@link Solver}, under each goal and feature that it lists. The checks use seeded
 * instances, and hold the solver's claims against optima that are found by enumeration. They do not ask for good schedules.
 *
 * <p>In JUnit, each check becomes a test like this:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return SolverContract.of(new MySolver()).checks().stream().map(check -> dynamicTest(check.name(), check::run));
 * }
 * }</pre>
 */
public final class SolverContract {
    private final Solver solver;
    private final Settings settings;
    private final Duration timeout;

    private SolverContract(Solver solver, Settings settings, Duration timeout) {
        this.solver = solver;
        this.settings = settings;
        this.timeout = timeout;
    }

    /** The contract for this solver, with its default options. The one object serves every run. */
    public static SolverContract of(Solver solver) {
        return new SolverContract(solver, Settings.defaults(), Duration.ofSeconds(30));
    }

    /** Sets one of the solver's own options for every run. */
    public SolverContract withOption(String name, Object value) {
        return new SolverContract(
                solver, settings.toBuilder().option(name, value).build(), timeout);
    }

    /** Sets how long a run may take before it counts as hung; 30 seconds by default. A run normally takes under a second. */
    public SolverContract withTimeout(Duration value) {
        return new SolverContract(solver, settings, value);
    }

    /** The checks, which may be run in any order. Later releases may add some. */
    public List<Check> checks() {
        Runner runner = new Runner(solver, settings, timeout);
        ConductChecks conduct = new ConductChecks(runner);
        ClaimChecks claims = new ClaimChecks(runner);
        List<Check> checks = new ArrayList<>();
        checks.add(new Check("describes itself", conduct::describesItself));
        checks.add(new Check("is found by its name", conduct::isFoundByItsName));
        for (Goal goal : Goal.all()) {
            if (!solver.supportedGoals().contains(goal)) {
                continue;
            }
            String lead = goal + ": ";
            for (Variation variation : Variation.all()) {
                if (variation.suits(solver, goal)) {
                    checks.add(new Check(
                            lead + "claims nothing false with " + variation.name(),
                            () -> claims.claimsNothingFalse(goal, variation)));
                    if (ClaimChecks.movesTheOptimum(goal, variation)) {
                        checks.add(new Check(
                                lead + "takes account of " + variation.name(),
                                () -> claims.takesAccountOf(goal, variation)));
                    }
                }
            }
            checks.add(new Check(lead + "keeps a good start", () -> claims.keepsAGoodStart(goal)));
            checks.add(new Check(lead + "stops at the time limit", () -> conduct.stopsAtTheTimeLimit(goal)));
            checks.add(new Check(lead + "stops at the work limit", () -> conduct.stopsAtTheWorkLimit(goal)));
            checks.add(new Check(lead + "stops when cancelled", () -> conduct.stopsWhenCancelled(goal)));
            checks.add(new Check(lead + "stops when interrupted", () -> conduct.stopsWhenInterrupted(goal)));
            checks.add(new Check(lead + "leaves no thread behind", () -> conduct.leavesNoThreadBehind(goal)));
            checks.add(new Check(lead + "repeats under a work limit", () -> conduct.repeats(goal)));
            checks.add(new Check(lead + "serves two runs at once", () -> conduct.servesTwoRunsAtOnce(goal)));
        }
        return List.copyOf(checks);
    }

    /** One part of the contract. */
    public static final class Check {
        private final String name;
        private final Runnable body;

        private Check(String name, Runnable body) {
            this.name = name;
            this.body = body;
        }

        /** What is checked, such as {@code risk: stops at the work limit}. */
        public String name() {
            return name;
        }

        /**
         * Runs the check. If the solver hangs, it is left running on a daemon thread.
         *
         * @throws AssertionError if the solver breaks the contract; the message says how, and on which instance
         */
        public void run() {
            body.run();
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
