package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.timefold.binding.PhaseStep;
import dev.ontime.solver.timefold.binding.Tail;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The exact solver {@code bnb} as a custom phase for your own Timefold model. Extend it, say how your classes map to an
 * {@link Instance}, and name your class as a {@code customPhaseCommandClass}.
 *
 * <p>The phase starts from the best solution so far, and searches the schedules that keep its pins and its entities' value ranges.
 * It hands Timefold those that are better under the instance's goal, and
 * Timefold keeps one only if it has a better score.
 *
 * <p>Every claim is about the instance, in which a job waits only for its machine. If your model works out times of its own, override
 * {@link #expectedEnd} so that a difference is noticed.
 *
 * <p>Each setter is a custom property, and refuses a bad value with an {@link InvalidInputException}.
 *
 * @param <S> the planning solution
 * @param <E> the planning entity that stands for a machine, and has the list variable
 * @param <V> the values in that list, which stand for jobs
 */
public abstract class BnbAdapter<S, E, V> extends PhaseStep<S> {
    /** A solver runs all steps on one thread, and may give each a command of its own. */
    private static final ThreadLocal<@Nullable PhaseProgress> PROGRESS = new ThreadLocal<>();

    private final Settings.Builder settings =
            Settings.builder().solver("bnb").timeLimit(ChronoUnit.FOREVER.getDuration());
    private double unimprovedLimit = Double.POSITIVE_INFINITY;
    private int steps = 1;

    /** A phase on all cores, with no limit of its own. */
    protected BnbAdapter() {}

    /** The solution's jobs, setups, machines and due date. */
    protected abstract Instance instance(S solution);

    /** The entities: one for each of the instance's machines, in any order. */
    protected abstract Collection<E> machines(S solution);

    /** The planning values, assigned or not: one for each of the instance's jobs, in any order. */
    protected abstract Collection<V> jobs(S solution);

    /** The id of an entity's machine in the instance. */
    protected abstract String machineId(E machine);

    /** The id of a value's job in the instance. */
    protected abstract String jobId(V job);

    /**
     * When a job ends in your own model if every job takes its mean time, in the instance's unit and from its time 0. It is called
     * only while every job is assigned. Where it {@linkplain #disagreementOf disagrees} with the instance, the phase claims nothing.
     *
     * @return empty for a job that is not to be compared, as all are by default
     */
    protected OptionalDouble expectedEnd(S solution, V job) {
        return OptionalDouble.empty();
    }

    /**
     * A copy of a configuration in which each exact phase has many steps. Timefold sees a custom phase's work only at the end of a
     * step, so with one step its listeners and {@code bestScoreLimit} would have to wait for the proof.
     */
    public static SolverConfig inSteps(SolverConfig config) {
        return Steps.spread(config);
    }

    /** Limits the threads; all cores by default. */
    public final void setThreads(int threads) {
        settings.threads(threads);
    }

    /** Stops once the objective is proven to be within this share of the least, such as 0.01; 0 by default. */
    public final void setGap(double gap) {
        settings.gap(gap);
    }

    /** Limits the megabytes of {@code bnb}'s own tables, as its option {@code memory} does. */
    public final void setMemory(int megabytes) {
        Solvers.check(settings.option(MemoryBudget.OPTION.name(), megabytes).build());
    }

    /** Seeds every random choice; 1 by default. */
    public final void setSeed(long seed) {
        settings.seed(seed);
    }

    /** Limits the seconds. {@code bnb} can pace itself by this limit, whereas Timefold's come without warning. */
    public final void setSecondsLimit(double seconds) {
        settings.timeLimit(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }

    /** Limits the work, which Timefold's own counts leave out. */
    public final void setWorkLimit(long work) {
        settings.workLimit(work);
    }

    /** Stops after so many seconds without a better schedule. Timefold's own such limit passes over custom phases. */
    public final void setUnimprovedSecondsLimit(double seconds) {
        if (!(seconds > 0)) {
            throw new InvalidInputException("The unimprovedSecondsLimit is " + seconds + "; use a number above 0.");
        }
        unimprovedLimit = seconds;
    }

    /** How often the phase lists this command; 1 by default. {@link #inSteps} sets it. */
    public final void setSteps(int count) {
        if (count < 1) {
            throw new InvalidInputException(
                    "The steps are " + count + "; use the number of times that the phase lists the command.");
        }
        steps = count;
    }

    /**
     * What the latest exact phase proved about a solution that Timefold returned. The result has this solution's schedule, and a bound
     * on all that keep its pins. It is {@code OPTIMAL} only if this schedule meets the bound, and has no schedule if the solution is
     * incomplete or its score is not feasible. It is empty if no such phase ran, if the problem has changed since, or if your
     * model {@linkplain #disagreementOf disagrees} with the instance.
     *
     * @throws InvalidInputException if the solution has no field of the type {@link PhaseResult}
     */
    public final Optional<Result> resultOf(S solution) {
        PhaseResult place = placeForResult(solution)
                .orElseThrow(
                        () -> new InvalidInputException(
                                "The class " + solution.getClass().getName()
                                        + " has no place for a result; add the field 'private PhaseResult result = new PhaseResult();'."));
        return proofAbout(solution, place)
                .filter(proof -> disagreementOf(solution).isEmpty())
                .map(proof -> proof.result()
                        .withSchedule(
                                breaksHardConstraint(solution)
                                        ? null
                                        : new SolutionView<>(this, solution)
                                                .schedule()
                                                .orElse(null)));
    }

    /**
     * Why {@link #resultOf} claims nothing, if {@link #expectedEnd} differs from the instance's end of a job. The sentence names the
     * job and both times. It is about this solution or else about a plan that the latest exact phase started from or handed to
     * Timefold. An empty answer says nothing about any other plan.
     */
    public final Optional<String> disagreementOf(S solution) {
        return new SolutionView<>(this, solution)
                .disagreement()
                .or(() -> placeForResult(solution)
                        .flatMap(place -> proofAbout(solution, place))
                        .flatMap(PhaseResult.Proof::disagreement)
                        .map(sentence -> "This is about another plan that the exact phase saw. " + sentence));
    }

    /** Empty if there is none, or if the problem has changed in a way that it does not cover. */
    private Optional<PhaseResult.Proof> proofAbout(S solution, PhaseResult place) {
        return place.proof().filter(proof -> {
            SolutionView<S, E, V> view = new SolutionView<>(this, solution);
            return view.hasSameObjectivesAs(proof.result().instance())
                    && view.pins().imply(proof.pins());
        });
    }

    /**
     * A stream with one element, the solution's service level, for your own constraints. The solution must hold its
     * {@link Instance} as a {@code @ProblemFactProperty}, and the instance's goal must be the risk.
     */
    public final UniConstraintStream<ServiceLevel> serviceLevel(ConstraintFactory factory, Class<E> machineClass) {
        return total(factory, machineClass, MachineCosts.SERVICE_LEVEL);
    }

    /** As {@link #serviceLevel}, for an instance whose goal is tardiness or tardy jobs. Its one element holds that objective. */
    public final UniConstraintStream<Lateness> lateness(ConstraintFactory factory, Class<E> machineClass) {
        return total(factory, machineClass, MachineCosts.LATENESS).map(Lateness::new);
    }

    private UniConstraintStream<ServiceLevel> total(ConstraintFactory factory, Class<E> machineClass, String stream) {
        return factory.forEach(machineClass)
                .join(factory.forEach(Instance.class).map(instance -> new MachineCosts(instance, stream)))
                .map((machine, costs) -> costs.of(
                        positionOf(machine, costs.instance),
                        ListVariable.of(machine).<V>valuesOf(machine),
                        job -> numberOf(job, costs.instance)))
                .groupBy(new TotalRisk());
    }

    @Override
    protected final void step(S solution, BooleanSupplier isTerminated, Consumer<List<Tail>> editor) {
        step(solution, isTerminated, editor, steps);
    }

    /**
     * A view of this command for a phase that lists it {@code count} times. The command itself is not changed, since
     * other configurations may list it once.
     */
    final PhaseStep<S> asOneOf(int count) {
        return new PhaseStep<>() {
            @Override
            protected void step(S solution, BooleanSupplier isTerminated, Consumer<List<Tail>> editor) {
                BnbAdapter.this.step(solution, isTerminated, editor, count);
            }
        };
    }

    private void step(S solution, BooleanSupplier isTerminated, Consumer<List<Tail>> editor, int count) {
        PhaseProgress progress = PROGRESS.get();
        if (progress == null || !progress.hasStepsFor(solution)) {
            progress = new PhaseProgress(solution, count);
            PROGRESS.set(progress);
        }
        Optional<Result> result = progress.step(() -> searchFrom(solution), isTerminated, unimprovedLimit);
        if (!progress.hasStepsFor(solution)) {
            PROGRESS.remove();
        }
        if (result.isEmpty()) {
            return;
        }
        SolutionView<S, E, V> view = new SolutionView<>(this, solution);
        Pins pins = view.pins();
        progress.compareEnds(view);
        result.get().best().ifPresent(best -> editor.accept(view.changesTo(best.schedule())));
        // The proof is published only after this, so that a listener never reads a claim that has not been checked.
        progress.compareEnds(view);
        PhaseResult.Proof proof = new PhaseResult.Proof(result.get(), pins, progress.disagreement());
        placeForResult(solution).ifPresent(place -> place.publish(proof));
    }

    private BackgroundSearch searchFrom(S solution) {
        SolutionView<S, E, V> view = new SolutionView<>(this, solution);
        Settings call =
                settings.build().toBuilder().start(view.schedule().orElse(null)).build();
        return new BackgroundSearch(view.instance, view.pins(), call, hostOf(solution));
    }

    PhaseHost hostOf(S solution) {
        return PhaseHost.NONE;
    }

    boolean breaksHardConstraint(S solution) {
        return Property.annotated(solution.getClass(), PlanningScore.class).stream()
                .anyMatch(property -> property.valueOn(solution) instanceof Score<?> score && !score.isFeasible());
    }

    private Optional<PhaseResult> placeForResult(S solution) {
        return Property.fieldOfType(solution.getClass(), PhaseResult.class)
                .map(field -> (PhaseResult) field.valueOn(solution));
    }

    final int numberOf(V job, Instance instance) {
        return instance.indexOf(jobId(job))
                .orElseThrow(() -> new InvalidInputException("A planning value has the job id '" + jobId(job)
                        + "', which is not in the instance; add that job to it."));
    }

    final int positionOf(E machine, Instance instance) {
        return instance.indexOfMachine(machineId(machine))
                .orElseThrow(
                        () -> new InvalidInputException(
                                "An entity has the machine id '" + machineId(machine)
                                        + "', which is not in the instance; name its machines with MachineSpec.named. Those given as a count are 1, 2 and so on."));
    }
}
