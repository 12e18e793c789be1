/** The command line, one class a command. Not for use as a library. */
@NullMarked
package dev.ontime.cli;

import org.jspecify.annotations.NullMarked;
