package dev.ontime.bench.run;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Counts the CPU time of all threads of this process, native ones included. On Linux it ticks every 10 ms. */
final class CpuClock {
    private final Optional<Duration> start = now();

    private static Optional<Duration> now() {
        return ProcessHandle.current().info().totalCpuDuration();
    }

    /** The seconds since this clock was made, or null if the system does not tell. */
    @Nullable
    Double seconds() {
        return start.flatMap(before -> now().map(after -> after.minus(before).toNanos() / 1e9))
                .orElse(null);
    }
}
