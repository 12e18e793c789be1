/** How objectives are compared, which runs, gates and reports share. It is not a supported API. */
@NullMarked
package dev.ontime.model.scale;

import org.jspecify.annotations.NullMarked;
