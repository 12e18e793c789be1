/** Decides whether any schedule avoids all forbidden steps, with searches that find one and proofs that none exists. */
@NullMarked
package dev.ontime.engine.feasibility;

import org.jspecify.annotations.NullMarked;
