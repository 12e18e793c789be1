/** The test of the contract that every solver must keep, for use in a solver's own build. It needs no test framework. */
@NullMarked
package dev.ontime.testkit;

import org.jspecify.annotations.NullMarked;
