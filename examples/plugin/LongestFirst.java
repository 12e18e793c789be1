package com.example;

import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public final class LongestFirst implements Solver {
    private static final Option<Double> PADDING =
            Option.number("padding", 1, 0, 10, "Standard deviations added to each job's mean.");

    @Override
    public String name() {
        return "longest-first";
    }

    @Override
    public String description() {
        return "Gives the longest job left to the lightest machine. No bound.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PADDING);
    }

    @Override
    public void solve(Instance instance, Run run) {
        double padding = run.option(PADDING);
        double[] loads = new double[instance.machines()];
        List<List<String>> machines = new ArrayList<>();
        for (int machine = 0; machine < loads.length; machine++) {
            machines.add(new ArrayList<>());
        }
        var jobs = new ArrayList<>(instance.jobs());
        jobs.sort(Comparator.comparingDouble(job -> -job.mean() - padding * job.stdDev()));
        for (var job : jobs) {
            int lightest = 0;
            for (int machine = 1; machine < loads.length; machine++) {
                lightest = loads[machine] < loads[lightest] ? machine : lightest;
            }
            loads[lightest] += job.mean() + padding * job.stdDev();
            machines.get(lightest).add(job.id());
        }
        run.offer(Schedule.ofIds(instance, machines));
    }
}
