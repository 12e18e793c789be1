package dev.ontime.solver.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Run;
import dev.ontime.solver.timefold.binding.Binding;
import java.nio.file.Path;
import java.util.List;

/**
 * Solves once with a user's {@code solverConfig.xml}, inside the run's limits. The result is not tidied, since the file's
 * constraints, pins and move filters may forbid a schedule that looks just as good to us.
 */
final class UserConfig {
    private UserConfig() {}

    static void solve(Path file, Instance instance, Run run, boolean claimsBounds) {
        SolverConfig config = ConfigFile.read(file);
        complete(file, config, run);
        Problem problem = Plan.problemOf(instance);
        // Local search needs a complete plan. Any other first phase starts without one, so that the result is its own.
        if (run.best().isEmpty() && startsWithLocalSearch(config)) {
            Annealing.construct(problem, run);
        }
        Plan plan = startsWithLocalSearch(config)
                ? Plan.toImprove(problem, run, /* isForUser= */ true)
                : Plan.from(problem, run);
        try {
            run.asMethod(
                    "timefold-phases",
                    () -> new Session(run, Steps.spread(config), claimsBounds).solve(plan, Session.LOG_PREFIX));
        } catch (RuntimeException e) {
            // Timefold checks some values only when their phase starts. A failure of a listener is not the file's
            // fault.
            throw thrownByTimefold(e) ? ConfigFile.refusal(file, e) : e;
        }
        if (run.best().isEmpty() && !Configs.hasOwnConstraints(config)) {
            Annealing.construct(problem, run);
        }
    }

    /** Adds the run's limits, and the model and the seed where the file leaves them out. */
    private static void complete(Path file, SolverConfig config, Run run) {
        Class<?> solution = config.getSolutionClass();
        if (solution != null && solution != Plan.class) {
            throw new InvalidInputException(file + " has the solutionClass " + solution.getName() + "; use "
                    + Plan.class.getName() + ", or leave it out.");
        }
        config.setSolutionClass(Plan.class);
        if (config.getEntityClassList() == null) {
            config.setEntityClassList(List.of(Machine.class));
        }
        if (config.getScoreDirectorFactoryConfig() == null) {
            config.setScoreDirectorFactoryConfig(
                    new ScoreDirectorFactoryConfig().withConstraintProviderClass(PlanConstraints.class));
        }
        if (config.getRandomSeed() == null && !Binding.hasOwnRandomness(config)) {
            config.setRandomSeed(run.settings().seed());
        }
        // No problem change will ever come, so there is nothing for a daemon to wait for.
        config.setDaemon(false);
        TerminationConfig ours = Configs.budget(run, 1, Long.MAX_VALUE);
        TerminationConfig theirs = config.getTerminationConfig();
        config.setTerminationConfig(theirs == null ? ours : ours.withTerminationConfigList(List.of(theirs)));
    }

    private static boolean startsWithLocalSearch(SolverConfig config) {
        List<?> phases = config.getPhaseConfigList();
        return phases != null && !phases.isEmpty() && phases.get(0) instanceof LocalSearchPhaseConfig;
    }

    private static boolean thrownByTimefold(RuntimeException failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        return trace.length > 0 && trace[0].getClassName().startsWith("ai.timefold.");
    }
}
