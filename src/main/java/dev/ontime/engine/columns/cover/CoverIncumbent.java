package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.core.ErrorBudget;
import java.util.function.ObjDoubleConsumer;

/**
 * Holds the <i>target</i>: the risk that a cover must stay below to be of interest. All threads of a search share it
 * and prune against it. Each cover that is found lowers the target to just below its own risk.
 */
public final class CoverIncumbent {
    private final ObjDoubleConsumer<Columns> listener;
    private volatile double target;

    /** The listener receives each improving cover and its risk. */
    public CoverIncumbent(double target, ObjDoubleConsumer<Columns> listener) {
        this.target = target;
        this.listener = listener;
    }

    public double target() {
        return target;
    }

    public synchronized void lowerTo(double risk) {
        target = Math.min(target, risk);
    }

    synchronized void offer(Columns paths, double risk) {
        if (risk < target) {
            target = ErrorBudget.toBeat(risk);
            listener.accept(paths, risk);
        }
    }
}
