/** A planner's tables: jobs, setups, plans and logs. Not a supported API. */
@NullMarked
package dev.ontime.io.table;

import org.jspecify.annotations.NullMarked;
