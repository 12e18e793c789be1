package dev.ontime.solver;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Setups;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a run's log that every solver has: the problem, each improvement, and the closing table. */
final class SolverLog {

    private static final String PROGRESS = "%9s  %-8s  %13s  %13s  %7s  %s";
    private static final String METHOD = "%-18s  %9s  %15s  %9s  %7s";
    private static final MathContext DIGITS = new MathContext(7);

    private final @Nullable Consumer<String> listener;

    /** Runs that are nested in one another share it, so that the listener gets one line at a time. */
    private final Object lock;

    /** Whether to write the problem and the improvements, which a nested run may leave to the outer one. */
    private final boolean logsProgress;

    private boolean hasProgressHeader;

    SolverLog(Settings settings, @Nullable SolverLog outer, boolean logsProgress) {
        this.logsProgress = logsProgress;
        listener = settings.onLog().orElse(null);
        lock = outer == null ? new Object() : outer.lock;
    }

    boolean isOn() {
        return listener != null;
    }

    void write(String text) {
        if (listener != null) {
            synchronized (lock) {
                text.lines().forEach(listener);
            }
        }
    }

    void begin(Instance instance, Settings settings) {
        if (!isOn() || !logsProgress) {
            return;
        }
        write("Solver " + settings.solver() + ", minimising the " + instance.goal() + " of "
                + instance.name().replaceAll("\\R|\\p{Cntrl}", " "));
        write("Problem: " + describe(instance));
        write("Limits: " + number(settings.timeLimit().toMillis() / 1e3) + " s"
                + settings.workLimit().stream()
                        .mapToObj(limit -> ", " + limit + " units of work")
                        .collect(Collectors.joining())
                + (settings.gap() > 0 ? ", a gap of " + number(100 * settings.gap()) + "%" : "")
                + ", " + count(settings.threads(), "thread") + ", seed " + settings.seed());
    }

    private static String describe(Instance instance) {
        MachineTimes[] types = IntStream.range(0, instance.machines())
                .mapToObj(instance::timesOn)
                .distinct()
                .toArray(MachineTimes[]::new);
        Setups setups = types[0].setups();
        return count(instance.jobCount(), "job") + " on " + count(instance.machines(), "machine")
                + (types.length > 1 ? " of " + types.length + " types" : "")
                + ", "
                + switch (setups.kind()) {
                    case NONE -> "no setups between jobs";
                    case FAMILY -> "setups by family (" + setups.rows() + ")";
                    case MATRIX -> "a matrix of setups";
                }
                + (types.length > 1 ? " on the first" : "")
                + ", " + (instance.isCertain() ? "certain" : instance.law()) + " times"
                + (instance.paceSpread() > 0 ? " with a random pace" : "")
                + (instance.hasDueDate() ? ", due at " + number(instance.dueDate()) : "");
    }

    /** The run calls this while it holds its own lock, so lines are in the order of the improvements. */
    void improved(String what, Progress now, String method) {
        if (!isOn() || !logsProgress) {
            return;
        }
        if (!hasProgressHeader) {
            hasProgressHeader = true;
            row(PROGRESS, "Seconds", "Better", "Objective", "Bound", "Gap", "Method");
        }
        row(
                PROGRESS,
                seconds(now.seconds()),
                what,
                now.best().map(Evaluation::objective).map(SolverLog::number).orElse("-"),
                number(now.objectiveBound()),
                percent(now.gap()),
                method);
    }

    void end(Result result) {
        if (!isOn()) {
            return;
        }
        row(METHOD, "Method", "Seconds", "Work", "Schedules", "Bounds");
        result.methods()
                .forEach(method -> row(
                        METHOD,
                        method.name(),
                        seconds(method.seconds()),
                        String.format(Locale.ROOT, "%,d", method.work()),
                        method.schedules(),
                        method.bounds()));
        write("Ended after " + seconds(result.seconds()) + " s with the status " + result.status() + " (stopped by "
                + result.stoppedBy() + "): objective "
                + (result.best().isPresent() ? number(result.objective()) : "-") + ", bound "
                + number(result.objectiveBound()) + ", gap " + percent(result.gap()));
    }

    private void row(String format, Object... cells) {
        write(String.format(Locale.ROOT, format, cells));
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.3f", seconds);
    }

    private static String percent(OptionalDouble share) {
        return share.isPresent() ? String.format(Locale.ROOT, "%.2f%%", 100 * share.getAsDouble()) : "-";
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : "-";
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return "infinite";
        }
        // A date may be a timestamp, whose last digits are the ones that matter.
        BigDecimal rounded = value >= 1e6 && value < 1e13
                ? BigDecimal.valueOf(Math.rint(100 * value) / 100)
                : BigDecimal.valueOf(value).round(DIGITS);
        return value == 0 || (value >= 1e-4 && value < 1e13)
                ? rounded.stripTrailingZeros().toPlainString()
                : String.format(Locale.ROOT, "%.4e", value);
    }
}
