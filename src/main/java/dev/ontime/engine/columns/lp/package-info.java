/** The columns and duals of a master problem, and the simplex methods that solve its linear program. */
@NullMarked
package dev.ontime.engine.columns.lp;

import org.jspecify.annotations.NullMarked;
