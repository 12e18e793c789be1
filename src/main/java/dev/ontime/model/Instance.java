package dev.ontime.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Jobs, their setups, machines, due dates and a goal. Jobs and machines are numbered from 0 in the order given. */
public final class Instance {
    private final InstanceFields given;
    private final List<Job> jobs;
    private final Map<String, Integer> indexOfId;
    private final DueTerms terms;
    private final MachineTimes.Defaults defaults;
    private final Shop shop;
    private final Pace pace;

    /** Working out the machines' times is costly, so a variation that leaves them alone shares those of its origin. */
    private Instance(InstanceFields fields, @Nullable Instance origin) {
        given = fields.copy();
        jobs = List.copyOf(fields.jobs);
        indexOfId = Checks.indexOfIds(jobs);
        if (fields.machines == null) {
            throw new InvalidInputException("The number of machines is missing; set machines.");
        }
        terms = new DueTerms(fields);
        defaults = new MachineTimes.Defaults(fields);
        shop = origin != null && origin.given.hasSameShop(fields)
                ? origin.shop
                : new Shop(fields.machines, fields.named, jobs, defaults);
        pace = new Pace(law(), paceSpread());
        if (law() != TimeLaw.NORMAL || paceSpread() > 0) {
            shop.distinctTimes().forEach(times -> times.checkUnder(law(), jobs));
        }
    }

    /** Starts an instance. It needs machines, at least one job, and a due date if its goal does. */
    public static Builder builder() {
        return new Builder(new InstanceFields(), null);
    }

    /** Starts a variation of this instance. The setup table is shared, not copied. */
    public Builder toBuilder() {
        return new Builder(given.copy(), this);
    }

    /** This instance as it would be if every job took exactly its mean. */
    public Instance withoutSpread() {
        Builder builder = toBuilder().law(TimeLaw.NORMAL).paceSpread(0);
        builder.fields.jobs.replaceAll(Job::withoutSpread);
        return builder.build();
    }

    /** This instance with one due date for all jobs, in place of any that they have of their own. */
    public Instance withCommonDueDate(double date) {
        Builder builder = toBuilder().goal(goal()).dueDate(date);
        builder.fields.jobs.replaceAll(Job::withoutDueDate);
        return builder.build();
    }

    /** This instance on its first so many machines; empty if that leaves a job which none of them may run. */
    public Optional<Instance> onFirstMachines(int count) {
        Set<String> ids = shop.firstIds(count);
        if (!jobs.stream().allMatch(job -> ids.stream().anyMatch(job::mayRunOn))) {
            return Optional.empty();
        }
        Builder builder =
                toBuilder().shop(count, hasNamedMachines() ? shop.named().subList(0, count) : List.of());
        builder.fields.jobs.replaceAll(job -> job.among(ids));
        return Optional.of(builder.build());
    }

    /** The name shown in results. */
    public String name() {
        return given.name;
    }

    /** The number of machines. Some may stay idle. */
    public int machines() {
        return shop.count();
    }

    /** Whether the machines were given as a list, and not as a count. */
    public boolean hasNamedMachines() {
        return !shop.named().isEmpty();
    }

    /** The machine with this number. Those given as a count have the ids 1, 2 and so on. */
    public MachineSpec machine(int index) {
        return shop.machine(index);
    }

    /** The number of the machine with this id, if there is one. */
    public OptionalInt indexOfMachine(String id) {
        return shop.indexOf(id);
    }

    /** The times of the jobs and setups on the machine with this number. */
    public MachineTimes timesOn(int machine) {
        return shop.timesOn(machine);
    }

    /** What a solver minimises. */
    public Goal goal() {
        return terms.goal;
    }

    /** Whether there is any due date. Only a goal that {@linkplain Goal#needsDueDate needs none} can do without. */
    public boolean hasDueDate() {
        return dueDate() < Double.POSITIVE_INFINITY;
    }

    /** The {@linkplain #commonDueDate common due date}, or else the latest job's; infinite if there is none at all. */
    public double dueDate() {
        return terms.lastDate;
    }

    /** The due date of all jobs that have none of their own, if one was given. */
    public OptionalDouble commonDueDate() {
        return terms.commonDate;
    }

    /** Whether any job has a due date of its own. */
    public boolean hasJobDueDates() {
        return terms.hasJobDates;
    }

    /** The due date of the job with this number: its own, or else the common one, or else infinity. */
    public double dueDateOf(int job) {
        return terms.dateOf(jobs.get(job));
    }

    /** The breaks of all machines that have none of their own, as they were given. */
    public List<Break> breaks() {
        return given.breaks;
    }

    /** The distribution of the jobs' times, and of the pace. */
    public TimeLaw law() {
        return given.law;
    }

    /** The standard deviation of the {@link Pace}, which each machine draws for itself; 0 if there is none. */
    public double paceSpread() {
        return given.paceSpread + 0.0;
    }

    /** The pace under this instance's law. */
    public Pace pace() {
        return pace;
    }

    /** The jobs, in the order that numbers them. */
    public List<Job> jobs() {
        return jobs;
    }

