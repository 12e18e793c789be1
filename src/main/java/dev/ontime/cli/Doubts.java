package dev.ontime.cli;

import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.Excerpt;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.TimeLaw;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The warning that jobs are too spread for the normal model. */
final class Doubts {
    /** From this standard deviation for each unit of mean, over 2% of a normal time's draws are negative. */
    private static final double MOST_SPREAD = 0.5;

    private Doubts() {}

    static Optional<String> about(Instance instance) {
        List<String> spread = instance.jobs().stream()
                .filter(job -> Stream.concat(job.usualTime().stream(), job.ownTimes().values().stream())
                        .anyMatch(time -> time.stdDev() > MOST_SPREAD * time.mean()))
                .map(Job::id)
                .toList();
        return spread.isEmpty() || instance.law() != TimeLaw.NORMAL || !Chances.applyTo(instance)
                ? Optional.empty()
                : Optional.of("Warning: the standard deviation is over half the mean for " + Excerpt.listed(spread, 3)
                        + ". Such times are skewed, so the normal model is doubtful; plan with"
                        + " --distribution lognormal or gamma.");
    }
}
