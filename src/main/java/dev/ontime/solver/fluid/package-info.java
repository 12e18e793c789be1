/** Bounds and prices at any size, as if jobs could be poured into machines. Not a supported API. */
@NullMarked
package dev.ontime.solver.fluid;

import org.jspecify.annotations.NullMarked;
