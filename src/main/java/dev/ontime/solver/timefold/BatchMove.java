package dev.ontime.solver.timefold;

import dev.ontime.engine.families.Families;
import dev.ontime.solver.timefold.binding.Tail;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A random move that keeps batches together, where a batch is a run of jobs of one family. A batch or a single job
 * moves next to its family on another machine, or between two batches if the family is not there. Half the time another
 * batch or job moves the opposite way. Single jobs of families that both machines have then balance the processing
 * times, since moving those costs no changeover.
 */
final class BatchMove {
    private static final int ATTEMPTS_TO_BALANCE = 12;

    private final Families families;
    private final Random random;
    private final Side giver;
    private final Side taker;

    /** A machine, with the jobs that it will have. */
    private record Side(AnyMachine machine, List<Task> tasks) {
        Side(AnyMachine machine) {
            this(machine, new ArrayList<>(machine.tasks));
        }
    }

    BatchMove(List<AnyMachine> machines, Families families, Random random) {
        this.families = families;
        this.random = random;
        giver = new Side(machines.get(random.nextInt(machines.size())));
        AnyMachine other = machines.get(random.nextInt(machines.size()));
        taker = other.equals(giver.machine()) ? giver : new Side(other);
        double surplus = moveSome(giver, taker);
        if (!other.equals(giver.machine())) {
            balance(random.nextBoolean() ? surplus : surplus - moveSome(taker, giver));
        }
    }

    private double moveSome(Side from, Side to) {
        if (from.tasks().isEmpty()) {
            return 0;
        }
        int first = random.nextInt(from.tasks().size());
        int end = first + 1;
        if (random.nextBoolean()) {
            first = startOfBatch(from, first);
            while (end < from.tasks().size() && familyAt(from, end) == familyAt(from, first)) {
                end++;
            }
        }
        return move(from, first, end, to);
    }

    /** @param surplus the processing time that the taker has gained */
    private void balance(double surplus) {
        double left = surplus;
        for (int attempt = 0; attempt < ATTEMPTS_TO_BALANCE; attempt++) {
            Side from = left > 0 ? taker : giver;
            Side to = left > 0 ? giver : taker;
            if (!from.tasks().isEmpty()) {
                int at = random.nextInt(from.tasks().size());
                double processing =
                        from.machine().type().mean(from.tasks().get(at).getNumber());
                if (processing < 2 * Math.abs(left) && find(to, familyAt(from, at)) >= 0) {
                    left -= Math.copySign(move(from, at, at + 1, to), left);
                }
            }
        }
    }

    /** Returns the processing time that was moved, which is 0 if the machine may not run one of the jobs. */
    private double move(Side from, int first, int end, Side to) {
        List<Task> leaving = from.tasks().subList(first, end);
        double processing = 0;
        for (Task task : leaving) {
            if (!to.machine().type().allows(task.getNumber())) {
                return 0;
            }
            processing += from.machine().type().mean(task.getNumber());
        }
        int family = familyAt(from, first);
        List<Task> batch = List.copyOf(leaving);
        leaving.clear();
        int place = find(to, family);
        to.tasks()
                .addAll(
                        place >= 0
                                ? place
                                : startOfBatch(to, random.nextInt(to.tasks().size() + 1)),
                        batch);
        return processing;
    }

    private int find(Side side, int family) {
        for (int at = 0; at < side.tasks().size(); at++) {
            if (familyAt(side, at) == family) {
                return at;
            }
        }
        return -1;
    }

    private int startOfBatch(Side side, int position) {
        int at = position;
        while (at > 0 && at < side.tasks().size() && familyAt(side, at - 1) == familyAt(side, at)) {
            at--;
        }
        return at;
    }

    private int familyAt(Side side, int position) {
        return families.of(side.tasks().get(position).getNumber());
    }

    /** The lists of the giver and, if it is another machine, of the taker. */
    List<Tail> tails() {
        return (taker.machine().equals(giver.machine()) ? Stream.of(giver) : Stream.of(giver, taker))
                .map(side -> ListVariable.of(side.machine()).tail(side.machine(), 0, side.tasks()))
                .toList();
    }
}
