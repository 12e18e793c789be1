/** The statistics of a benchmark. Not a supported API. */
@NullMarked
package dev.ontime.bench.stats;

import org.jspecify.annotations.NullMarked;