    /** The number of jobs. */
    public int jobCount() {
        return jobs.size();
    }

    /** The job with this number. */
    public Job job(int index) {
        return jobs.get(index);
    }

    /** The number of the job with this id, if there is one. */
    public OptionalInt indexOf(String id) {
        Integer index = indexOfId.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The table of setups between jobs, on the machines that have none of their own. */
    public Setups setups() {
        return defaults.setups;
    }

    /** A copy of each job's setup when it is first, on the machines that have none of their own. */
    public double[] defaultInitialSetups() {
        return defaults.initialSetups.clone();
    }

    /** A copy of each job's setup when it is last, on the machines that have none of their own. */
    public double[] defaultFinalSetups() {
        return defaults.finalSetups.clone();
    }

    /** A job's row and column in {@link #setups()}. It fails where {@link #setup} does. */
    public int setupRow(int job) {
        return onAnyMachine().setupRow(job);
    }

    /**
     * The setup when job {@code to} directly follows another job, {@code from}.
     *
     * @throws InvalidInputException if that depends on the machine; {@link #timesOn} then has the answers
     */
    public double setup(int from, int to) {
        return onAnyMachine().setup(from, to);
    }

    /** The setup before a job that is first on its machine. It fails where {@link #setup} does. */
    public double initialSetup(int job) {
        return onAnyMachine().initialSetup(job);
    }

    /** The setup after a job that is last on its machine. It fails where {@link #setup} does. */
    public double finalSetup(int job) {
        return onAnyMachine().finalSetup(job);
    }

    private MachineTimes onAnyMachine() {
        if (shop.setupsDiffer()) {
            throw new InvalidInputException(
                    "The setups of '" + name() + "' depend on the machine; ask Instance.timesOn(machine) instead.");
        }
        return shop.timesOn(0);
    }

    /** Whether no job's time varies on any machine, so that a schedule is either sure to be on time or sure to be late. */
    public boolean isCertain() {
        return shop.distinctTimes().stream().allMatch(times -> times.isCertainUnder(pace));
    }

    /** What the instance uses beyond identical machines and independent normal times. */
    public Set<Feature> features() {
        return Feature.usedBy(this, shop);
    }

    @Override
    public String toString() {
        return name() + " (" + jobs.size() + " jobs, " + machines() + " machines"
                + (hasDueDate() ? ", due " + dueDate() : "") + ")";
    }

    /** Collects the parts of an instance, in any order. */
    public static final class Builder {
        private final InstanceFields fields;
        private final @Nullable Instance origin;

        private Builder(InstanceFields fields, @Nullable Instance origin) {
            this.origin = origin;
            this.fields = fields;
        }

        /** Sets the name shown in results. */
        public Builder name(String value) {
            fields.name = Objects.requireNonNull(value);
            return this;
        }

        /** Sets a number of identical machines, in place of any given before. */
        public Builder machines(int value) {
            return shop(value, List.of());
        }

        /** Sets the machines, each with its name and traits, in place of any given before. */
        public Builder machines(List<MachineSpec> list) {
            return shop(list.size(), List.copyOf(list));
        }

        private Builder shop(int count, List<MachineSpec> list) {
            fields.machines = count;
            fields.named = list;
            return this;
        }

        /** Sets what a solver minimises. The default is the risk, or the tardiness if any job has a due date of its own. */
        public Builder goal(Goal value) {
            fields.goal = Objects.requireNonNull(value);
            return this;
        }

        /** Sets the due date of all jobs that have none of their own, in the same unit as every other time. */
        public Builder dueDate(double value) {
            fields.dueDate = value;
            return this;
        }

        /** Sets the breaks of all machines that have none of their own; none by default. */
        public Builder breaks(List<Break> list) {
            fields.breaks = Break.checked(list, "The instance");
            return this;
        }

        /** Sets the distribution of the jobs' times; normal by default. */
        public Builder law(TimeLaw value) {
            fields.law = Objects.requireNonNull(value);
            return this;
        }

        /** Sets the standard deviation of the {@link Pace}, such as 0.1 for 10%; 0 by default. */
        public Builder paceSpread(double value) {
            fields.paceSpread = value;
            return this;
        }

        /** Adds a job after those already added. */
        public Builder addJob(Job job) {
            fields.jobs.add(job);
            return this;
        }

        /** Adds jobs after those already added. */
        public Builder addJobs(Collection<Job> more) {
            fields.jobs.addAll(more);
            return this;
        }

        /** Sets the setups between jobs; none by default. */
        public Builder setups(Setups value) {
            fields.setups = Objects.requireNonNull(value);
            return this;
        }

        /** Sets each job's setup when it is first on its machine; 0 by default. */
        public Builder initialSetups(double... times) {
            fields.initialSetups = times.clone();
            return this;
        }

        /** Sets each job's setup when it is last on its machine; 0 by default. */
        public Builder finalSetups(double... times) {
            fields.finalSetups = times.clone();
            return this;
        }

        /**
         * Checks the parts against each other.
         *
         * @throws InvalidInputException if one is missing or they do not fit
         */
        public Instance build() {
            return new Instance(fields, origin);
        }
    }
}
