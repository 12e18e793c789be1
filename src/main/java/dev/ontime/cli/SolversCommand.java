package dev.ontime.cli;

import dev.ontime.io.internal.JsonOutput;
import dev.ontime.model.Goal;
import dev.ontime.solver.Option;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "solvers", description = "List the solvers, each with its goals and its options for --set.")
final class SolversCommand implements Runnable {
    private final Console console;

    @CommandLine.Option(names = "--json", description = "Print the list as JSON.")
    private boolean json;

    SolversCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        List<Solver> solvers = Solvers.all();
        if (json) {
            console.print(out -> writeJson(solvers, out));
        } else {
            console.print(String.join(
                    "\n", solvers.stream().map(SolversCommand::describe).toList()));
        }
    }

    private static String describe(Solver solver) {
        StringBuilder text = new StringBuilder(solver.name() + "\n" + Lines.paragraph("  ", solver.description()));
        text.append("  --minimise " + String.join(" | ", goalsOf(solver)) + "\n");
        for (Option<?> option : solver.options()) {
            text.append("  --set " + option.name() + "=" + option.defaultText() + "  (" + option.allowed() + ")\n");
            text.append(Lines.paragraph("      ", option.description()));
        }
        return text.toString();
    }

    private static List<String> goalsOf(Solver solver) {
        return Goal.all().stream()
                .filter(solver.supportedGoals()::contains)
                .map(Goal::name)
                .toList();
    }

    private static void writeJson(List<Solver> solvers, Writer out) throws IOException {
        JsonOutput json = JsonOutput.begin(out).key("solvers").onSeparateLines().list();
        for (Solver solver : solvers) {
            json.onSeparateLines().object();
            json.key("name").text(solver.name());
            json.key("description").text(solver.description());
            json.key("goals").list();
            for (String goal : goalsOf(solver)) {
                json.text(goal);
            }
            json.end().key("options").onSeparateLines().list();
            for (Option<?> option : solver.options()) {
                json.object().key("name").text(option.name());
                json.key("default").text(option.defaultText());
                json.key("allowed").text(option.allowed());
                json.key("description").text(option.description());
                json.end();
            }
            json.end().end();
        }
        json.end().finish();
    }
}
