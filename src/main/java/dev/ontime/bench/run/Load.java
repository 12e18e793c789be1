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

    private Load() {}

    /**
     * The factor by which this many threads are now slower than on an idle machine. It is measured on a loop of our own, so
     * a solver cannot earn more time by sleeping or by waiting for a lock.
     */
    static double slowdown(int threads) {
        int count = Math.min(threads, Runtime.getRuntime().availableProcessors());
        List<CompletableFuture<Double>> probes = Stream.generate(
                        () -> CompletableFuture.supplyAsync(Load::shareOfACore, task -> new Thread(task).start()))
                .limit(count)
                .toList();
        double cores = probes.stream().mapToDouble(CompletableFuture::join).sum();
        return Math.max(1, Math.min(GREATEST_SLOWDOWN, count / cores));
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
        double due = row.solver().threads() * row.solver().timeLimit();
        return starved(row)
                || (cpuSeconds != null && Math.min(cpuSeconds, row.result().seconds()) > SAME_TIME * due);
    }
}
