package dev.ontime.solver.cpsat;

import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Break;
import java.util.ArrayList;
import java.util.List;

/** A break on the clock, with the working time that the machine has before it. */
record Pause(double workedBefore, double from, double to) {

    /** A type's breaks in order, as far as a load of this length can reach them. */
    static List<Pause> within(MachineType type, double load) {
        List<Pause> pauses = new ArrayList<>();
        double worked = 0;
        double resumed = type.times().readyTime();
        for (Break pause : type.times().breaks()) {
            worked += pause.from() - resumed;
            resumed = pause.to();
            if (worked >= load) {
                break;
            }
            pauses.add(new Pause(worked, pause.from(), pause.to()));
        }
        return pauses;
    }
}
