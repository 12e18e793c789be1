/**
 * A lower bound for instances of hundreds to thousands of jobs. It relaxes a schedule to a network flow through one
 * copy of the setup graph for each machine type and band of standard deviation. See docs/method.md.
 */
@NullMarked
package dev.ontime.engine.bounds.flow;

import org.jspecify.annotations.NullMarked;
