/**
 * The foundations that all algorithms share: the instance as arrays, the risk models and their linear lower bounds, and
 * the budgets for work, memory and rounding error.
 */
@NullMarked
package dev.ontime.engine.core;

import org.jspecify.annotations.NullMarked;
