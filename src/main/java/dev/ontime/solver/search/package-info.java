/** The solver {@code search}: simulated annealing. Select it by name; its classes are not a supported API. */
@NullMarked
package dev.ontime.solver.search;

import org.jspecify.annotations.NullMarked;
