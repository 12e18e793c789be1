/** The library's front door. */
@NullMarked
package dev.ontime;

import org.jspecify.annotations.NullMarked;
