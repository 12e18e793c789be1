package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.domain.solution.cloner.DeepPlanningClone;
import dev.ontime.solver.Result;
import java.lang.ref.WeakReference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The place in a planning solution where the exact phase leaves what it has proven. Give your solution a field
 * {@code private PhaseResult result = new PhaseResult();} and read it with {@link BnbAdapter#resultOf}.
 *
 * <p>Each clone of the solution gets its own, so one solve never changes the result of another.
 */
@DeepPlanningClone
public final class PhaseResult {
    private static final WeakReference<Object> NONE = new WeakReference<>(null);

    /**
     * The instance that was created last on this thread. A phase sees only the working solution, but a proof often
     * comes without a better score, and Timefold then returns a clone that it made earlier. Timefold does not report
     * its clones, so they are tracked here.
     */
    private static final ThreadLocal<WeakReference<Object>> NEWEST = ThreadLocal.withInitial(() -> NONE);

    private volatile @Nullable Proof proof;

    /**
     * Refers to this instance. The cloner copies the field from the original, which tells a clone where it came from.
     * {@link #recordOriginal} then corrects it.
     */
    private WeakReference<Object> self = NONE;

    private WeakReference<Object> original = NONE;

    /** A result, the pins that it is about, and the reason if it does not hold for the user's model. */
    record Proof(Result result, Pins pins, Optional<String> disagreement) {}

    /** An empty one. */
    public PhaseResult() {
        if (NEWEST.get().get() instanceof PhaseResult previous) {
            previous.recordOriginal();
        }
        NEWEST.set(new WeakReference<>(this));
    }

    /** Call it once the cloner has filled in the fields. */
    private void recordOriginal() {
        if (!equals(self.get())) {
            original = self;
            self = new WeakReference<>(this);
        }
    }

    /**
     * Stores the proof in this instance, which belongs to the working solution, and in Timefold's best solution. The
     * best solution is the latest clone of the working solution or, if there is no clone yet, the one that the working
     * solution was cloned from. A wrong guess cannot cause a false claim, since a result is checked against its
     * solution when it is read.
     */
    void publish(Proof latest) {
        proof = latest;
        if (NEWEST.get().get() instanceof PhaseResult newest) {
            newest.recordOriginal();
            if (equals(newest.original.get())) {
                newest.proof = latest;
            } else if (equals(newest) && original.get() instanceof PhaseResult best) {
                best.proof = latest;
            }
        }
    }

    Optional<Proof> proof() {
        return Optional.ofNullable(proof);
    }
}
