package dev.ontime.analysis;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.solver.Result;

/**
 * A machine may stay idle, so more machines never lower the best chance. Quick solves find a number that suffices. The
 * rest of the time goes to one machine fewer, until that is ruled out, and then to the best schedule.
 */
final class FewestMachines {
    private static final double QUICK_SHARE = 0.03;
    private static final double PROOF_SHARE = 0.85;

    private final Instance instance;
    private final Target target;
    private final Attempts attempts;

    /** The most machines that are proven too few. */
    private int ruledOut;

    /** The most machines with which a quick solve fell short. */
    private int fellShort;

    FewestMachines(Instance instance, Target target, Attempts attempts) {
        this.instance = instance;
        this.target = target;
        this.attempts = attempts;
    }

    Answer find() {
        Result enough = firstThatSuffices();
        if (!target.isMetBy(enough)) {
            return Answer.of(enough, target, ruledOut == instance.jobCount());
        }
        while (busy(enough) - 1 > ruledOut && !attempts.isOver()) {
            boolean isLast = busy(enough) - 1 <= fellShort;
            Result fewer = isLast
                    ? attempt(busy(enough) - 1, PROOF_SHARE)
                    : attempt((fellShort + busy(enough)) / 2, QUICK_SHARE);
            if (target.isMetBy(fewer)) {
                enough = fewer;
            } else if (isLast) {
                break;
            }
        }
        Result best = attempts.solve(on(busy(enough)), enough.best(), 1, progress -> false);
        return Answer.of(best, target, ruledOut >= busy(enough) - 1);
    }

    /** Takes ever longer steps up from what the means alone need. One machine for each job is the most that can help. */
    private Result firstThatSuffices() {
        int jobs = instance.jobCount();
        double needed =
                Math.ceil(instance.jobs().stream().mapToDouble(Job::mean).sum()
                        / Math.max(instance.dueDate(), Double.MIN_NORMAL));
        int machines = (int) Math.max(1, Math.min(jobs, needed));
        for (int step = 1; machines < jobs; step *= 2) {
            Result result = attempt(machines, QUICK_SHARE);
            if (target.isMetBy(result)) {
                return result;
            }
            machines = Math.min(jobs, machines + step);
        }
        return attempt(jobs, PROOF_SHARE);
    }

    private Result attempt(int machines, double share) {
        Instance trial = on(machines);
        Result result = attempts.solve(
                trial,
                attempts.start(trial),
                share,
                progress -> progress.best().isPresent() && target.isDecidedBy(progress));
        fellShort = target.isMetBy(result) ? Math.min(fellShort, busy(result) - 1) : Math.max(fellShort, machines);
        ruledOut = target.isRuledOutBy(result) ? Math.max(ruledOut, machines) : ruledOut;
        return result;
    }

    private static int busy(Result result) {
        return (int) result.machines().stream()
                .filter(machine -> !machine.jobs().isEmpty())
                .count();
    }

    private Instance on(int machines) {
        return instance.toBuilder().machines(machines).build();
    }
}
