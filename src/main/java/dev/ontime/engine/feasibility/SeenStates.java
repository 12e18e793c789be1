package dev.ontime.engine.feasibility;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The dominance table of {@link ClassSearch}. A state consists of its <i>task</i> (the current machine and node, and
 * the jobs left in each open class) and its <i>spare</i> jobs in each settled class. It dominates a state with the same
 * task and no more spare jobs in any class, because every completion of that state also completes it.
 *
 * <p>States are compared in full, never by hash alone. When the memory is used up, the table is cleared. That loses
 * some pruning but no solution.
 */
final class SeenStates {
    private static final int OVERHEAD_BYTES = 200;

    private final Map<CharBuffer, List<char[]>> sparesByTask = new HashMap<>();
    private final long maxBytes;
    private final Effort effort;
    private long bytes;

    SeenStates(long maxBytes, Effort effort) {
        // The cap is there because many small objects slow down the garbage collector, which delays the end of a run.
        this.maxBytes = Math.min(maxBytes, 64L << 20);
        this.effort = effort;
    }

    /** Records a state and returns true, unless a state seen earlier dominates it. */
    boolean add(char[] task, char[] spare) {
        if (bytes > maxBytes) {
            sparesByTask.clear();
            bytes = 0;
        }
        List<char[]> seenSpares = sparesByTask.computeIfAbsent(CharBuffer.wrap(task), unseen -> new ArrayList<>(1));
        effort.spend(32 + (long) seenSpares.size() * spare.length / 4);
        if (seenSpares.stream().anyMatch(other -> covers(other, spare))) {
            return false;
        }
        seenSpares.removeIf(other -> covers(spare, other));
        seenSpares.add(spare);
        bytes += OVERHEAD_BYTES + (long) Character.BYTES * (task.length + spare.length);
        return true;
    }

    private static boolean covers(char[] more, char[] less) {
        for (int at = 0; at < more.length; at++) {
            if (more[at] < less[at]) {
                return false;
            }
        }
        return true;
    }
}
