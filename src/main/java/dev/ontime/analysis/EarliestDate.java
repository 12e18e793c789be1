package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * Finds the earliest date that can be promised. A schedule's <i>promise</i> is the first date at which it reaches the service
 * level, and the incumbent is the schedule with the earliest promise so far.
 *
 * <p>The search minimises the risk at the incumbent's promise. A schedule with less risk there has an earlier promise, so the
 * search moves to that date and repeats, until a solve proves that no schedule does better. No chance rises as the date falls,
 * so ruling out one date rules out all earlier ones. If the proof does not finish, <i>probes</i> at earlier dates, which are
 * easier to rule out, raise the lower bound. With {@link CertainTimes}, one solve for the makespan replaces all of this.
 */
final class EarliestDate {
    /** The shares of the budget for short solves, which move the date close to the answer before the long solve begins. */
    private static final double[] SHORT_SHARES = {0.01, 0.04, 0.1};

    /** The shortest solve is repeated while it divides the risk by this much, since the date is then still far too late. */
    private static final double GAIN_TO_REPEAT = 3;

    /** Those repeats leave at least this share of the budget. */
    private static final double LEFT_AFTER_REPEATS = 0.7;

    /** The long solve restarts at an earlier date once it has divided the risk by this much. */
    private static final double GAIN_TO_RESTART = 30;

    /** If the lower bound is within this share of a machine's load of the promise, no budget is kept for probes. */
    private static final double TIGHT_BOUND = 0.003;

    /** The share of the budget that is kept for probes otherwise. */
    private static final double RESERVE = 0.12;

    /** The same with skewed times or a machine that stands still, where the long solve's bound says little about earlier dates. */
    private static final double LARGE_RESERVE = 0.25;

    /** A break that ends within this share of a machine's load before the promise counts as lasting until the promise. */
    private static final double NEAR_BREAK = 0.01;

    private static final int MOST_PROBES = 10;

    /** The share of the remaining reserve that one probe may use. */
    private static final double PROBE_SHARE = 0.4;

    private final QuoteDates dates;
    private final Target target;
    private final Attempts attempts;
    private final DateBound bound;

    /** Scored at its promise. */
    private Evaluation incumbent;

    /** The latest solve other than a probe. */
    private Optional<Result> lastSolve = Optional.empty();

    private EarliestDate(QuoteDates dates, Target target, Attempts attempts, DateBound bound, Evaluation first) {
        this.dates = dates;
        this.target = target;
        this.attempts = attempts;
        this.bound = bound;
        incumbent = Evaluation.of(dates.at(target.dateFor(first)), first.schedule());
        attempts.recordStep(promise(), bound.date());
    }

    static Answer find(Instance instance, Target target, Attempts attempts) {
        QuoteDates dates = new QuoteDates(instance);
        DateBound bound = new DateBound(dates, target);
        Optional<Evaluation> start = attempts.start()
                .filter(schedule -> FewestMachines.neededBy(schedule, instance) <= instance.machines())
                .map(schedule -> Evaluation.of(instance, schedule));
        return CertainTimes.applies(instance, attempts)
                ? byMakespan(dates, target, attempts, bound, start)
                : dateByDate(dates, target, attempts, bound, start);
    }

    private static Answer byMakespan(
            QuoteDates dates, Target target, Attempts attempts, DateBound bound, Optional<Evaluation> start) {
        CertainTimes certain = new CertainTimes(dates, target, attempts, bound);
        Result result = certain.minimiseMakespan(start);
        if (result.best().filter(target::isEverMetBy).isEmpty()) {
            bound.tryToRuleOutEveryDate(attempts);
            Instance shown = dates.at(result.best().isPresent() ? dates.horizonWithinLimit() : dates.balanced());
            return notReached(certain.asRisk(result, shown), target, bound);
        }
        EarliestDate search =
                new EarliestDate(dates, target, attempts, bound, result.best().orElseThrow());
        // A run ends as optimal within one part in a million, which on long loads is several whole units. A quote tells
        // those
        // apart, so it goes on if the solver can also decide single dates.
        if (result.status() == Status.OPTIMAL && attempts.supports(Goal.RISK)) {
            try {
                attempts.untilOutOfMemory(search::search);
            } catch (InvalidInputException refused) {
                Attempts.rethrowUnlessRefusal(refused);
                // The solver's options allow only the makespan. The answer stands, without the last digits of its
                // proof.
            }
        }
        return search.answer();
    }

