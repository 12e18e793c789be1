package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Feature;
import dev.ontime.model.Instance;
import dev.ontime.model.MachinePlan;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a table or a chart needs to know of ready times and ends of shifts. */
public final class Shifts {

    private Shifts() {}

    /** A column of moments in a table of machines. A machine that has no such moment has NaN. */
    public record MomentColumn(String heading, ToDoubleFunction<MachinePlan> time, boolean isGiven) {
        /** A time that the user gave is shown as it was given, and an expected one is rounded. */
        public String onClock(MachinePlan machine, TimeWords words) {
            double moment = time.applyAsDouble(machine);
            return isGiven ? words.date(moment, RoundingMode.HALF_UP) : words.moment(moment);
        }
    }

    /** The columns that a table gains with ready times or shifts. On the clock or with breaks, it always says when each machine ends. */
    public static List<MomentColumn> columns(Evaluation schedule, TimeScale scale) {
        List<MachinePlan> machines = schedule.machines();
        MomentColumn ends =
                new MomentColumn("Ends", plan -> plan.jobs().isEmpty() ? Double.NaN : plan.expectedFinish(), false);
        if (!anyIn(machines)) {
            return scale.isOnClock() || schedule.instance().features().contains(Feature.BREAKS)
                    ? List.of(ends)
                    : List.of();
        }
        MomentColumn ready = new MomentColumn("Ready", plan -> plan.machine().readyTime(), true);
        MomentColumn shiftEnd = new MomentColumn(
                "Shift end", plan -> plan.machine().availableUntil().orElse(Double.NaN), true);
        return machines.stream()
                        .anyMatch(plan -> plan.machine().availableUntil().isPresent())
                ? List.of(ready, ends, shiftEnd)
                : List.of(ready, ends);
    }

    /** Whether any of the instance's machines has an end of its shift. */
    static boolean anyEndsIn(Instance instance) {
        return IntStream.range(0, instance.machines())
                .anyMatch(machine -> instance.machine(machine).availableUntil().isPresent());
    }

    /** Whether any of the machines has a ready time or an end of its shift. */
    public static boolean anyIn(List<MachinePlan> machines) {
        return machines.stream()
                .map(MachinePlan::machine)
                .anyMatch(machine ->
                        machine.readyTime() > 0 || machine.availableUntil().isPresent());
    }
}
