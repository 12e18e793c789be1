/** Questions that are answered by solving or simulating. */
@NullMarked
package dev.ontime.analysis;

import org.jspecify.annotations.NullMarked;
