/** Arithmetic that our solvers share. Not a supported API. */
@NullMarked
package dev.ontime.solver.internal;

import org.jspecify.annotations.NullMarked;
