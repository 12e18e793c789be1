package dev.ontime.engine.tardiness.proof;

import dev.ontime.engine.tardiness.graph.Relaxation;

/**
 * A choice between two children: a job ends at or before a position, or after it. Positions are in the order of the ticks, and then
 * of the machine types, so a job that ends at one tick on two types can be branched on too.
 *
 * @param score how much the choice is expected to change the solution
 */
record Branch(int job, long position, double score) {

    static long positionOf(int type, int tick, int types) {
        return (long) tick * types + type;
    }

    Relaxation.Restriction child(boolean isEarly, int types) {
        return (other, type, tick) -> other != job || (positionOf(type, tick, types) <= position) == isEarly;
    }
}
