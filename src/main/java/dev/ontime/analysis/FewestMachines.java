package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the fewest machines that reach a service level. A machine may stay idle, so more machines never lower the best chance.
 * Short solves find a number that suffices and bisect downwards from it. A long solve then tries to rule out one machine fewer,
 * and what is left of the budget improves the schedule. Machines that are listed are taken from the front of the list.
 */
final class FewestMachines {
    private static final double SHORT_SHARE = 0.03;
    private static final double LONG_SHARE = 0.85;

    private final Instance instance;
    private final QuoteDates dates;
    private final Target target;
    private final Attempts attempts;
    private final boolean isList;

    /** The most machines that can help: all that are listed, or else one for each job. */
    private final int most;

    /** The most machines that are proven too few. */
    private int ruledOut;

    /** The most machines with which a solve missed the level, with or without a proof. */
    private int missed;

    /** Whether the solver cannot minimise the risk, so that the makespan has to stand in for it. */
    private boolean usesMakespan;

    FewestMachines(Instance given, Target target, Attempts attempts) {
        if (!given.hasDueDate()) {
            throw new InvalidInputException(
                    "The due date is missing, and the fewest machines depend on it; set dueDate.");
        }
        instance = given.goal() == Goal.RISK
                ? given
                : given.toBuilder().goal(Goal.RISK).build();
        this.target = target;
        this.attempts = attempts;
        dates = new QuoteDates(instance);
        isList = isList(instance);
        most = isList ? instance.machines() : instance.jobCount();
        // The first machines of a list are too few as long as some job may run on none of them.
        for (int job = 0; job < instance.jobCount(); job++) {
            int first = 0;
            while (!instance.timesOn(first).allows(job)) {
                first++;
            }
            ruledOut = Math.max(ruledOut, first);
        }
        missed = ruledOut;
        usesMakespan = !attempts.supports(Goal.RISK) && CertainTimes.applies(instance, attempts);
    }

    Answer find() {
        Result first = increaseUntilEnough();
        if (!target.isMetBy(first)) {
            return Answer.of(first, target, ruledOut == most);
        }
        Reduction reduction = new Reduction(first);
        attempts.untilOutOfMemory(reduction::search);
        return reduction.answer();
    }

    /** The part of the search that begins once there is something to promise. */
    private final class Reduction {
        /** Reaches the level, on the fewest machines so far. Some of its instance's machines may not be needed. */
        private Evaluation incumbent;

        /** The run that ended with the incumbent, if it was for the same machines. */
        private Optional<Result> solved;

        Reduction(Result first) {
            incumbent = first.best().orElseThrow();
            solved = Optional.of(first);
        }

        void search() {
            while (needed() - 1 > ruledOut && !attempts.isOver()) {
                boolean isProof = needed() - 1 <= missed;
                Result fewer = isProof
                        ? decide(needed() - 1, "to prove that " + needed() + " is the fewest", LONG_SHARE)
                        : decide((missed + needed()) / 2, "a short search for fewer than " + needed(), SHORT_SHARE);
                adopt(fewer);
                if (isProof && !target.isMetBy(fewer)) {
                    break;
                }
            }
            if (needed() < incumbent.instance().machines()) {
                incumbent = fitted(incumbent.schedule(), on(needed())).orElseThrow();
                solved = Optional.empty();
            }
            if (instance.isCertain() && (usesMakespan || attempts.isOver())) {
                adopt(CertainTimes.onTime(incumbent));
            } else if (!attempts.isOver()) {
                String purpose = "the best schedule for " + machinesInWords(needed()) + ", the fewest found";
                adopt(solve(purpose, incumbent.instance(), Optional.of(incumbent), 1, progress -> false));
            }
        }

        /** A solver with constraints of its own may end without the schedule that it started from, so the result is checked. */
        private void adopt(Result result) {
            if (target.isMetBy(result)) {
                incumbent = result.best().orElseThrow();
                solved = Optional.of(result);
            }
        }

        private int needed() {
            return neededBy(incumbent.schedule(), instance);
        }

        Answer answer() {
            boolean proven = ruledOut >= incumbent.instance().machines() - 1;
            return solved.map(result -> Answer.of(result, target, proven))
                    .orElseGet(() -> Answer.unsolved(incumbent, proven));
        }
    }

