package dev.ontime.engine.methods;

import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Turn;

/** A method that does all its work in one call. */
record OneStep(Fit fit, Runnable task, boolean runsAfterStop) implements Method {

    OneStep(Fit fit, Runnable task) {
        this(fit, task, false);
    }

    OneStep evenAfterStop() {
        return new OneStep(fit, task, true);
    }

    @Override
    public Outcome step(Turn turn) {
        task.run();
        return Outcome.DONE;
    }
}
