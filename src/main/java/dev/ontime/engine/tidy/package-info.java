/** The last step of a run, which chooses among the schedules that the goal cannot tell apart. */
@NullMarked
package dev.ontime.engine.tidy;

import org.jspecify.annotations.NullMarked;
