/** Suites: which solvers to run on which instances. Not a supported API. */
@NullMarked
package dev.ontime.bench.suite;

import org.jspecify.annotations.NullMarked;
