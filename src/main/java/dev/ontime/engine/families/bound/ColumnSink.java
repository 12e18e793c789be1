package dev.ontime.engine.families.bound;

/** Receives the columns that pricing finds. */
interface ColumnSink {
    /** @param taken by item, the copies that the machine runs. Only the items of the set's families count */
    void add(int type, int set, double risk, int[] taken);
}
