package dev.ontime.cli;

import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.run.Campaign;
import dev.ontime.io.internal.PlainText;
import java.util.Locale;

/** Follows a campaign on standard error: with a bar on a terminal, and with a line for each run in a log. */
final class CampaignProgress implements Campaign.Listener, AutoCloseable {
    private static final int BAR = 20;

    /** A longer line would wrap on a narrow terminal, and then could not be redrawn. */
    private static final int WIDTH = 79;

    private final Console console;
    private boolean drawn;

    CampaignProgress(Console console) {
        this.console = console;
    }

    @Override
    public boolean running(RunKey run, int done, int total, double secondsLeft) {
        if (console.canRedraw()) {
            int filled = BAR * done / total;
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + count(done, total, secondsLeft)
                    + "  " + PlainText.of(run.toString());
            console.writeError("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH));
            drawn = true;
        }
        return !console.interrupts().happened();
    }

    @Override
    public void finished(Row row, int done, int total, double secondsLeft) {
        Measurement result = row.result();
        if (result.failed() || !console.canRedraw()) {
            notice("[" + count(done, total, secondsLeft) + "] " + row.key() + ": " + result.status()
                    + (result.failed() || result.refused()
                            ? ". " + result.stoppedBy()
                            : String.format(Locale.ROOT, " in %.3f s", result.seconds())));
        }
    }

    @Override
    public void notice(String message) {
        close();
        console.notice(message);
    }

    @Override
    public void close() {
        if (drawn) {
            console.writeError("\r" + " ".repeat(WIDTH) + "\r");
            drawn = false;
        }
    }

    private static String count(int done, int total, double secondsLeft) {
        long seconds = (long) Math.ceil(secondsLeft);
        return String.format(
                Locale.ROOT, "%d/%d, %d:%02d:%02d left", done, total, seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
