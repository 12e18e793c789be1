package dev.ontime.cli;

import dev.ontime.io.internal.PlainText;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import java.math.BigDecimal;
import java.util.Locale;

/** A result for people. The verdict comes last, where it is still on the screen after a long table. */
final class Summary {
    private Summary() {}

    static String of(Evaluation schedule) {
        String chance = Percent.chance(schedule);
        // Past the last decimal only the risk tells two schedules apart.
        boolean isOffTheScale = (chance.startsWith("<") || chance.startsWith(">")) && schedule.risk() > 0;
        return heading(schedule.instance())
                + MachineTable.of(schedule.machines())
                + "\nChance that every machine is on time: " + chance
                + (isOffTheScale
                        ? String.format(Locale.ROOT, " (risk, or -ln of the chance: %.4g)", schedule.risk())
                        : "")
                + "\n";
    }

    static String of(Result result) {
        return result.best().map(Summary::of).orElseGet(() -> heading(result.instance()))
                + Lines.paragraph("", claim(result))
                + Lines.paragraph("", ending(result));
    }

    static String heading(Instance instance) {
        return PlainText.of(instance.name()) + ": " + count(instance.jobCount(), "job") + " on "
                + count(instance.machines(), "machine") + ", due at "
                + BigDecimal.valueOf(instance.dueDate()).stripTrailingZeros().toPlainString() + "\n\n";
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    private static String claim(Result result) {
        double logBound = result.logBound().orElse(0);
        if (Double.isInfinite(logBound)) {
            return "Proven: no schedule can meet this due date. Allow more time or more machines.";
        }
        if (result.status() == Status.UNKNOWN) {
            return "No schedule was found.";
        }
        if (result.status() == Status.OPTIMAL) {
            return "Proven best: no schedule has a better chance, up to rounding.";
        }
        if (Double.isInfinite(result.logServiceLevel())) {
            return "Not proven best: this schedule is certainly late, but another may not be.";
        }
        if (logBound == 0) {
            return "Not proven best: a better schedule may exist, and nothing is proven about how much better.";
        }
        return "Not proven best, but no schedule has a chance above " + Percent.bound(logBound) + " (gap "
                + Percent.gap(result.gap().orElseThrow()) + " of the risk).";
    }

    private static String ending(Result result) {
        String time = String.format(Locale.ROOT, "%.2f s", Math.max(0.01, result.seconds()));
        return "Solver " + PlainText.of(result.solver()) + " "
                + switch (result.stoppedBy()) {
                    case PROOF, FINISHED -> "finished in " + time + ".";
                    case GAP -> "reached the gap asked for in " + time + ".";
                    case TIME_LIMIT -> "stopped after " + time + "; a longer --time-limit may find or prove more.";
                    case WORK_LIMIT -> "stopped after " + time + "; a higher --work-limit may find or prove more.";
                    case MEMORY_LIMIT ->
                        "ran out of memory after " + time + "; ONTIME_JAVA_OPTS=-Xmx... gives it more.";
                    case CANCELLED -> "was interrupted after " + time + ".";
                };
    }
}
