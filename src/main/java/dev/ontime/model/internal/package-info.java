/** The arithmetic that the model's evaluator shares with the engine. It is not a supported API. */
@NullMarked
package dev.ontime.model.internal;

import org.jspecify.annotations.NullMarked;
