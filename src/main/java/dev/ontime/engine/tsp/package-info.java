/** Finds the best order of the jobs on one machine, which is an asymmetric travelling salesman problem. */
@NullMarked
package dev.ontime.engine.tsp;

import org.jspecify.annotations.NullMarked;
