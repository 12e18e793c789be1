/** Files in and out: instances, schedules and results. */
@NullMarked
package dev.ontime.io;

import org.jspecify.annotations.NullMarked;
