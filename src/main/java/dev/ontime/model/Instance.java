package dev.ontime.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Jobs, their setups, machines and one due date. Jobs and machines are numbered from 0 in the order given. */
public final class Instance {
    private final String name;
    private final Goal goal;
    private final double dueDate;
    private final List<Job> jobs;
    private final Map<String, Integer> indexOfId;
    private final MachineTimes.Defaults defaults;
    private final Shop shop;
    private final TimeLaw law;
    private final double paceSpread;
    private final Pace pace;

    private Instance(Builder builder) {
        name = builder.name;
        jobs = List.copyOf(builder.jobs);
        indexOfId = Checks.indexOfIds(jobs);
        if (builder.machines == null) {
            throw new InvalidInputException("The number of machines is missing; set machines.");
        }
        goal = builder.goal;
        if (builder.dueDate == null && goal.needsDueDate()) {
            throw new InvalidInputException("The due date is missing; set dueDate.");
        }
        dueDate =
                builder.dueDate == null ? Double.POSITIVE_INFINITY : Checks.time(builder.dueDate, () -> "The due date");
        defaults = new MachineTimes.Defaults(jobs, builder.setups, builder.initialSetups, builder.finalSetups);
        shop = new Shop(builder.machines, builder.named, jobs, defaults);
        law = builder.law;
        paceSpread = builder.paceSpread + 0.0;
        pace = new Pace(law, paceSpread);
        if (law != TimeLaw.NORMAL || paceSpread > 0) {
            shop.distinctTimes().forEach(times -> times.checkUnder(law, jobs));
        }
    }

    /** Starts an instance. It needs machines, at least one job, and a due date if its goal does. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a variation of this instance. The setup table is shared, not copied. */
    public Builder toBuilder() {
        Builder builder = builder()
                .name(name)
                .shop(shop.count(), shop.named())
                .goal(goal)
                .law(law)
                .paceSpread(paceSpread)
                .addJobs(jobs)
                .setups(defaults.setups);
        builder.dueDate = hasDueDate() ? dueDate : null;
        builder.initialSetups = defaults.initialSetupsIfAny();
        builder.finalSetups = defaults.finalSetupsIfAny();
        return builder;
    }

    /** This instance as it would be if every job took exactly its mean. */
    public Instance withoutSpread() {
        Builder builder = toBuilder().law(TimeLaw.NORMAL).paceSpread(0);
        builder.jobs.replaceAll(Job::withoutSpread);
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
        builder.jobs.replaceAll(job -> job.among(ids));
        return Optional.of(builder.build());
    }

    /** The name shown in results. */
    public String name() {
        return name;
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
        return goal;
    }

    /** Whether there is a due date. Only a goal that {@linkplain Goal#needsDueDate needs none} can do without. */
    public boolean hasDueDate() {
        return dueDate < Double.POSITIVE_INFINITY;
    }

    /** The time by which every machine should finish; infinite if the instance {@linkplain #hasDueDate has none}. */
    public double dueDate() {
        return dueDate;
    }

    /** The distribution of the jobs' times, and of the pace. */
    public TimeLaw law() {
        return law;
    }

    /** The standard deviation of the {@link Pace}, which each machine draws for itself; 0 if there is none. */
    public double paceSpread() {
        return paceSpread;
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
                    "The setups of '" + name + "' depend on the machine; ask Instance.timesOn(machine) instead.");
        }
        return shop.timesOn(0);
    }

    /** Whether no job's time varies on any machine, so that a schedule is either sure to be on time or sure to be late. */
    public boolean isCertain() {
        return shop.distinctTimes().stream().allMatch(times -> times.isCertainUnder(pace));
    }

    /** What the instance uses beyond identical machines and independent normal times. */
    public Set<Feature> features() {
        Set<Feature> used = new LinkedHashSet<>();
        if (!shop.isPlain()) {
            used.add(Feature.MACHINE_TRAITS);
        }
        if (law != TimeLaw.NORMAL) {
            used.add(Feature.SKEW);
        }
        if (paceSpread > 0) {
            used.add(Feature.PACE);
        }
        return Collections.unmodifiableSet(used);
    }

    @Override
    public String toString() {
        return name + " (" + jobs.size() + " jobs, " + machines() + " machines"
                + (hasDueDate() ? ", due " + dueDate : "") + ")";
    }

    /** Collects the parts of an instance, in any order. */
    public static final class Builder {
        private String name = "unnamed";
        private @Nullable Integer machines;
        private List<MachineSpec> named = List.of();
        private Goal goal = Goal.RISK;
        private @Nullable Double dueDate;
        private final List<Job> jobs = new ArrayList<>();
        private TimeLaw law = TimeLaw.NORMAL;
        private double paceSpread;
        private Setups setups = Setups.none();
        private double @Nullable [] initialSetups;
        private double @Nullable [] finalSetups;

        private Builder() {}

        /** Sets the name shown in results. */
        public Builder name(String value) {
            name = Objects.requireNonNull(value);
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
            machines = count;
            named = list;
            return this;
        }

        /** Sets what a solver minimises; the risk by default. */
        public Builder goal(Goal value) {
            goal = Objects.requireNonNull(value);
            return this;
        }

        /** Sets the due date, in the same unit as every other time. */
        public Builder dueDate(double value) {
            dueDate = value;
            return this;
        }

        /** Sets the distribution of the jobs' times; normal by default. */
        public Builder law(TimeLaw value) {
            law = Objects.requireNonNull(value);
            return this;
        }

        /** Sets the standard deviation of the {@link Pace}, such as 0.1 for 10%; 0 by default. */
        public Builder paceSpread(double value) {
            paceSpread = value;
            return this;
        }

        /** Adds a job after those already added. */
        public Builder addJob(Job job) {
            jobs.add(job);
            return this;
        }

        /** Adds jobs after those already added. */
        public Builder addJobs(Collection<Job> more) {
            jobs.addAll(more);
            return this;
        }

        /** Sets the setups between jobs; none by default. */
        public Builder setups(Setups value) {
            setups = Objects.requireNonNull(value);
            return this;
        }

        /** Sets each job's setup when it is first on its machine; 0 by default. */
        public Builder initialSetups(double... times) {
            initialSetups = times.clone();
            return this;
        }

        /** Sets each job's setup when it is last on its machine; 0 by default. */
        public Builder finalSetups(double... times) {
            finalSetups = times.clone();
            return this;
        }

        /**
         * Checks the parts against each other.
         *
         * @throws InvalidInputException if one is missing or they do not fit
         */
        public Instance build() {
            return new Instance(this);
        }
    }
}
