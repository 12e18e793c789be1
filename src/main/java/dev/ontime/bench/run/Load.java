package dev.ontime.bench.run;

import dev.ontime.bench.results.Row;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** How much of the machine other programs take away from a run. */
public final class Load {
    /** Two runs count as having had the same CPU time if they differ by at most this factor. */
    public static final double SAME_TIME = 1.25;

    /** It spans several of the periods in which a container's share of the CPU is counted. */
    private static final long PROBE_NANOS = 300_000_000;

    private static final double GREATEST_SLOWDOWN = 10;

    /** The weight of the latest probe. One alone depends too much on which core it happens to share. */
    private static final double LATEST = 0.4;

    private double share = Double.NaN;

    Load() {}

    /**
     * The factor by which this many threads are now slower than on an idle machine. It is measured on a loop of our own, so
     * a solver cannot earn more time by sleeping or by waiting for a lock.
     */
    double slowdown(int threads) {
        int count = Math.min(threads, Runtime.getRuntime().availableProcessors());
        List<CompletableFuture<Double>> probes = Stream.generate(
                        () -> CompletableFuture.supplyAsync(Load::shareOfACore, task -> new Thread(task).start()))
                .limit(count)
                .toList();
        return slowdownAfter(
                probes.stream().mapToDouble(CompletableFuture::join).sum() / count);
    }

    /** Takes in the share of a core that each thread of a probe got. */
    double slowdownAfter(double probed) {
        share = Double.isNaN(share) ? probed : share + LATEST * (probed - share);
        return Math.max(1, Math.min(GREATEST_SLOWDOWN, 1 / share));
    }

    private static double shareOfACore() {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        if (!clock.isCurrentThreadCpuTimeSupported() || !clock.isThreadCpuTimeEnabled()) {
            return 1;
        }
        long cpu = clock.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        while (System.nanoTime() - start < PROBE_NANOS) {
            Thread.onSpinWait();
        }
        return (double) (clock.getCurrentThreadCpuTime() - cpu) / (System.nanoTime() - start);
    }

    /** Whether the clock ended a run that had clearly less CPU time than its limit. */
    public static boolean starved(Row row) {
        Double cpuSeconds = row.result().cpuSeconds();
        return row.endedByClock()
                && cpuSeconds != null
                && SAME_TIME * cpuSeconds < row.solver().timeLimit();
    }

    /** Whether a run was starved, or else got far too much because the load fell after its limit was lengthened. */
    static boolean spoiled(Row row) {
        Double cpuSeconds = row.result().cpuSeconds();
        if (cpuSeconds == null || !row.endedByClock()) {
            return false;
        }
        // The compiler's threads also use CPU time, so only a run that lasted too long can have had too much.
        double secondsEach =
                Math.min(cpuSeconds / row.solver().threads(), row.result().seconds());
        return starved(row) || secondsEach > SAME_TIME * row.solver().timeLimit();
    }
}
