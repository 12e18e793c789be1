/** Runs a suite, each run in a JVM of its own. Not a supported API. */
@NullMarked
package dev.ontime.bench.run;

import org.jspecify.annotations.NullMarked;
