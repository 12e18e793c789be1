/**
 * Solves the integer master problem over a list of paths. A <i>cover</i> is a choice of paths, at most one for each
 * machine, that contains every job exactly once. The searches here look for the cover of least risk.
 */
@NullMarked
package dev.ontime.engine.columns.cover;

import org.jspecify.annotations.NullMarked;
