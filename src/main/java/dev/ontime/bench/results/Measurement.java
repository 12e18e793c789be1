package dev.ontime.bench.results;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What came of one run.
 *
 * @param status a result's, {@link #FAILED}, {@link #REFUSED} or {@link #INFEASIBLE}
 * @param stoppedBy a result's, or for a failed or refused run the reason in words
 * @param value the schedule's objective, or the quoted date; infinite without a schedule
 * @param bound no schedule has a lower value; 0 without one
 * @param cpuSeconds that all threads of the process used during the solve; null if the run failed, or is from an earlier release
 * @param peakMegabytes of the whole process; 0 if not known
 * @param machines the schedule, with every machine in the instance's order; empty without one
 */
public record Measurement(
        String status,
        String stoppedBy,
        double value,
        double bound,
        double seconds,
        double secondsToBest,

        @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET) @Nullable
        Double cpuSeconds,

        int peakMegabytes,
        Map<String, Double> statistics,
        List<Method> methods,
        List<Moment> trace,
        List<Machine> machines) {

    /** The status of a run that crashed, hung, passed its memory cap or could not start. */
    public static final String FAILED = "FAILED";

    /** The status of a run whose solver does not support the instance. That is neither a failure nor a loss. */
    public static final String REFUSED = "REFUSED";

    /** The status of a run which proved that no schedule is allowed, or that none reaches a quote's level. */
    public static final String INFEASIBLE = "INFEASIBLE";

    /** What one of the solver's methods spent. */
    public record Method(String name, double seconds, long work) {}

    /** One machine's job ids, in order. It is no record, since a stored record may lack no key, and this may lack its id. */
    @JsonPropertyOrder({"id", "jobs"})
    public static final class Machine {
        @JsonProperty
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        private String id = "";

        @JsonProperty
        private final List<String> jobs;

        @JsonCreator
        public Machine(@JsonProperty("jobs") List<String> jobs) {
            this.jobs = jobs;
        }

        public Machine(String id, List<String> jobs) {
            this(jobs);
            this.id = id;
        }

        /** Empty where the machines were given as a count. */
        public String id() {
            return id;
        }

        public List<String> jobs() {
            return jobs;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Machine machine && id.equals(machine.id) && jobs.equals(machine.jobs);
        }

        @Override
        public int hashCode() {
            return Objects.hash(id, jobs);
        }
    }

    public static Measurement failure(String reason, double seconds) {
        return new Measurement(
                FAILED,
                reason,
                Double.POSITIVE_INFINITY,
                0,
                seconds,
                0,
                null,
                0,
                Map.of(),
                List.of(),
                List.of(),
                List.of());
    }

    public static Measurement refusal(String sentence) {
        return new Measurement(
                REFUSED,
                sentence,
                Double.POSITIVE_INFINITY,
                0,
                0,
                0,
                null,
                0,
                Map.of(),
                List.of(),
                List.of(),
                List.of());
    }

    public boolean refused() {
        return status.equals(REFUSED);
    }

    public boolean infeasible() {
        return status.equals(INFEASIBLE);
    }

    public boolean failed() {
        return status.equals(FAILED);
    }

    public boolean proven() {
        return status.equals(Status.OPTIMAL.name()) || infeasible();
    }

    public boolean hasSchedule() {
        return !machines.isEmpty();
    }

    public boolean timedOut() {
        return stoppedBy.equals(StopReason.TIME_LIMIT.name());
    }

    /** The work that the solver reported. A solver that reports none has 0. */
    public double work() {
        return statistics.getOrDefault("work", 0.0);
    }

    /** The solver's count of nodes if it keeps one, and else its work. */
    public double nodes() {
        return statistics.getOrDefault("nodes", work());
    }
}
