package dev.ontime.bench.results;

import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import java.util.List;
import java.util.Map;

/**
 * What came of one run.
 *
 * @param status a result's, or {@link #FAILED}
 * @param stoppedBy a result's, or for a failed run the reason in words
 * @param risk infinite without a schedule
 * @param leastRisk the bound; 0 without one
 * @param peakMegabytes of the whole process; 0 if not known
 * @param machines the schedule; empty without one
 */
public record Measurement(
        String status,
        String stoppedBy,
        double risk,
        double leastRisk,
        double seconds,
        double secondsToBest,
        int peakMegabytes,
        Map<String, Double> statistics,
        List<Moment> trace,
        List<Machine> machines) {

    /** The status of a run that crashed, hung, passed its memory cap or was refused. */
    public static final String FAILED = "FAILED";

    /** One machine's job ids, in order. */
    public record Machine(List<String> jobs) {}

    public static Measurement failure(String reason, double seconds) {
        return new Measurement(
                FAILED, reason, Double.POSITIVE_INFINITY, 0, seconds, 0, 0, Map.of(), List.of(), List.of());
    }

    public boolean failed() {
        return status.equals(FAILED);
    }

    public boolean proven() {
        return status.equals(Status.OPTIMAL.name());
    }

    public boolean hasSchedule() {
        return !machines.isEmpty();
    }

    public boolean timedOut() {
        return stoppedBy.equals(StopReason.TIME_LIMIT.name());
    }

    /** The solver's count of nodes if it keeps one, and else its work. */
    public double nodes() {
        return statistics.getOrDefault("nodes", statistics.getOrDefault("work", 0.0));
    }
}
