package dev.ontime.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A machine as it is given: a name, and whatever sets it apart from the others. Each {@code with} method returns a changed
 * copy. {@link MachineTimes} is what these traits come to for an instance's jobs.
 */
public final class MachineSpec {
    private final String id;
    private final Traits traits;

    /** Set only on a fresh copy, before that is shared. */
    private static final class Traits {
        private double speed = 1;
        private double readyTime;
        private OptionalDouble availableUntil = OptionalDouble.empty();
        private @Nullable List<Break> breaks;
        private @Nullable String initialFamily;
        private @Nullable Setups setups;
        private double @Nullable [] initialSetups;
        private double @Nullable [] finalSetups;

        private Traits copy() {
            Traits copy = new Traits();
            copy.speed = speed;
            copy.readyTime = readyTime;
            copy.availableUntil = availableUntil;
            copy.breaks = breaks;
            copy.initialFamily = initialFamily;
            copy.setups = setups;
            copy.initialSetups = initialSetups;
            copy.finalSetups = finalSetups;
            return copy;
        }
    }

    private MachineSpec(String id, Traits traits) {
        this.id = id;
        this.traits = traits;
    }

    /** A machine of speed 1 that is free from time 0 to the due date, and has the instance's setups. */
    public static MachineSpec named(String id) {
        if (id.isBlank()) {
            throw new InvalidInputException("A machine's id is empty; give every machine a name.");
        }
        return new MachineSpec(id, new Traits());
    }

    private MachineSpec with(Consumer<Traits> change) {
        Traits changed = traits.copy();
        change.accept(changed);
        if (changed.initialFamily != null && changed.initialSetups != null) {
            throw new InvalidInputException(
                    "Machine '" + id + "' has both an initial family and initial setups; keep one.");
        }
        if (changed.availableUntil.orElse(Limits.MAX_TIME) < changed.readyTime) {
            throw new InvalidInputException(
                    "Machine '" + id + "' is available until " + changed.availableUntil.orElseThrow()
                            + ", but ready only at " + changed.readyTime + "; count both from the start of the plan.");
        }
        return new MachineSpec(id, changed);
    }

    /** Divides each job's mean and standard deviation, but not setups or a job's own time on this machine. */
    public MachineSpec withSpeed(double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new InvalidInputException("The speed of machine '" + id + "' is " + factor
                    + "; use a number above 0, such as 1.25, or leave out a machine that does not run.");
        }
        return with(changed -> changed.speed = factor);
    }

    /** The machine starts work at this time. */
    public MachineSpec withReadyTime(double time) {
        return with(changed -> changed.readyTime = Checks.time(time, () -> "The ready time of machine '" + id + "'"));
    }

    /** The machine must be done by this time, if that comes before the due date. */
    public MachineSpec withAvailableUntil(double time) {
        double end = Checks.time(time, () -> "The time until which machine '" + id + "' is available");
        return with(changed -> changed.availableUntil = OptionalDouble.of(end));
    }

    /** Replaces the instance's breaks. With an empty list, the machine works without any. */
    public MachineSpec withBreaks(List<Break> list) {
        return with(changed -> changed.breaks = Break.checked(list, "Machine '" + id + "'"));
    }

    /** The machine is set up for this family now, so its first setup is the changeover from that. */
    public MachineSpec withInitialFamily(String family) {
        return with(changed -> changed.initialFamily = Objects.requireNonNull(family));
    }

    /** Replaces the instance's setups between jobs. */
    public MachineSpec withSetups(Setups table) {
        return with(changed -> changed.setups = Objects.requireNonNull(table));
    }

    /** Replaces the instance's setups before a first job: one for each job, which may be {@link Setups#FORBIDDEN}. */
    public MachineSpec withInitialSetups(double... times) {
        return with(changed -> changed.initialSetups = times.clone());
    }

    /** Replaces the instance's setups after a last job: one for each job, which may be {@link Setups#FORBIDDEN}. */
    public MachineSpec withFinalSetups(double... times) {
        return with(changed -> changed.finalSetups = times.clone());
    }

    /** The name that identifies the machine within its instance. */
    public String id() {
        return id;
    }

    /** 1 unless given. */
    public double speed() {
        return traits.speed;
    }

    /** 0 unless given. */
    public double readyTime() {
        return traits.readyTime;
    }

    /** The end of the machine's shift, if it has one. */
    public OptionalDouble availableUntil() {
        return traits.availableUntil;
    }

    /** The machine's own breaks as they were given, if it has a list of its own. */
    public Optional<List<Break>> breaks() {
        return Optional.ofNullable(traits.breaks);
    }

    /** What the machine is set up for now, if that is given. */
    public Optional<String> initialFamily() {
        return Optional.ofNullable(traits.initialFamily);
    }

    /** The machine's own setups between jobs, if it has any. */
    public Optional<Setups> setups() {
        return Optional.ofNullable(traits.setups);
    }

    /** A copy of the machine's own setups before a first job, if it has any. */
    public Optional<double[]> initialSetups() {
        return Optional.ofNullable(traits.initialSetups).map(double[]::clone);
    }

    /** A copy of the machine's own setups after a last job, if it has any. */
    public Optional<double[]> finalSetups() {
        return Optional.ofNullable(traits.finalSetups).map(double[]::clone);
    }

    /** Whether it has nothing but a name. */
    boolean isPlain() {
        return speed() == 1
                && readyTime() == 0
                && availableUntil().isEmpty()
                && traits.breaks == null
                && !hasOwnSetups();
    }

    boolean hasOwnSetups() {
        return traits.setups != null
                || traits.initialFamily != null
                || traits.initialSetups != null
                || traits.finalSetups != null;
    }

    @Override
    public String toString() {
        return id;
    }
}
