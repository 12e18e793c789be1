package dev.ontime.engine.families.bound;

/**
 * A row that branching adds to the master problem. It counts the machines that visit all of some families, and requires
 * that number to be at least, or at most, a given count.
 *
 * @param type the type of machine that is counted, or {@link #ANY_TYPE}
 * @param families a set of families, as bits
 */
record BranchingRow(int type, int families, boolean atLeast, int count) {
    static final int ANY_TYPE = -1;

    /** Whether the row counts a machine of this type that visits this set of families. */
    boolean counts(int machineType, int set) {
        return (set & families) == families && (type == ANY_TYPE || type == machineType);
    }
}
