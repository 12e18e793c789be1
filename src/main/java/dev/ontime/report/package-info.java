/** Reports of benchmarks. Not a supported API. */
@NullMarked
package dev.ontime.report;

import org.jspecify.annotations.NullMarked;
