package dev.ontime.io.internal;

import dev.ontime.analysis.Quote;
import dev.ontime.model.Instance;
import dev.ontime.solver.StopReason;
import java.math.RoundingMode;

/** The sentences of a quote, for {@link PlanReport}. */
final class QuoteWords {
    private QuoteWords() {}

    static String of(Quote quote, TimeWords words) {
        String level = Percent.exact(quote.targetServiceLevel());
        if (quote.infeasibility().isPresent()) {
            return Verdict.infeasible(quote.instance(), quote.infeasibility().get());
        }
        if (!quote.reached() && quote.stoppedBy() == StopReason.MEMORY_LIMIT) {
            return "The memory ran out before a schedule was found that reaches " + level + ", but one may exist.";
        }
        return quote.question() == Quote.Question.DUE_DATE ? ofDate(quote, level, words) : ofMachines(quote, level);
    }

    static String promise(double date, double level, TimeWords words) {
        return "Promise " + words.promise(date) + " for a service level of " + Percent.exact(level) + ".";
    }

    private static String ofDate(Quote quote, String level, TimeWords words) {
        Instance instance = quote.instance();
        double bound = quote.dueDateBound().orElse(0);
        String noEarlier = bound > 0 && !quote.proven()
                ? " No schedule can promise before " + words.date(bound, RoundingMode.FLOOR) + "."
                : "";
        if (quote.reached()) {
            double date = instance.dueDate();
            String margin = words.roundedUp(date) > date ? "to within " + words.step() : "up to rounding";
            return promise(date, quote.targetServiceLevel(), words) + " "
                    + (quote.proven() ? "Proven earliest, " + margin + "." : "Not proven earliest." + noEarlier);
        }
        if (quote.proven()) {
            return "Proven: no due date reaches " + level
                    + ", as the shifts end too soon. Extend a shift, add a machine or" + " ask for less.";
        }
        return (quote.best().isEmpty()
                        ? Verdict.noneFound(instance)
                        : "No schedule was found that reaches " + level + " before the shifts end, but one may exist.")
                + noEarlier;
    }

    private static String ofMachines(Quote quote, String level) {
        Instance instance = quote.instance();
        int count = instance.machines();
        if (quote.reached()) {
            String machines = !instance.hasNamedMachines()
                    ? Verdict.count(count, "machine")
                    : "the first " + (count == 1 ? "machine, " : count + " machines, up to ")
                            + instance.machine(count - 1).id() + ",";
            return "Use " + machines + " for a service level of " + level + ". "
                    + (quote.proven() ? "Proven fewest" : "Not proven fewest")
                    + (instance.hasNamedMachines() ? " from the front of the list." : ".");
        }
        if (quote.best().isEmpty() && !quote.proven()) {
            return Verdict.noneFound(instance);
        }
        if (instance.hasNamedMachines()) {
            return (quote.proven() ? "Proven: no schedule reaches " : "No schedule was found that reaches ") + level
                    + " by this due date, even with every machine listed. Allow more time or more machines.";
        }
        return (quote.proven()
                        ? "Proven: no number of machines reaches "
                        : "No number of machines was found that reaches ")
                + level + " by this due date. Allow more time.";
    }
}
