/**
 * Methods for few families on long machines, where a machine's setups follow from the set of families that it visits. A
 * <i>batch</i> is the jobs of one family on one machine, and a <i>walk</i> is the order in which a machine visits its
 * families.
 */
@NullMarked
package dev.ontime.engine.families;

import org.jspecify.annotations.NullMarked;
