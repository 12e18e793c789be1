/** The solver {@code nominal}. Select it by name; its classes are not a supported API. */
@NullMarked
package dev.ontime.solver.nominal;

import org.jspecify.annotations.NullMarked;
