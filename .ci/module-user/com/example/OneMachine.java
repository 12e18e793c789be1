package com.example;

import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.stream.IntStream;

public final class OneMachine implements Solver {
    @Override
    public String name() {
        return "one-machine";
    }

    @Override
    public String description() {
        return "Runs every job on the first machine.";
    }

    @Override
    public void solve(Instance instance, Run run) {
        run.offer(Schedule.of(instance, IntStream.range(0, instance.jobCount()).toArray()));
    }
}
