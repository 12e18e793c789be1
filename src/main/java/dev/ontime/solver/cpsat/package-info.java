/** The solver {@code cpsat}, and the only package that uses OR-Tools. Not a supported API. */
@NullMarked
package dev.ontime.solver.cpsat;

import org.jspecify.annotations.NullMarked;
