package dev.ontime.solver.timefold;

import dev.ontime.model.Evaluation;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one phase on one working solution. It makes each step longer than the last, so that a fixed number of
 * them is enough for a search of any length.
 */
final class PhaseProgress {
    /** A step takes at least this share of the time so far, and at least so many seconds. A hundred steps then last for hours. */
    private static final double LEAST_SHARE = 0.12;

    private static final double LEAST_SECONDS = 0.02;

    private final WeakReference<Object> solution;
    private final long startNanos = System.nanoTime();
    private int stepsLeft;
    private @Nullable BackgroundSearch search;
    private boolean isOver;

    private double nextHandOver = LEAST_SECONDS;
    private Optional<Evaluation> handedOver = Optional.empty();
    private Optional<Evaluation> seen = Optional.empty();
    private double lastImprovement;
    private Optional<String> disagreement = Optional.empty();

    PhaseProgress(Object solution, int steps) {
        this.solution = new WeakReference<>(solution);
        stepsLeft = steps;
    }

    /** Timefold gives each phase a fresh clone to work on, so identity tells the phases apart. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasStepsFor(Object working) {
        return stepsLeft > 0 && solution.get() == working;
    }

    /**
     * Takes a step. Returns the result so far, or nothing if an earlier step returned the final one.
     *
     * @param starter makes a search from the working solution as it stands
     * @param unimprovedLimit the search ends after so many seconds without a better schedule
     */
    Optional<Result> step(Supplier<BackgroundSearch> starter, BooleanSupplier isTerminated, double unimprovedLimit) {
        stepsLeft--;
        if (isOver) {
            return Optional.empty();
        }
        if (search == null || !search.resume()) {
            search = starter.get();
            search.start();
        }
        Result result = search.await(
                this::isWorthHandingOver,
                run -> isTerminated.getAsBoolean() || unimprovedSeconds(run) > unimprovedLimit);
        isOver = search.isOver();
        search = isOver ? null : search;
        handedOver = result.best();
        nextHandOver = seconds() + Math.max(LEAST_SECONDS, LEAST_SHARE * seconds());
        return Optional.of(result);
    }

    /** Keeps the first disagreement, since one plan is enough to show that the instance is not the user's model. */
    void compareEnds(SolutionView<?, ?, ?> view) {
        disagreement = disagreement.or(view::disagreement);
    }

    Optional<String> disagreement() {
        return disagreement;
    }

    private boolean isWorthHandingOver(Run run) {
        return stepsLeft > 0 && seconds() >= nextHandOver && !run.best().equals(handedOver);
    }

    /** The seconds since the last better schedule. They are counted only once there is a first one. */
    private double unimprovedSeconds(@Nullable Run run) {
        if (run == null || run.best().isEmpty() || !run.best().equals(seen)) {
            seen = run == null ? seen : run.best();
            lastImprovement = seconds();
        }
        return seconds() - lastImprovement;
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
