package dev.ontime.bench;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Random instances. The same values give the same instance on every JVM. */
public final class Generator {
    private static final double USUAL_SLACK = 2;

    private final int jobs;
    private final int machines;
    private InstanceKind kind = InstanceKind.PAPER;
    private @Nullable Double slack;
    private long seed = 1;
    private List<Trait> traits = List.of();
    private TimeLaw law = TimeLaw.NORMAL;
    private double paceSpread;
    private boolean isCertain;
    private @Nullable Goal goal;
    private JobDates jobDates = new JobDates(null, null);

    private Generator(int jobs, int machines) {
        this.jobs = jobs;
        this.machines = machines;
    }

    /** A generator of instances of this size. */
    public static Generator of(int jobs, int machines) {
        return new Generator(jobs, machines);
    }

    /** Sets the distributions to draw from; {@link InstanceKind#PAPER} by default. */
    public Generator kind(InstanceKind value) {
        kind = Objects.requireNonNull(value);
        return this;
    }

    /**
     * Puts the due date so many standard deviations of one machine's load beyond a balanced load. By default it follows
     * our reading of Liu and Zhang's rule, or is 2 if there are traits, skew or a pace. A rough schedule then has the
     * chance that so many would give it under normal times.
     */
    public Generator slack(double value) {
        slack = value;
        return this;
    }

    /**
     * Sets the goal. If it is {@linkplain Goal#isByJob by job}, each job gets its own due date and a weight. The default is the risk,
     * or the tardiness with {@link Trait#WEEK}, a tardiness factor or a due date range.
     */
    public Generator goal(Goal value) {
        goal = Objects.requireNonNull(value);
        return this;
    }

    /**
     * Sets how tight the jobs' own due dates are, from 0 to 1. The average date comes this share of a rough schedule's makespan
     * before that schedule ends. The default is 0.6, or 0.5 for a week.
     */
    public Generator tardinessFactor(double share) {
        jobDates = new JobDates(share, jobDates.givenRange());
        return this;
    }

    /** Sets how far the jobs' own due dates range, from 0 to 2 times that makespan. The default is 0.6, or 1 for a week. */
    public Generator dueDateRange(double share) {
        jobDates = new JobDates(jobDates.givenFactor(), share);
        return this;
    }

    /** Sets whether every job takes exactly its mean; false by default. All else stays as it would be, the due dates included. */
    public Generator certain(boolean value) {
        isCertain = value;
        return this;
    }

    /** Sets a shape, or what makes the machines differ; nothing by default. With any trait they are named M1, M2 and so on. */
    public Generator traits(Collection<Trait> values) {
        traits = Trait.ALL.stream().filter(Set.copyOf(values)::contains).toList();
        return this;
    }

    /** Sets the distribution of the jobs' times; normal by default. Their means and variances stay the same. */
    public Generator law(TimeLaw value) {
        law = Objects.requireNonNull(value);
        return this;
    }

    /** Sets the standard deviation of each machine's pace, such as 0.1 for 10%; 0 by default. */
    public Generator paceSpread(double share) {
        paceSpread = share;
        return this;
    }

    /** Seeds every random choice; 1 by default. */
    public Generator seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Draws an instance named like {@code paper-n30-m5-s1-z2}, with every number rounded to two decimals. The jobs and
     * setups depend on the kind, the number of jobs and the seed alone, until traits change them.
     *
     * @throws InvalidInputException if a size is beyond {@link Limits}, the slack gives no valid due date, or two values contradict each other
     */
    public Instance generate() {
        check();
        Draw draw = new Draw(drawnKind(), jobs, seed);
        Instance undated = Instance.builder()
                .name(name())
                .machines(machines)
                .dueDate(0)
                .law(law)
                .paceSpread(paceSpread)
                .addJobs(draw.jobs())
                .setups(draw.setups())
                .build();
        Instance.Builder dated = withDates(undated).toBuilder().goal(goal());
        Instance instance = (traits.isEmpty() ? dated.machines(machines) : dated).build();
        return isCertain ? instance.withoutSpread() : instance;
    }

    private Instance withDates(Instance plain) {
        if (traits.isEmpty() && !goal().isByJob()) {
            return plain.toBuilder().dueDate(dueDate(plain)).build();
        }
        Draft draft = new Draft(drawnKind(), plain);
        traits.forEach(trait -> trait.drawOn(draft, drawFor(trait.toString())));
        return goal().isByJob()
                ? jobDates.drawOn(draft, drawFor("dates"), traits.contains(Trait.WEEK))
                : draft.endingAt(dueDate(draft));
    }

    /** Each part has its own random numbers, so adding one leaves the draws of the others as they were. */
    private Draw drawFor(String part) {
        return new Draw(drawnKind(), jobs, seed + ((long) part.hashCode() << 32));
    }

