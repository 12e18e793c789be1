/** Finds the paths of one machine that are cheap at given job prices. Not a supported API. */
@NullMarked
package dev.ontime.solver.partition.paths;

import org.jspecify.annotations.NullMarked;
