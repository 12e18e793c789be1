/** Dispatching rules and simulated annealing for the goals that give each job its own cost. Nothing here claims a bound. */
@NullMarked
package dev.ontime.engine.tardiness.local;

import org.jspecify.annotations.NullMarked;
