/** The solver contract: settings in, a re-scored result out, solvers found by name. */
@NullMarked
package dev.ontime.solver;

import org.jspecify.annotations.NullMarked;
