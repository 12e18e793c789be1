/** What a benchmark stores, and reading it back. Not a supported API. */
@NullMarked
package dev.ontime.bench.results;

import org.jspecify.annotations.NullMarked;
