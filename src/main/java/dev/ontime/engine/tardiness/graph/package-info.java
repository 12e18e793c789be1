/** A relaxation of the paths of one machine type as an acyclic graph of jobs and end times, and the bounds that follow from it. */
@NullMarked
package dev.ontime.engine.tardiness.graph;

import org.jspecify.annotations.NullMarked;
