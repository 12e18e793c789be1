/** Rows and cells of CSV files and workbooks, and the times in them. Not a supported API. */
@NullMarked
package dev.ontime.io.sheet;

import org.jspecify.annotations.NullMarked;
