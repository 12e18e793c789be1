package dev.ontime.cli;

import dev.ontime.io.internal.ObjectiveWords;
import dev.ontime.io.internal.Percent;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Progress;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that follows a run, and is wiped at its end. It draws on its own thread, not the solver's. */
final class ProgressLine implements AutoCloseable {
    private static final long PERIOD_MILLIS = 200;

    private final Console console;
    private final TimeScale scale;
    private final Goal goal;
    private final String objectiveName;
    private final long startNanos = System.nanoTime();
    private final @Nullable Timer timer;
    private volatile String lead = "";
    private volatile @Nullable Progress latest;
    private int width;
    private boolean closed;

    private ProgressLine(Console console, Instance instance, TimeScale scale) {
        this.console = console;
        this.scale = scale;
        goal = instance.goal();
        objectiveName = ObjectiveWords.heading(goal, instance).toLowerCase(Locale.ROOT);
        timer = console.canRedraw() ? new Timer("ontime-progress", true) : null;
    }

    /** Starts drawing, if standard error is a terminal without a log. */
    static ProgressLine start(Console console, Instance instance, TimeScale scale) {
        ProgressLine line = new ProgressLine(console, instance, scale);
        if (line.timer != null) {
            line.timer.schedule(line.new Redraw(), PERIOD_MILLIS, PERIOD_MILLIS);
        }
        return line;
    }

    /** Says what is running now, at the head of the line. */
    void lead(String text) {
        lead = text;
    }

    void update(Progress progress) {
        latest = progress;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (width > 0) {
            // The terminal may have echoed ^C after the line.
            console.writeError("\r" + " ".repeat(width + 2) + "\r");
        }
    }

    private synchronized void draw() {
        if (!closed) {
            String text = text();
            width = Math.max(width, text.length());
            console.writeError("\r" + text + " ".repeat(width - text.length()));
        }
    }

    private String text() {
        StringBuilder text =
                new StringBuilder(lead + String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - startNanos) / 1e9));
        Progress now = latest;
        if (now != null) {
            now.best()
                    .ifPresent(best -> text.append(
                            goal == Goal.RISK
                                    ? "  best " + Percent.chance(best)
                                    : "  " + objectiveName + " " + ObjectiveWords.value(best, scale)));
            // Only a run that minimises the risk has a bound on the chance.
            now.objectiveBound()
                    .ifPresent(bound -> text.append(
                            now.logBound().isPresent()
                                    ? "  at most " + Percent.bound(-bound)
                                    : "  at least " + ObjectiveWords.bound(goal, bound, scale)));
            now.gap().ifPresent(gap -> text.append("  gap " + Percent.gap(gap)));
        }
        return text + (console.interrupts().happened() ? "  stopping" : "  (Ctrl-C stops)");
    }

    private final class Redraw extends TimerTask {
        @Override
        public void run() {
            try {
                draw();
            } catch (OutOfMemoryError e) {
                cancel(); // the solver has the heap, and the result will say so
            }
        }
    }
}
