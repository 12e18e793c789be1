/**
 * Lower bounds on risk that need no search, and so can be computed for instances of any size. The package also has the
 * estimates, derived from the same relaxations, that guide the heuristics.
 *
 * <p>A <i>machine price</i> here is a fixed cost for using one machine. It is the negative of the dual value of the
 * constraint on the number of machines of a type.
 */
@NullMarked
package dev.ontime.engine.bounds;

import org.jspecify.annotations.NullMarked;