    /** Begins with the machines that the mean processing times alone need, and adds more in ever larger steps. */
    private Result increaseUntilEnough() {
        double window = Math.max(dates.clock().timeAt(instance.dueDate()), Double.MIN_NORMAL);
        int machines = (int) Math.max(ruledOut + 1, Math.min(most, Math.ceil(dates.leastProcessing() / window)));
        double step = 0.5;
        while (machines < most && !attempts.isOver()) {
            double before = attempts.shareLeft();
            Result result = decide(machines, "a short search for a number that is enough", SHORT_SHARE);
            if (target.isMetBy(result) || attempts.isOutOfMemory()) {
                return result;
            }
            // On a large instance even a short solve takes much of the budget. The steps then more than double, so that
            // the
            // last solve which the budget allows has all machines.
            double solvesLeft = attempts.shareLeft() / (before - attempts.shareLeft());
            step *= Math.max(2, Math.pow((most - machines) / step, 1 / Math.max(1, solvesLeft)));
            machines = (int) Math.min(most, machines + Math.rint(step));
        }
        return decide(most, "the most that can help", LONG_SHARE);
    }

    /** Solves until it is known whether this many machines reach the level. */
    private Result decide(int machines, String why, double share) {
        Instance trial = on(machines);
        Result result = solve(
                "whether the level can be reached on " + machinesInWords(machines) + ", " + why,
                trial,
                attempts.start().flatMap(start -> fitted(start, trial)),
                share,
                progress -> progress.best().isPresent() && target.isDecidedBy(progress));
        if (target.isMetBy(result)) {
            missed = Math.min(missed, neededBy(result.best().orElseThrow().schedule(), instance) - 1);
        } else {
            missed = Math.max(missed, machines);
            ruledOut = target.isRuledOutBy(result) ? Math.max(ruledOut, machines) : ruledOut;
        }
        return result;
    }

    /**
     * Even with certain times this minimises the risk if it can, because deciding one date is easier than finding the least
     * makespan. A solver may lack that goal, or have an option that rules it out.
     */
    private Result solve(
            String purpose, Instance trial, Optional<Evaluation> start, double share, Predicate<Progress> isEnough) {
        if (!usesMakespan) {
            try {
                return attempts.solve(purpose, trial, start, share, isEnough);
            } catch (InvalidInputException refusal) {
                Attempts.rethrowUnlessRefusal(refusal);
                if (!CertainTimes.applies(instance, attempts)) {
                    throw refusal;
                }
                usesMakespan = true;
            }
        }
        try {
            return new CertainTimes(dates, target, attempts, new DateBound(dates, target))
                    .decideDueDate(purpose, trial, start, share);
        } catch (InvalidInputException refusal) {
            Attempts.rethrowUnlessRefusal(refusal);
            if (trial.machines() > 1 || most == 1) {
                throw refusal;
            }
            // A method for parallel machines may refuse a single one, which the user did not ask for. That stays
            // undecided.
            return Solvers.run(trial, Settings.defaults(), run -> {});
        }
    }

    private static String machinesInWords(int count) {
        return count + (count == 1 ? " machine" : " machines");
    }

    /** Machines that were given as a count are also treated as a list if any job names one, since they then differ. */
    private static boolean isList(Instance instance) {
        return instance.hasNamedMachines()
                || instance.jobs().stream()
                        .anyMatch(job ->
                                job.machines().isPresent() || !job.ownTimes().isEmpty());
    }

    /** How many machines a schedule needs. In a list, the idle ones before the last busy one count too. */
    static int neededBy(Schedule schedule, Instance instance) {
        IntStream busy =
                IntStream.range(0, schedule.machines()).filter(machine -> schedule.sequence(machine).length > 0);
        return isList(instance) ? busy.max().orElse(0) + 1 : (int) busy.count();
    }

    /** The schedule on the trial's machines; empty if it needs more. */
    private Optional<Evaluation> fitted(Schedule schedule, Instance trial) {
        if (neededBy(schedule, instance) > trial.machines()) {
            return Optional.empty();
        }
        int[][] kept = Arrays.stream(schedule.sequences())
                .filter(jobs -> isList || jobs.length > 0)
                .limit(trial.machines())
                .toArray(int[][]::new);
        return Optional.of(Evaluation.of(trial, Schedule.of(trial, kept)));
    }

    private Instance on(int machines) {
        if (machines == instance.machines()) {
            return instance;
        }
        return isList
                ? instance.onFirstMachines(machines).orElseThrow()
                : instance.toBuilder().machines(machines).build();
    }
}
