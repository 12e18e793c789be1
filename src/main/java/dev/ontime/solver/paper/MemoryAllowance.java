package dev.ontime.solver.paper;

/** The memory, in bytes, that the node queue, the dominance table and the cache of bound 3 may still allocate. */
final class MemoryAllowance {
    private long left;

    MemoryAllowance(long bytes) {
        left = bytes;
    }

    long left() {
        return left;
    }

    /** Reserves this many bytes if they are available, and returns whether they were. */
    boolean take(long bytes) {
        if (bytes > left) {
            return false;
        }
        left -= bytes;
        return true;
    }

    void giveBack(long bytes) {
        left += bytes;
    }
}
