/** The goals that give each job its own cost: tardiness and tardy jobs. See {@code docs/tardiness.md}. */
@NullMarked
package dev.ontime.engine.tardiness;

import org.jspecify.annotations.NullMarked;
