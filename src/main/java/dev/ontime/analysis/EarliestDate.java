package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * Moves the due date to where the best schedule just reaches the level, solves there, and repeats until no schedule does
 * better. No schedule's chance rises as the date falls, so a date that is ruled out takes all earlier ones with it. If that
 * proof does not finish, solves at earlier dates rule out as much as they can.
 */
final class EarliestDate {
    /** Quick solves bring the date near, so that the long one is not spent on a wrong date. */
    private static final double[] QUICK_SHARES = {0.01, 0.04, 0.1};

    /** The first of them is repeated while it divides the risk by this much, since the date is then still far off. */
    private static final double FAR_OFF = 3;

    /** The long solve starts over at an earlier date once it has divided the risk by this much. */
    private static final double WRONG_DATE = 30;

    /** A bound within this share of a machine's load is not worth taking time from the proof. */
    private static final double TIGHT = 0.003;

    // The shares of the limit that are kept for a loose bound. With shifts or skew, the long solve's bound is of no
    // use.
    private static final double RESERVE = 0.12;
    private static final double RESERVE_FOR_PROBES = 0.25;

    private static final int MOST_PROBES = 10;
    private static final double PROBE_SHARE = 0.4;

    private final QuoteDates dates;
    private final Target target;
    private final Attempts attempts;
    private final DateBound bound;

    /** The schedule with the earliest promise, scored at that date. */
    private Evaluation best;

    /** The last solve at or just before the promised date of its time. */
    private Optional<Result> last = Optional.empty();

    private EarliestDate(QuoteDates dates, Target target, Attempts attempts, Evaluation first) {
        this.dates = dates;
        this.target = target;
        this.attempts = attempts;
        bound = new DateBound(dates, target);
        best = Evaluation.of(dates.at(target.dateFor(first)), first.schedule());
        attempts.note(date(), 0);
    }

    static Answer find(Instance instance, Target target, Attempts attempts) {
        QuoteDates dates = new QuoteDates(instance);
        Optional<Evaluation> first = attempts.start()
                .filter(start -> FewestMachines.neededBy(start, instance) <= instance.machines())
                .map(start -> Evaluation.of(instance, start));
        if (first.isEmpty()) {
            Result result = attempts.solve(
                    dates.at(dates.balanced()),
                    first,
                    1,
                    progress -> progress.best().isPresent());
            if (result.best().isEmpty()) {
                return outOfReach(dates, target, attempts, result);
            }
            first = result.best();
        }
        if (!target.isEverMetBy(first.get())) {
            // Its shifts are too short for this schedule at any date. If another does better, it does so at the
            // horizon.
            Result result = attempts.solve(
                    dates.at(Math.min(dates.horizon(), Limits.MAX_TIME)),
                    first,
                    1,
                    progress -> progress.best().filter(target::isEverMetBy).isPresent());
            first = result.best().filter(target::isEverMetBy);
            if (first.isEmpty()) {
                return outOfReach(dates, target, attempts, result);
            }
        }
        return new EarliestDate(dates, target, attempts, first.get()).closeIn();
    }

    private static Answer outOfReach(QuoteDates dates, Target target, Attempts attempts, Result result) {
        DateBound bound = new DateBound(dates, target);
        bound.learnFrom(result);
        double horizon = dates.horizon();
        if (!result.infeasible() && !bound.rulesOut(horizon)) {
            bound.raiseWithoutSearch(horizon, horizon - dates.firstReadyTime(), attempts);
        }
        boolean proven = result.infeasible() || bound.rulesOut(horizon);
        return Answer.of(result, target, proven).noEarlierThan(proven ? Double.POSITIVE_INFINITY : bound.date());
    }

    /** Without variance the earliest date is the least makespan, for which the solver may have a method of its own. */
    private void minimiseMakespan() {
        bound.raiseWithoutSearch(date(), QuoteDates.span(best), attempts);
        if (isOpen()) {
            Predicate<Progress> noting = progress -> {
                progress.objectiveBound().ifPresent(least -> bound.ruleOut(Math.nextDown(least)));
                progress.best().ifPresent(this::adopt);
                return isProven();
            };
            Instance shortest = dates.instance().toBuilder().goal(Goal.MAKESPAN).build();
            // A solver with constraints of its own may drop the starting schedule and find no other.
            attempts.solve(shortest, Optional.of(best), 1, noting).best().ifPresent(this::adopt);
        }
    }

    private Answer closeIn() {
        boolean direct = dates.instance().isCertain()
                && Solvers.named(attempts.solver()).supportedGoals().contains(Goal.MAKESPAN);
        if (direct) {
            minimiseMakespan();
        }
        for (int round = 0; round < QUICK_SHARES.length && isOpen(); round++) {
            boolean again = true;
            while (again) {
                again = improve(QUICK_SHARES[round], progress -> false) && round == 0 && isFarOff() && isOpen();
            }
        }
        if (!isProven() && !direct) {
            bound.raiseWithoutSearch(date(), QuoteDates.span(best), attempts);
        }
        double reserve = !isWorthProbing(TIGHT) ? 0 : bound.canCarryBack(date()) ? RESERVE : RESERVE_FOR_PROBES;
        boolean moved = true;
        while (moved && isOpen() && attempts.shareLeft() > 1.1 * reserve) {
            moved = improve(1 - reserve / attempts.shareLeft(), this::showsWrongDate);
        }
        probeEarlierDates();
        return answer();
    }

