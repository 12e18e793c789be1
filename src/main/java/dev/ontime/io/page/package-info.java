/** Pages, tables and charts, as HTML, SVG and Markdown. Not a supported API. */
@NullMarked
package dev.ontime.io.page;

import org.jspecify.annotations.NullMarked;
