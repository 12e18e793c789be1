/** Passes Timefold's log on to the log of a run. Not a supported API. */
@NullMarked
package dev.ontime.solver.timefold.log;

import org.jspecify.annotations.NullMarked;
