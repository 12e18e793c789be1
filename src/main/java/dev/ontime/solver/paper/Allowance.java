package dev.ontime.solver.paper;

/** The bytes that the queue and the tables may still take between them. */
final class Allowance {
    private long left;

    Allowance(long bytes) {
        left = bytes;
    }

    long left() {
        return left;
    }

    /** Takes this many bytes if they are there, and says whether they were. */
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
