package dev.ontime.cli;

import dev.ontime.io.internal.PlainText;
import dev.ontime.io.internal.Spelling;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Solvers;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into an exit status and one line, which for a plugin's fault is followed by its stack trace. */
final class Failures {
    private Failures() {}

    static int report(Console console, Throwable failure) {
        if (failure instanceof ParameterException usage) {
            console.notice(explain(usage));
            return ExitStatus.BAD_INPUT;
        }
        List<String> fault =
                Solvers.describeFault(failure).stream().flatMap(String::lines).toList();
        if (!fault.isEmpty()) {
            console.notice(fault.get(0));
            fault.stream().skip(1).forEach(line -> console.writeError(PlainText.of(line) + "\n"));
            return ExitStatus.FAILED;
        }
        if (failure instanceof InvalidInputException) {
            console.notice(String.valueOf(failure.getMessage()));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof UncheckedIOException) {
            // A reader such as `head` may leave early, and wants no complaint.
            if (!String.valueOf(failure.getMessage()).contains("Broken pipe")) {
                console.notice(String.valueOf(failure.getMessage()));
            }
        } else if (failure instanceof OutOfMemoryError) {
            console.notice("Out of memory; give Java more, for example with ONTIME_JAVA_OPTS=-Xmx4g.");
        } else {
            StackTraceElement[] trace = failure.getStackTrace();
            console.notice("Internal error: " + failure + (trace.length > 0 ? " at " + trace[0] : "")
                    + ". Your input is not at fault; please report this.");
        }
        return ExitStatus.FAILED;
    }

    private static String explain(ParameterException usage) {
        String problem = String.valueOf(usage.getMessage()).replaceFirst("\\.?$", ".");
        CommandLine command = usage.getCommandLine();
        if (usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            problem = unknownWord(unmatched.getUnmatched().get(0), command);
        }
        return problem + " See '" + command.getCommandSpec().qualifiedName() + " --help'.";
    }

    private static String unknownWord(String word, CommandLine command) {
        boolean isOption = word.startsWith("-");
        if (!isOption && command.getSubcommands().isEmpty()) {
            return "'" + word + "' is one argument too many.";
        }
        Set<String> known = isOption
                ? command.getCommandSpec().optionsMap().keySet()
                : command.getSubcommands().keySet();
        return "There is no " + (isOption ? "option" : "command") + " '" + word + "'"
                + Spelling.nearest(word, known)
                        .map(nearest -> "; did you mean " + nearest + "?")
                        .orElse(".");
    }
}
