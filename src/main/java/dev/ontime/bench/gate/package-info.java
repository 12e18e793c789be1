/** Passes or fails a benchmark against a baseline. Not a supported API. */
@NullMarked
package dev.ontime.bench.gate;

import org.jspecify.annotations.NullMarked;
