/** The problem and its one evaluator. Everything here is immutable and valid by construction. */
@NullMarked
package dev.ontime.model;

import org.jspecify.annotations.NullMarked;
