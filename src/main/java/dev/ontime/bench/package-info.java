/** Experiments with solvers, and the random instances to run them on. */
@NullMarked
package dev.ontime.bench;

import org.jspecify.annotations.NullMarked;
