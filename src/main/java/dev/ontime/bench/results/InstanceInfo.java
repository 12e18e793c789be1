package dev.ontime.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a benchmark keeps of an instance.
 *
 * @param fingerprint differs if any number in the instance does
 * @param firstReadyTime the time from which a makespan or a quoted date counts; 0 if the runs are judged by anything else
 */
public record InstanceInfo(
        String name,
        int jobs,
        int machines,
        String fingerprint,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) double firstReadyTime) {
    static final String FIRST_READY_TIME = "firstReadyTime";

    public InstanceInfo(String name, int jobs, int machines, String fingerprint) {
        this(name, jobs, machines, fingerprint, 0);
    }

    /** The service level is that of the quotes, and 0 if the runs are solves. */
    public static InstanceInfo of(Instance instance, double serviceLevel) {
        boolean isMoment = serviceLevel > 0 || instance.goal() == Goal.MAKESPAN;
        return new InstanceInfo(
                instance.name(),
                instance.jobCount(),
                instance.machines(),
                Fingerprint.of(instance, serviceLevel),
                isMoment ? ObjectiveScale.firstReadyTime(instance) : 0);
    }

    /** The fingerprint covers the ready times, so an instance is still the same in an older file that lacks the first of them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InstanceInfo that
                && name.equals(that.name)
                && jobs == that.jobs
                && machines == that.machines
                && fingerprint.equals(that.fingerprint);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, fingerprint);
    }
}
