/**
 * The methods of the portfolio. {@link dev.ontime.engine.methods.Methods} lists them for each goal. Each is a thin layer that says
 * when an algorithm from another package applies, and cuts it into steps.
 */
@NullMarked
package dev.ontime.engine.methods;

import org.jspecify.annotations.NullMarked;
