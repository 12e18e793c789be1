/**
 * The problem as a Timefold model, and {@code bnb} as a Timefold phase. A {@code solverConfig.xml} names {@link
 * dev.ontime.solver.timefold.Plan}, {@link dev.ontime.solver.timefold.Machine}, {@link
 * dev.ontime.solver.timefold.PlanConstraints} and {@link dev.ontime.solver.timefold.BnbPhase}.
 */
@NullMarked
package dev.ontime.solver.timefold;

import org.jspecify.annotations.NullMarked;
