/** The linear program that splits jobs among paths. Not a supported API. */
@NullMarked
package dev.ontime.solver.partition.lp;

import org.jspecify.annotations.NullMarked;
