package dev.ontime.engine.families.bound;

/** Receives the columns that pricing finds. */
interface ColumnSink {
    /** Adds a machine that runs {@code taken[item]} copies of each item. Only the set's families count. */
    void add(int type, int set, double risk, int[] taken);
}