    private Goal goal() {
        return goal != null ? goal : jobDates.isGiven() || traits.contains(Trait.WEEK) ? Goal.TARDINESS : Goal.RISK;
    }

    private String name() {
        return shape().map(Trait::toString).orElse(kind.label()) + traitsInName() + modelInName()
                + (isCertain ? "-certain" : "") + (goal().isByJob() ? "-" + goal() : "")
                + "-n" + jobs + "-m" + machines + "-s" + seed
                + suffix("z", slack) + suffix("tf", jobDates.givenFactor()) + suffix("rdd", jobDates.givenRange());
    }

    private double dueDate(Draft draft) {
        return checked(DueDates.withSlack(draft, slack == null ? USUAL_SLACK : slack));
    }

    private String modelInName() {
        return (law == TimeLaw.NORMAL ? "" : "-" + law)
                + (paceSpread > 0 && paceSpread <= Limits.MAX_PACE_SPREAD
                        ? "-pace"
                                + BigDecimal.valueOf(paceSpread)
                                        .movePointRight(2)
                                        .stripTrailingZeros()
                                        .toPlainString()
                        : "");
    }

    private String traitsInName() {
        List<Trait> ofMachines =
                traits.stream().filter(trait -> !Trait.SHAPES.contains(trait)).toList();
        boolean hasAll = ofMachines.containsAll(Trait.OF_MACHINES);
        return ofMachines.stream()
                .filter(trait -> !(hasAll && Trait.OF_MACHINES.contains(trait)))
                .map(trait -> "-" + trait)
                .collect(Collectors.joining("", hasAll ? "-all" : "", ""));
    }

    private Optional<Trait> shape() {
        return traits.stream().filter(Trait.SHAPES::contains).findFirst();
    }

    /** The kind that the other traits see. */
    private InstanceKind drawnKind() {
        return shape().map(shape -> shape == Trait.SHARDS ? InstanceKind.NONE : InstanceKind.FAMILY)
                .orElse(kind);
    }

    private void check() {
        if (traits.stream().filter(Trait.SHAPES::contains).count() > 1) {
            throw new InvalidInputException("The traits are " + traits + ", but each of " + Trait.SHAPES
                    + " replaces all jobs; use one of them.");
        }
        if (jobs < 1 || jobs > Limits.MAX_JOBS) {
            throw new InvalidInputException("The number of jobs is " + jobs + "; use 1 to " + Limits.MAX_JOBS + ".");
        }
        if (jobs > Limits.MAX_SETUP_ROWS && drawnKind() != InstanceKind.NONE && drawnKind() != InstanceKind.FAMILY) {
            throw new InvalidInputException("The kind '" + kind + "' has a full setup matrix, so " + jobs
                    + " jobs are too many; use at most " + Limits.MAX_SETUP_ROWS + ", or the kind 'family' or 'none'.");
        }
        if (machines < 1 || machines > Limits.MAX_MACHINES) {
            throw new InvalidInputException(
                    "The number of machines is " + machines + "; use 1 to " + Limits.MAX_MACHINES + ".");
        }
        if (slack != null && !Double.isFinite(slack)) {
            throw new InvalidInputException("The slack is " + slack + "; use a finite number, such as 2.");
        }
        jobDates.check();
        if (slack != null && goal().isByJob()) {
            throw new InvalidInputException("A slack sets one due date for all jobs, but under the goal " + goal()
                    + " each job gets its own; use a tardiness factor in its place.");
        }
        if (jobDates.isGiven() && !goal().isByJob()) {
            throw new InvalidInputException(
                    "A tardiness factor or a due date range gives each job its own date, but the goal " + goal()
                            + " has no such dates; minimise tardiness or tardy-jobs, or use a slack.");
        }
        if (isCertain && (law != TimeLaw.NORMAL || paceSpread != 0)) {
            throw new InvalidInputException(
                    "Certain times can have neither a distribution nor a pace; leave one of them out.");
        }
    }

    private static String suffix(String label, @Nullable Double value) {
        return value == null
                ? ""
                : "-" + label + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private double dueDate(Instance instance) {
        if (!instance.features().isEmpty()) {
            return dueDate(new Draft(kind, instance));
        }
        DueDates dueDates = new DueDates(instance);
        if (slack == null) {
            return Draw.round(Math.max(0, dueDates.byPaperRule()));
        }
        return checked(dueDates.withSlack(slack));
    }

    private double checked(double dueDate) {
        if (dueDate < 0 || dueDate > Limits.MAX_TIME) {
            throw new InvalidInputException("A slack of " + slack + " puts the due date "
                    + (dueDate < 0 ? "before time 0" : "past the limit of " + Limits.MAX_TIME)
                    + "; use a slack nearer to 0.");
        }
        return Draw.round(dueDate);
    }
}
