package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.families.Families;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.timefold.binding.JobHolder;
import dev.ontime.solver.timefold.binding.Scored;
import dev.ontime.solver.timefold.binding.Tail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planning solution: an instance's jobs on its machines. {@link PlanConstraints} defines its score. */
@PlanningSolution
public final class Plan extends Scored {
    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Task> tasks;

    @PlanningEntityCollectionProperty
    private List<AnyMachine> entities;

    private Problem problem;
    private @Nullable Families families;

    /** The phase finds it by its type, as in any solution. */
    @SuppressWarnings({"UnusedVariable", "FieldCanBeFinal"})
    private PhaseResult phaseResult = new PhaseResult();

    private PhaseHost host = PhaseHost.NONE;

    /** For Timefold's cloner, which then fills in the fields. */
    @SuppressWarnings("NullAway.Init")
    Plan() {}

    /**
     * @param isForUser if true, every machine is a {@link Machine}. Otherwise each type gets one {@link FreeMachine}
     * for each of its machines that can be busy
     */
    private Plan(Problem problem, Optional<Schedule> start, boolean isForUser, Penalties penalties) {
        this.problem = problem;
        families = Families.of(problem).orElse(null);
        tasks = IntStream.range(0, problem.jobs())
                .mapToObj(job -> new Task(job, instance().job(job)))
                .toList();

        List<AnyMachine> all = new ArrayList<>();
        for (MachineType type : problem.types()) {
            Arrays.stream(problem.positionsOf(type))
                    .mapToObj(position -> filled(
                            isForUser
                                    ? new Machine(position, type, penalties)
                                    : new FreeMachine(position, type, penalties),
                            start))
                    .sorted(Comparator.comparing(machine -> machine.tasks.isEmpty()))
                    .limit(isForUser ? Long.MAX_VALUE : type.count())
                    .forEachOrdered(all::add);
        }
        if (isForUser) {
            all.sort(Comparator.comparingInt(AnyMachine::getNumber));
        }
        entities = List.copyOf(all);
    }

    private AnyMachine filled(AnyMachine machine, Optional<Schedule> start) {
        start.ifPresent(schedule -> Arrays.stream(schedule.sequence(machine.getNumber()))
                .mapToObj(tasks::get)
                .forEach(machine.tasks::add));
        return machine;
    }

    /** The run's best schedule, or else no job assigned. */
    static Plan from(Problem problem, Run run) {
        return forUser(problem, run.best().map(Evaluation::schedule));
    }

    private static Plan forUser(Problem problem, Optional<Schedule> start) {
        return new Plan(problem, start, /* isForUser= */ true, new Penalties(problem));
    }

    /**
     * A complete plan, for local search: the run's best schedule. Without one, each job goes to the machine with the
     * fewest jobs that may run it, and the search has to repair the forbidden steps.
     */
    static Plan toImprove(Problem problem, Run run, boolean isForUser) {
        double offset = isForUser || !run.goal().isByJob() ? 0 : new JobHeat(problem, run.bestObjective()).offset();
        Plan plan = new Plan(problem, run.best().map(Evaluation::schedule), isForUser, new Penalties(problem, offset));
        for (Task task : plan.isComplete() ? List.<Task>of() : plan.tasks) {
            plan.entities.stream()
                    .filter(machine -> machine.type().allows(task.getNumber()))
                    .map(machine -> machine.tasks)
                    .min(Comparator.comparingInt(List::size))
                    .orElseThrow()
                    .add(task);
        }
        return plan;
    }

    /**
     * A plan with no job assigned, for a construction heuristic or {@link BnbPhase} to fill.
     *
     * @throws InvalidInputException if the instance's goal is the makespan
     */
    public static Plan of(Instance instance) {
        return forUser(exactlyScored(instance), Optional.empty());
    }

    /**
     * A plan that starts from a schedule.
     *
     * @throws InvalidInputException if the schedule does not fit the instance, or the goal is the makespan
     */
    public static Plan of(Instance instance, Schedule start) {
        return forUser(exactlyScored(instance), Optional.of(Schedule.of(instance, start.sequences())));
    }

    /**
     * The score for the makespan only approximates it, so Timefold might reject the very schedule that {@link BnbPhase} proves best.
     * Our solvers can use that score because their run, and not Timefold, keeps the best schedule.
     */
    private static Problem exactlyScored(Instance instance) {
        if (instance.goal() == Goal.MAKESPAN) {
            throw new InvalidInputException("Plan.of scores the risk, tardiness or tardy jobs, but the goal of '"
                    + instance.name() + "' is "
                    + instance.goal() + "; use the solver timefold-bnb with the option solverConfig, or a BnbAdapter"
                    + " on a model with your own score.");
        }
        return new Problem(instance);
    }

    /** The problem to plan for an instance. For the makespan, only mean times and the ends of shifts count. */
    static Problem problemOf(Instance instance) {
        return instance.goal() == Goal.MAKESPAN
                ? new Problem(instance.withoutSpread(), Limits.MAX_TIME)
                : new Problem(instance);
    }

    /** The instance that is being planned. */
    public Instance instance() {
        return problem.instance();
    }

    /** The jobs, in the instance's order. */
    public List<Task> getTasks() {
        return tasks;
    }

    /** For Timefold. */
    public List<? extends JobHolder> getEntities() {
        return entities;
    }

    List<AnyMachine> entities() {
        return entities;
    }

    /** The machines, in the instance's order. */
    public List<Machine> getMachines() {
        return entities.stream().map(Machine.class::cast).toList();
    }

    /** The schedule; empty while a job is unassigned, is on a machine that may not run it, or takes a forbidden step. */
    public Optional<Schedule> schedule() {
        int[][] sequences = new int[instance().machines()][0];
        for (AnyMachine machine : entities) {
            sequences[machine.getNumber()] =
                    machine.tasks.stream().mapToInt(Task::getNumber).toArray();
        }
        return isComplete() && isAllowed() ? Optional.of(Schedule.of(instance(), sequences)) : Optional.empty();
    }

    private boolean isComplete() {
        return entities.stream().mapToInt(machine -> machine.tasks.size()).sum() == tasks.size();
    }

    boolean isAllowed() {
        return entities.stream().allMatch(machine -> machine.cost().breaches() == 0);
    }

    /** Whether the hard score is worse than {@link PlanConstraints} alone would make it. */
    boolean breaksAddedConstraint() {
        long own = entities.stream().mapToLong(machine -> machine.cost().hard()).sum();
        return score().filter(score -> score.hardScore() < -own).isPresent();
    }

    /** What the latest {@link BnbPhase} of the solve that returned this plan proved about it; see {@link BnbAdapter#resultOf}. */
    public Optional<Result> bnbResult() {
        return new BnbPhase().resultOf(this);
    }

    @Override
    protected List<Tail> batchMove(Random random) {
        if (instance().goal().isByJob()) {
            return new DueDateMove(entities, random).tails();
        }
        return new BatchMove(entities, Objects.requireNonNull(families), random).tails();
    }

    PhaseHost host() {
        return host;
    }

    void runPhasesBy(PhaseHost other) {
        host = other;
    }
}
