package dev.ontime.solver.timefold;

import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Goal;
import dev.ontime.solver.timefold.binding.Tail;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A random move for jobs with due dates, where a move to just any position nearly always fails. A job, or a run of one family, goes
 * to about the time at which it starts now or to some time before it is due, and often next to its family. Jobs from there may take
 * its old place. If the goal counts tardy jobs, an earlier job may instead make room by going last.
 */
final class DueDateMove {
    /** A job joins its family if that is within so many positions of the target. */
    private static final int REACH = 12;

    private static final int LONGEST_MIXED_RUN = 3;

    private final Random random;
    private final AnyMachine giver;
    private final AnyMachine taker;
    private final List<Task> left;
    private final List<Task> taken;

    DueDateMove(List<AnyMachine> machines, Random random) {
        this.random = random;
        giver = machines.get(random.nextInt(machines.size()));
        taker = random.nextInt(4) == 0 ? giver : machines.get(random.nextInt(machines.size()));
        left = new ArrayList<>(giver.tasks);
        taken = taker.equals(giver) ? left : new ArrayList<>(taker.tasks);
        if (!left.isEmpty()) {
            move(random.nextInt(left.size()));
        }
    }

    private void move(int chosen) {
        int job = left.get(chosen).getNumber();
        int first = chosen;
        if (random.nextInt(3) == 0) {
            while (first > 0 && isOfFamily(giver, left.get(first - 1), job)) {
                first--;
            }
        }
        int end = endOfRun(giver, left, chosen);
        if (!taker.mayTake(giver, first, end - first)) {
            return;
        }
        double load = targetLoad(job, first);
        List<Task> run = cut(left, first, end);
        int place = nearFamily(job, positionAt(load) + (int) Math.round(2 * random.nextGaussian()));
        int choice = random.nextInt(3);
        if (choice == 0 && place < taken.size() && !taker.equals(giver)) {
            int otherEnd = endOfRun(taker, taken, place);
            if (giver.mayTake(taker, place, otherEnd - place)) {
                left.addAll(first, cut(taken, place, otherEnd));
            }
        }
        taken.addAll(place, run);
        if (choice == 1 && place > 0 && taker.type().instance().goal() == Goal.TARDY_JOBS) {
            taken.add(taken.remove(random.nextInt(place)));
        }
    }

    private static List<Task> cut(List<Task> tasks, int from, int to) {
        List<Task> run = List.copyOf(tasks.subList(from, to));
        tasks.subList(from, to).clear();
        return run;
    }

    /** The end of one job, of a few jobs, or of the rest of its family's run. */
    private int endOfRun(AnyMachine machine, List<Task> tasks, int first) {
        int kind = random.nextInt(6);
        int end = kind == 0 ? Math.min(tasks.size(), first + 2 + random.nextInt(LONGEST_MIXED_RUN - 1)) : first + 1;
        while ((kind == 1 || kind == 2)
                && end < tasks.size()
                && isOfFamily(machine, tasks.get(end), tasks.get(first).getNumber())) {
            end++;
        }
        return end;
    }

    /** Jobs are of one family if they share a row of the machine's setups. Without setups there are no families. */
    private static boolean isOfFamily(AnyMachine machine, Task task, int job) {
        var times = machine.type().times();
        return times.setups().rows() > 1 && times.setupRow(task.getNumber()) == times.setupRow(job);
    }

    /** The load that the taker should have done before the job. */
    private double targetLoad(int job, int position) {
        MachineType type = taker.type();
        if (random.nextInt(3) == 0) {
            double latest = type.times().window(type.instance().dueDateOf(job)) - type.mean(job);
            return latest * Math.sqrt(random.nextDouble());
        }
        double load = 0;
        for (int at = 0; at < position; at++) {
            load += arcInto(giver, left, at);
        }
        return type.times().window(giver.type().times().endOf(load));
    }

    private int positionAt(double load) {
        int position = 0;
        for (double done = 0; position < taken.size() && done < load; position++) {
            done += arcInto(taker, taken, position);
        }
        return position;
    }

    private static double arcInto(AnyMachine machine, List<Task> tasks, int position) {
        MachineType type = machine.type();
        double arc = type.arc(
                position == 0 ? type.depot() : tasks.get(position - 1).getNumber(),
                tasks.get(position).getNumber());
        return Double.isFinite(arc) ? arc : 0;
    }

    /** Half the time, a position beside the nearest job of the same family. Otherwise this one, within the list. */
    private int nearFamily(int job, int position) {
        int place = Math.max(0, Math.min(position, taken.size()));
        for (int step = random.nextBoolean() ? 0 : 2 * REACH; step < 2 * REACH; step++) {
            int at = step % 2 == 0 ? place + step / 2 : place - 1 - step / 2;
            if (at >= 0 && at < taken.size() && isOfFamily(taker, taken.get(at), job)) {
                return at + random.nextInt(2);
            }
        }
        return place;
    }

    /** The lists of the giver and, if it is another machine, of the taker. */
    List<Tail> tails() {
        return Stream.of(giver, taker)
                .distinct()
                .map(machine -> ListVariable.of(machine).tail(machine, 0, machine.equals(giver) ? left : taken))
                .toList();
    }
}
