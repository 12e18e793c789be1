/** Large neighbourhood search, which repairs schedules by diving in the master problem. Nothing here claims a bound. */
@NullMarked
package dev.ontime.engine.columns.lns;

import org.jspecify.annotations.NullMarked;
