package dev.ontime.engine.core;

import dev.ontime.model.Break;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.MachinePlan;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.internal.WorkingTime;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Facts about all machines of an instance that need no {@link Problem}, which is costly to build. */
public final class Fleet {
    private Fleet() {}

    /** The times of one machine of each kind. */
    public static List<MachineTimes> kinds(Instance instance) {
        // Interchangeable machines share one object, so identity tells them apart without comparing their arrays.
        Set<MachineTimes> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return IntStream.range(0, instance.machines())
                .mapToObj(instance::timesOn)
                .filter(seen::add)
                .toList();
    }

    public static double firstReadyTime(Instance instance) {
        return ObjectiveScale.firstReadyTime(instance);
    }

    /** The working time of a machine with this ready time and these breaks, on a clock that shows 0 at {@code origin}. */
    public static WorkingTime calendar(double readyTime, List<Break> breaks, double origin) {
        return new WorkingTime(
                readyTime - origin,
                breaks.stream()
                        .map(pause -> new double[] {pause.from() - origin, pause.to() - origin})
                        .toArray(double[][]::new));
    }

    public static double longestLoad(Evaluation schedule) {
        return schedule.machines().stream().mapToDouble(MachinePlan::mean).max().orElseThrow();
    }
}
