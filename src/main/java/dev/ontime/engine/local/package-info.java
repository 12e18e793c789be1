/** Construction heuristics that give the first schedules, and simulated annealing that improves them. */
@NullMarked
package dev.ontime.engine.local;

import org.jspecify.annotations.NullMarked;
