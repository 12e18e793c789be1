/** The exact solver {@code bnb}. Select it by name; its classes are not a supported API. */
@NullMarked
package dev.ontime.solver.bnb;

import org.jspecify.annotations.NullMarked;
