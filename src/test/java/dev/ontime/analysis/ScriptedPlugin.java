package dev.ontime.analysis;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.FakeSolver;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A third party's solver, whose goals and behaviour a test sets. A quote finds its solver by name, so these are static. */
public final class ScriptedPlugin extends FakeSolver {
    static final Settings SETTINGS = Settings.builder()
            .solver("fake")
            .threads(1)
            .timeLimit(Duration.ofHours(1))
            .build();

    /** The runs that the solver was given since it last got a script. */
    static final List<Run> RUNS = new ArrayList<>();

    private static Set<Goal> goals = Set.of();
    private static BiConsumer<Instance, Run> script = (instance, run) -> {};

    public ScriptedPlugin() {
        super(run -> {});
    }

    static void follow(BiConsumer<Instance, Run> newScript, Goal... supported) {
        script = newScript;
        goals = Set.of(supported);
        RUNS.clear();
    }

    /** A script that passes on the schedule and the bound of a complete search. */
    static void solveExactly(Instance instance, Run run) {
        Result result =
                Solvers.solve(instance, SETTINGS.toBuilder().solver("bnb").build());
        result.best().ifPresent(best -> run.offer(best.schedule()));
        result.infeasibility().ifPresent(run::proveInfeasible);
        result.objectiveBound().ifPresent(run::proveObjectiveAtLeast);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return goals;
    }

    @Override
    public void solve(Instance instance, Run run) {
        RUNS.add(run);
        script.accept(instance, run);
    }

    /** Puts the plugin on the class path for each test of a class. */
    static final class OnClassPath implements BeforeEachCallback, AfterEachCallback {
        private URLClassLoader loader;

        @Override
        public void beforeEach(ExtensionContext context) throws Exception {
            URL folder = Path.of("src/test/resources/quote-plugin").toUri().toURL();
            loader = new URLClassLoader(
                    new URL[] {folder}, Thread.currentThread().getContextClassLoader());
            Thread.currentThread().setContextClassLoader(loader);
        }

        @Override
        public void afterEach(ExtensionContext context) throws Exception {
            Thread.currentThread().setContextClassLoader(loader.getParent());
            loader.close();
        }
    }
}