    private static Answer dateByDate(
            QuoteDates dates, Target target, Attempts attempts, DateBound bound, Optional<Evaluation> start) {
        Optional<Evaluation> first = start.filter(target::isEverMetBy);
        if (first.isEmpty()) {
            Result result = solveForFirstPromise(dates, target, attempts, start);
            first = result.best().filter(target::isEverMetBy);
            if (first.isEmpty()) {
                bound.learnFrom(result);
                bound.tryToRuleOutEveryDate(attempts);
                return notReached(result, target, bound);
            }
        }
        EarliestDate search = new EarliestDate(dates, target, attempts, bound, first.get());
        attempts.untilOutOfMemory(search::search);
        return search.answer();
    }

    /** Solves until there is a schedule that reaches the level at some date. Only the end of a shift can prevent that. */
    private static Result solveForFirstPromise(
            QuoteDates dates, Target target, Attempts attempts, Optional<Evaluation> start) {
        Optional<Evaluation> first = start;
        if (first.isEmpty()) {
            Result result = attempts.solve(
                    "any schedule, to have a first date to promise",
                    dates.at(dates.balanced()),
                    first,
                    1,
                    progress -> progress.best().isPresent());
            first = result.best();
            if (first.isEmpty() || target.isEverMetBy(first.get()) || attempts.isOutOfMemory()) {
                return result;
            }
        }
        // If any schedule ever reaches the level, it does so at the horizon.
        return attempts.solve(
                "a schedule that reaches the level at any date, because the shifts are too short for the first one",
                dates.at(dates.horizonWithinLimit()),
                first,
                1,
                progress -> progress.best().filter(target::isEverMetBy).isPresent());
    }

    private static Answer notReached(Result result, Target target, DateBound bound) {
        return Answer.of(result, target, Double.isInfinite(bound.date())).withDueDateBound(bound.date());
    }

    private void search() {
        for (int round = 0; round < SHORT_SHARES.length && shouldGoOn(); round++) {
            boolean again = true;
            while (again) {
                again = solveAtDecidingDate(
                                "a short search for an earlier promise", SHORT_SHARES[round], progress -> false)
                        && round == 0
                        && isFarTooLate()
                        && shouldGoOn();
            }
        }
        if (!isProven()) {
            bound.raiseWithoutSearch(promise(), QuoteDates.span(incumbent), attempts);
        }
        double reserve =
                !isWorthProbing(TIGHT_BOUND) ? 0 : bound.carriesBackClosely(promise()) ? RESERVE : LARGE_RESERVE;
        boolean moved = true;
        while (moved && shouldGoOn() && attempts.shareLeft() > 1.1 * reserve) {
            moved = solveAtDecidingDate(
                    "to prove the promise earliest or find an earlier one",
                    1 - reserve / attempts.shareLeft(),
                    this::callsForRestart);
        }
        probeEarlierDates();
    }

    private boolean callsForRestart(Progress progress) {
        return progress.best()
                .filter(found -> GAIN_TO_RESTART * found.risk() < target.risk())
                .isPresent();
    }

    private boolean isFarTooLate() {
        return attempts.shareLeft() > LEFT_AFTER_REPEATS
                && GAIN_TO_REPEAT * lastSolve.orElseThrow().objective() < target.risk();
    }

    private Result solveAt(double date, String why, double share, Predicate<Progress> isEnough) {
        String purpose = "the least risk at " + QuoteDates.text(date) + ", " + why;
        return attempts.solve(purpose, dates.at(date), Optional.of(incumbent), share, isEnough);
    }

    /** Returns whether the solve found an earlier promise. */
    private boolean solveAtDecidingDate(String why, double share, Predicate<Progress> isEnough) {
        Result result = solveAt(decidingDate(), why, share, isEnough);
        lastSolve = Optional.of(result);
        if (provesPromiseEarliest(result)) {
            bound.ruleOut(result.instance().dueDate());
            return false;
        }
        return learnFrom(result);
    }

    /**
     * Suppose that every schedule's risk falls strictly as the date rises. If none is clearly better than the level at the
     * promise, then none reaches the level earlier, up to the rounding that every proof allows.
     */
    private boolean provesPromiseEarliest(Result result) {
        if (!riskFallsStrictly() || result.status() != Status.OPTIMAL) {
            return false;
        }
        return result.instance().dueDate() < promise()
                ? !target.isMetBy(result)
                : !target.isExceededBy(result.best().orElseThrow());
    }

    /**
     * After the end of a shift, during a machine's break, or at a level too close to 1, a schedule's risk may stay at the level's over
     * a range of dates. Just after a break, a difference in risk that a proof tolerates may be worth the whole break.
     */
    private boolean riskFallsStrictly() {
        return dates.windowsGrowUpTo(promise(), NEAR_BREAK * QuoteDates.span(incumbent)) && target.isAboveRounding();
    }