    private boolean showsWrongDate(Progress progress) {
        return progress.best()
                .filter(found -> WRONG_DATE * found.risk() < target.risk())
                .isPresent();
    }

    private boolean isFarOff() {
        return attempts.shareLeft() > 0.7 && -FAR_OFF * last.orElseThrow().logServiceLevel() < target.risk();
    }

    /** Solves at the date that decides whether the promise is the earliest. Returns whether it found an earlier one. */
    private boolean improve(double share, Predicate<Progress> enough) {
        Result result = attempts.solve(dates.at(decidingDate()), Optional.of(best), share, enough);
        last = Optional.of(result);
        if (isSettledBy(result)) {
            bound.ruleOut(result.instance().dueDate());
            return false;
        }
        return learnFrom(result);
    }

    /**
     * If every schedule's risk falls steadily with the date, a proof that none clearly passes the level at this date shows
     * that none reaches it earlier, up to the rounding that every proof allows.
     */
    private boolean isSettledBy(Result result) {
        if (!isSteady() || result.status() != Status.OPTIMAL) {
            return false;
        }
        return result.instance().dueDate() < date()
                ? !target.isMetBy(result)
                : !target.isPassedBy(result.best().orElseThrow());
    }

    /** After the end of a shift, a schedule may stay just at the level for any length of time. */
    private boolean isSteady() {
        return !dates.hasShiftEndBefore(date()) && target.isAboveRounding();
    }

    private double decidingDate() {
        if (!isSteady()) {
            // Only a bound clearly above the level will do, so this goes back until the known schedule is clearly
            // short.
            double clearlyShort = Target.lastDateWithRiskAbove(target.clearlyShortRisk(), best);
            return Math.min(dates.justBefore(best), Math.max(clearlyShort, QuoteDates.earliestAlike(best)));
        }
        // Where a machine without variance sets the date, the chance jumps there, so the question is asked before it.
        return target.isPassedBy(best) ? dates.justBefore(best) : date();
    }

    /**
     * The first probe aims where the known schedule's risk, less the last gap, is that of the level. The others halve what
     * is left between the bound and the earliest date that a probe could not decide.
     */
    private void probeEarlierDates() {
        double gap = last.map(Result::gap).orElse(OptionalDouble.empty()).orElse(1);
        double aim = Target.lastDateWithRiskAbove(target.clearlyShortRisk() / (1 - gap), best);
        double undecided = date();
        for (int probe = 0; probe < MOST_PROBES && isOpen() && isWorthProbing(0); probe++) {
            undecided = Math.min(undecided, decidingDate());
            double date = aim > bound.date() && aim < undecided ? aim : (bound.date() + undecided) / 2;
            if (date <= bound.date() || date >= undecided) {
                return;
            }
            double share = PROBE_SHARE * Math.min(1, RESERVE_FOR_PROBES / attempts.shareLeft());
            learnFrom(attempts.solve(dates.at(date), Optional.of(best), share, target::isDecidedBy));
            undecided = bound.rulesOut(date) ? undecided : date;
        }
    }

    private boolean isWorthProbing(double looseness) {
        return last.filter(result -> result.logBound().isPresent()).isPresent()
                && date() - bound.date() > looseness * QuoteDates.span(best);
    }

    /** Returns whether the result has a schedule that can be promised earlier. */
    private boolean learnFrom(Result result) {
        bound.learnFrom(result);
        return adopt(result.best().orElse(best));
    }

    private boolean adopt(Evaluation found) {
        double date = target.isEverMetBy(found) ? target.dateFor(found) : date();
        boolean isEarlier = date < date();
        if (isEarlier) {
            best = Evaluation.of(dates.at(date), found.schedule());
        }
        attempts.note(date(), bound.date());
        return isEarlier;
    }

    private Answer answer() {
        attempts.note(date(), isProven() ? date() : bound.date());
        Optional<Result> solved = last.filter(result -> result.instance().dueDate() == date());
        if (isProven()) {
            // Other schedules may have a better chance at the proven date.
            Result result = solved.filter(known -> known.status() == Status.OPTIMAL)
                    .orElseGet(() -> attempts.solve(best.instance(), Optional.of(best), 1, progress -> false));
            return Answer.of(result, target, true).noEarlierThan(date());
        }
        return solved.map(result -> Answer.of(result, target, false))
                .orElseGet(() -> Answer.unproven(best))
                .noEarlierThan(Math.min(date(), bound.date()));
    }

    private boolean isProven() {
        return date() == 0 || bound.rulesOut(decidingDate());
    }

    private boolean isOpen() {
        return !isProven() && !attempts.isOver();
    }

    private double date() {
        return best.instance().dueDate();
    }
}
