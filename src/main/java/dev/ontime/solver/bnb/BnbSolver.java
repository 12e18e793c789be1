package dev.ontime.solver.bnb;

import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.methods.Methods;
import dev.ontime.engine.portfolio.Portfolio;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The solver {@code bnb}, which uses all of the engine's {@link Methods}. See {@code docs/method.md}. */
public final class BnbSolver implements Solver {

    private static final String AUTO = "auto";

    private static final Option<String> METHOD = Option.oneOf(
            "method",
            Stream.concat(Stream.of(AUTO), Methods.proofs().stream()).toList(),
            "Use only this method of proof, even where another would be chosen. For ablations.");

    private final Predicate<Portfolio.Entry> uses;

    /** For {@link java.util.ServiceLoader}. */
    public BnbSolver() {
        this(entry -> true);
    }

    /** Lets tests leave out methods, so that those for large instances run on small ones. */
    BnbSolver(Predicate<Portfolio.Entry> uses) {
        this.uses = uses;
    }

    @Override
    public String name() {
        return "bnb";
    }

    @Override
    public String description() {
        return "Exact branch and bound. Proves the best schedule, or gives a good one and a bound at the limit.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MemoryBudget.OPTION, METHOD);
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE, Feature.BREAKS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Methods.goals();
    }

    @Override
    public void solve(Instance instance, Run run) {
        String method = run.option(METHOD);
        Methods.solve(instance, run, all -> (method.equals(AUTO) ? all : all.provingBy(method)).filter(uses));
    }
}
