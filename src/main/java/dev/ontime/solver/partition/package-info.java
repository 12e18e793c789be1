/** Splits jobs among machines by pricing, enumeration and cover. Not a supported API. */
@NullMarked
package dev.ontime.solver.partition;

import org.jspecify.annotations.NullMarked;
