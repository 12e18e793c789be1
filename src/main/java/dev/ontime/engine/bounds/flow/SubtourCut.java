package dev.ontime.engine.bounds.flow;

import java.util.Arrays;

/**
 * A generalised subtour elimination constraint for one layer and one set of jobs. The number of arcs within the set is
 * at most the number of visits to its members other than one chosen member, the <i>anchor</i>.
 *
 * <p>Every schedule satisfies it. Paths have no cycle among jobs, so if any member is visited in the layer, there are
 * fewer arcs within the set than visited members. Leaving out the anchor removes at most one visit.
 */
final class SubtourCut {
    final int[] members;
    final int anchor;

    /** Its Lagrange multiplier, which is never negative. */
    double multiplier;

    /** The members must be in increasing order. */
    SubtourCut(int[] members, int anchor) {
        this.members = members;
        this.anchor = anchor;
    }

    boolean isSameAs(SubtourCut other) {
        return anchor == other.anchor && Arrays.equals(members, other.members);
    }
}
