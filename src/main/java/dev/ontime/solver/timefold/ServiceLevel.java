package dev.ontime.solver.timefold;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How likely a whole solution is to be on time, for a constraint stream; see {@link BnbAdapter#serviceLevel}. */
public final class ServiceLevel {
    private final double risk;
    private final long hardPenalty;

    ServiceLevel(double risk, long hardPenalty) {
        this.risk = risk;
        this.hardPenalty = hardPenalty;
    }

    double risk() {
        return risk;
    }

    /** The chance that every machine is on time with the jobs assigned so far; 0 if there is a hard penalty. */
    public double chance() {
        return hardPenalty > 0 ? 0 : Math.exp(-risk);
    }

    /** Above 0 for a machine that is certainly late or takes a step that is not allowed, as in {@link PlanConstraints}. */
    public long hardPenalty() {
        return hardPenalty;
    }

    /** The logarithm of the other machines' risk, scaled so that 10,000,000 is about 1% of it. It needs a score of 64 bits. */
    public long softPenalty() {
        return Penalties.ofRisk(risk);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ServiceLevel level && risk == level.risk && hardPenalty == level.hardPenalty;
    }

    @Override
    public int hashCode() {
        return Objects.hash(risk, hardPenalty);
    }

    @Override
    public String toString() {
        return "service level " + chance();
    }
}
