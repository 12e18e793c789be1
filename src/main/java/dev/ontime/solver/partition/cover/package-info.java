/** Picks paths that cover every job once. Not a supported API. */
@NullMarked
package dev.ontime.solver.partition.cover;

import org.jspecify.annotations.NullMarked;
