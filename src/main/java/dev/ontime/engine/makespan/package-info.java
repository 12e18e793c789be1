/** Bounds and proofs for the least makespan, built on the master problem and exact cover of {@code columns}. See docs/makespan.md. */
@NullMarked
package dev.ontime.engine.makespan;

import org.jspecify.annotations.NullMarked;
