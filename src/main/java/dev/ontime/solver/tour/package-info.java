/** The best order of the jobs of one machine. Not a supported API. */
@NullMarked
package dev.ontime.solver.tour;

import org.jspecify.annotations.NullMarked;
