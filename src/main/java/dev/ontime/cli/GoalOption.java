package dev.ontime.cli;

import dev.ontime.io.InstanceReader;
import dev.ontime.model.Goal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says what to minimise. */
final class GoalOption {
    @Option(
            names = {"--minimise", "--minimize"},
            paramLabel = "GOAL",
            description =
                    "risk, tardiness, tardy-jobs, or makespan, which needs no due date (default: the file's; or else"
                            + " risk, or tardiness if jobs have their own due dates).")
    private @Nullable Goal goal;

    boolean isGiven() {
        return goal != null;
    }

    InstanceReader applyTo(InstanceReader reader) {
        return goal == null ? reader : reader.goal(goal);
    }
}
