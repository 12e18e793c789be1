/**
 * The pricing problem of column generation: finding, bounding and enumerating the paths of least reduced cost.
 *
 * <p>A path's <i>net cost</i> is its risk minus the duals of its jobs, and its reduced cost is its net cost minus the
 * dual of its machine type. The searches here compare net costs with a <i>threshold</i>, which is the machine type's
 * dual plus the limit on reduced cost.
 */
@NullMarked
package dev.ontime.engine.columns.pricing;

import org.jspecify.annotations.NullMarked;
