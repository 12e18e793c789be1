package dev.ontime.analysis;

import dev.ontime.analysis.internal.Claim;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.scale.ObjectiveScale;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import dev.ontime.solver.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;

/** The results of several solvers on one instance, with their claims checked against each other. */
public final class Comparison {
    private final Instance instance;
    private final List<Result> results = new ArrayList<>();
    private final Map<String, String> refusals = new LinkedHashMap<>();

    private Comparison(Instance instance) {
        this.instance = instance;
    }

    /**
     * Makes the runs one after another, so that they do not compete for the CPU. If one is cancelled, the rest are skipped.
     *
     * @throws InvalidInputException before any run, if one names a solver or an option that does not exist; or if a
     *     plugin makes an illegal schedule, which {@link Solvers#describeFault} tells apart
     */
    public static Comparison of(Instance instance, List<Settings> runs) {
        runs.forEach(Solvers::check);
        Comparison comparison = new Comparison(instance);
        for (Settings settings : runs) {
            try {
                Result result = Solvers.solve(instance, settings);
                comparison.results.add(result);
                if (result.stoppedBy() == StopReason.CANCELLED) {
                    break;
                }
            } catch (InvalidInputException e) {
                Attempts.rethrowUnlessRefusal(e);
                comparison.refusals.put(settings.solver(), String.valueOf(e.getMessage()));
            }
        }
        return comparison;
    }

    /** The instance that was solved. */
    public Instance instance() {
        return instance;
    }

    /** The results, in the order of the runs. */
    public List<Result> results() {
        return Collections.unmodifiableList(results);
    }

    /** The solvers that could not take the instance or cannot run here, each with its reason. */
    public Map<String, String> refusals() {
        return Collections.unmodifiableMap(refusals);
    }

    /** The best schedule that any solver found, by the {@linkplain Goal#ranking ranking} of the instance's goal. */
    public Optional<Evaluation> best() {
        return results.stream()
                .flatMap(result -> result.best().stream())
                .min(instance.goal().ranking());
    }

    /** How far a result's objective is above that of {@link #best()}, as a share of the latter; empty without a schedule. A makespan counts from the first ready time. */
    public OptionalDouble objectiveAboveBest(Result result) {
        return againstBest(result, (own, best) -> Tolerance.shareAbove(instance, own.objective(), best.objective()));
    }

    /** The same for the risk, whatever the goal. It is 0 if the result has no more risk than {@link #best()}. */
    public OptionalDouble riskAboveBest(Result result) {
        return againstBest(result, (own, best) -> Tolerance.shareAbove(own.risk(), best.risk()));
    }

    private OptionalDouble againstBest(Result result, ToDoubleBiFunction<Evaluation, Evaluation> share) {
        return result.best().stream()
                .mapToDouble(own -> share.applyAsDouble(own, best().orElse(own)))
                .findAny();
    }

    /** A sentence for each bound or proof of infeasibility that another solver's schedule refutes. Each one shows a fault in a solver. */
    public List<String> contradictions() {
        return Claim.contradictions(
                results.stream()
                        .map(result -> new Claim(
                                instance.name(),
                                result.solver(),
                                result.objective(),
                                result.objectiveBound().orElse(0),
                                Claim.Feasibility.of(result.best().isPresent(), result.infeasible())))
                        .toList(),
                name -> ObjectiveScale.of(instance),
                instance.goal().name());
    }
}
