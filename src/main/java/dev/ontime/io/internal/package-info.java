/** What every reader and writer shares. Not for users: it may change in any release. */
@NullMarked
package dev.ontime.io.internal;

import org.jspecify.annotations.NullMarked;
