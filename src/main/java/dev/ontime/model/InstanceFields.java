package dev.ontime.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of an instance as they were given, before they are checked against each other. */
final class InstanceFields {

    String name = "unnamed";

    @Nullable
    Integer machines;

    List<MachineSpec> named = List.of();

    @Nullable
    Goal goal;

    @Nullable
    Double dueDate;

    List<Break> breaks = List.of();
    final List<Job> jobs = new ArrayList<>();
    TimeLaw law = TimeLaw.NORMAL;
    double paceSpread;
    Setups setups = Setups.none();
    double @Nullable [] initialSetups;
    double @Nullable [] finalSetups;

    /** Whether the other fields give the same times on the same machines. The test is quick, and may miss some that do. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasSameShop(InstanceFields other) {
        return Objects.equals(machines, other.machines)
                && named == other.named
                && breaks == other.breaks
                && setups == other.setups
                && initialSetups == other.initialSetups
                && finalSetups == other.finalSetups
                && jobs.equals(other.jobs);
    }

    InstanceFields copy() {
        InstanceFields copy = new InstanceFields();
        copy.name = name;
        copy.machines = machines;
        copy.named = named;
        copy.goal = goal;
        copy.dueDate = dueDate;
        copy.breaks = breaks;
        copy.jobs.addAll(jobs);
        copy.law = law;
        copy.paceSpread = paceSpread;
        copy.setups = setups;
        // Zeros are left out, so that a job can be added to the copy without giving them again.
        copy.initialSetups = unlessAllZero(initialSetups);
        copy.finalSetups = unlessAllZero(finalSetups);
        return copy;
    }

    private static double @Nullable [] unlessAllZero(double @Nullable [] times) {
        return times == null || Arrays.stream(times).allMatch(time -> time == 0) ? null : times;
    }
}
