package dev.ontime.cli;

import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.PlainText;
import dev.ontime.io.internal.Shifts;
import dev.ontime.io.internal.TimeCells;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.io.internal.TimeWords;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A schedule as a table for people: a row for each machine, with its jobs wrapped in the last column. */
final class MachineTable {
    private record Row(List<String> cells, List<String> jobs) {}

    private MachineTable() {}

    static String of(Evaluation schedule, TimeScale scale) {
        List<Row> rows = rows(schedule, scale);
        List<String> leads = TextColumns.align(
                rows.stream().map(Row::cells).toList(), schedule.instance().hasNamedMachines() ? 1 : 0);
        StringBuilder table = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            table.append(Lines.hanging(leads.get(row) + "  ", rows.get(row).jobs()));
        }
        return table.toString();
    }

    /** Idle machines in a row share a line, unless they have names. */
    private static List<Row> rows(Evaluation schedule, TimeScale scale) {
        List<MachinePlan> machines = schedule.machines();
        boolean named = schedule.instance().hasNamedMachines();
        List<String> headings = new ArrayList<>(List.of("Machine", "Load", "Setups", "Spread"));
        List<List<String>> columns = new ArrayList<>(List.of(
                whenBusy(machines, MachinePlan::mean, scale),
                whenBusy(machines, MachinePlan::setupTime, scale),
                whenBusy(machines, MachinePlan::stdDev, scale)));
        TimeWords words = TimeWords.within(schedule, scale);
        for (Shifts.MomentColumn moments : Shifts.columns(schedule, scale)) {
            headings.add(moments.heading());
            columns.add(
                    scale.isOnClock() ? onClock(machines, moments, words) : figures(machines, moments.time(), scale));
        }
        Chances.heading(schedule.instance()).ifPresent(heading -> {
            headings.add(heading);
            columns.add(machines.stream().map(Chances::cell).toList());
        });
        List<Row> rows = new ArrayList<>(List.of(new Row(headings, List.of("Jobs in order"))));
        int first = 0;
        for (int i = 0; i < machines.size(); i++) {
            MachinePlan machine = machines.get(i);
            boolean isIdle = machine.jobs().isEmpty();
            if (isIdle
                    && !named
                    && i + 1 < machines.size()
                    && machines.get(i + 1).jobs().isEmpty()) {
                continue;
            }
            String name = PlainText.of(machine.machine().id());
            List<String> cells = new ArrayList<>(List.of(first == i ? name : (first + 1) + "-" + name));
            for (List<String> column : columns) {
                cells.add(column.get(i));
            }
            rows.add(new Row(cells, isIdle ? List.of("(idle)") : ids(machine.jobs())));
            first = i + 1;
        }
        return rows;
    }

    private static List<String> whenBusy(
            List<MachinePlan> machines, ToDoubleFunction<MachinePlan> time, TimeScale scale) {
        return figures(machines, plan -> plan.jobs().isEmpty() ? Double.NaN : time.applyAsDouble(plan), scale);
    }

    private static List<String> onClock(List<MachinePlan> machines, Shifts.MomentColumn column, TimeWords words) {
        return machines.stream()
                .map(plan -> Double.isNaN(column.time().applyAsDouble(plan))
                        ? TimeCells.NOTHING
                        : column.onClock(plan, words))
                .toList();
    }

    private static List<String> figures(
            List<MachinePlan> machines, ToDoubleFunction<MachinePlan> time, TimeScale scale) {
        return TimeCells.of(machines.stream().mapToDouble(time).toArray(), scale);
    }

    private static List<String> ids(List<Job> jobs) {
        List<String> words = new ArrayList<>();
        for (Job job : jobs) {
            String id = PlainText.of(job.id());
            boolean isLast = words.size() == jobs.size() - 1;
            words.add((id.contains(",") ? '"' + id + '"' : id) + (isLast ? "" : ","));
        }
        return words;
    }
}
