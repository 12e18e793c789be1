/** Exact labelling, and branch and price, for the goals that give each job its own cost. */
@NullMarked
package dev.ontime.engine.tardiness.proof;

import org.jspecify.annotations.NullMarked;
