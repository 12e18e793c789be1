/** The solver {@code edd}. Select it by name; its classes are not a supported API. */
@NullMarked
package dev.ontime.solver.edd;

import org.jspecify.annotations.NullMarked;