    /** Ruling out this date proves that the promise is the earliest. */
    private double decidingDate() {
        double justBefore = dates.justBefore(promise(), incumbent);
        if (!riskFallsStrictly()) {
            // Only a bound clearly above the level's risk can rule out a date, so go back to where the incumbent has
            // that much.
            double clearlyMissed = Target.lastDateWithRiskAbove(target.clearlyMissedRisk(), incumbent);
            return Math.min(justBefore, Math.max(clearlyMissed, QuoteDates.earliestEquivalentDate(incumbent)));
        }
        // If a machine without variance sets the promise, the chance jumps past the level there, so ask just before the
        // jump.
        return target.isExceededBy(incumbent) ? justBefore : promise();
    }

    /**
     * The first probe goes to the date that would just be ruled out if the solver's gap there were the same as in the last solve.
     * The others bisect between the lower bound and the earliest date that a probe could not rule out.
     */
    private void probeEarlierDates() {
        double gap = lastSolve.map(Result::gap).orElse(OptionalDouble.empty()).orElse(1);
        double guess = Target.lastDateWithRiskAbove(target.clearlyMissedRisk() / (1 - gap), incumbent);
        double undecided = promise();
        for (int probe = 0; probe < MOST_PROBES && shouldGoOn() && isWorthProbing(0); probe++) {
            undecided = Math.min(undecided, decidingDate());
            double date = guess > bound.date() && guess < undecided
                    ? guess
                    : dates.clock().halfway(bound.date(), undecided);
            if (date <= bound.date() || date >= undecided) {
                return;
            }
            double share = PROBE_SHARE * Math.min(1, LARGE_RESERVE / attempts.shareLeft());
            learnFrom(solveAt(date, "to raise the lower bound on the date", share, target::isDecidedBy));
            undecided = bound.rulesOut(date) ? undecided : date;
        }
    }

    /** Whether the solver gives bounds at all, and the lower bound is further from the promise than this share of a load. */
    private boolean isWorthProbing(double share) {
        return lastSolve.filter(result -> result.logBound().isPresent()).isPresent()
                && dates.clock().between(bound.date(), promise()) > share * QuoteDates.span(incumbent);
    }

    /** Takes the result's bound and, if its promise is earlier, its schedule. Returns whether it is. */
    private boolean learnFrom(Result result) {
        bound.learnFrom(result);
        Evaluation found = result.best().orElse(incumbent);
        double date = target.isEverMetBy(found) ? target.dateFor(found) : promise();
        boolean isEarlier = date < promise();
        if (isEarlier) {
            incumbent = Evaluation.of(dates.at(date), found.schedule());
        }
        attempts.recordStep(promise(), bound.date());
        return isEarlier;
    }

    private Answer answer() {
        boolean proven = isProven();
        double earliest = proven ? promise() : Math.min(promise(), bound.date());
        attempts.recordStep(promise(), earliest);
        Optional<Result> solved = lastSolveIfAtPromise();
        if (proven && solved.filter(result -> result.status() == Status.OPTIMAL).isEmpty()) {
            solved = solveAtProvenDate().or(this::lastSolveIfAtPromise);
        }
        return solved.map(result -> Answer.of(result, target, proven))
                .orElseGet(() -> Answer.unsolved(incumbent, proven))
                .withDueDateBound(earliest);
    }

    private Optional<Result> lastSolveIfAtPromise() {
        return lastSolve.filter(result -> result.instance().dueDate() == promise());
    }

    /** Other schedules may have a better chance at the same date, unless the incumbent is sure to be on time. */
    private Optional<Result> solveAtProvenDate() {
        if (dates.instance().isCertain() && (attempts.supports(Goal.MAKESPAN) || attempts.isOver())) {
            return Optional.of(CertainTimes.onTime(incumbent));
        }
        return attempts.isOver()
                ? Optional.empty()
                : Optional.of(attempts.solve(
                        "the best schedule for " + QuoteDates.text(promise()) + ", which is proven earliest",
                        incumbent.instance(),
                        Optional.of(incumbent),
                        1,
                        progress -> false));
    }

    private boolean isProven() {
        return promise() == 0 || bound.rulesOut(decidingDate());
    }

    private boolean shouldGoOn() {
        return !attempts.isOver() && !isProven();
    }

    private double promise() {
        return incumbent.instance().dueDate();
    }
}
