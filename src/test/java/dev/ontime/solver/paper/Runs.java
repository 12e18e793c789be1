package dev.ontime.solver.paper;

import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.FakeSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Runs {@code bnb-paper} with options written as on the command line. */
final class Runs {
    /** For a longer hunt, {@code -Dontime.rounds=20} draws twenty times as many instances. */
    static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    private static final List<String> SCHEMES = List.of("every-machine", "never-falling", "final");

    private Runs() {}

    /** The 96 combinations of a scheme, three bounds and two dominance rules. */
    static List<String> soundOptions() {
        List<String> all = new ArrayList<>(
                SCHEMES.stream().map(scheme -> "branching=" + scheme).toList());
        for (String flag : List.of("bound1", "bound2", "bound3", "dominance1", "dominance2")) {
            all.addAll(all.stream().map(on -> on + " " + flag + "=false").toList());
        }
        return all;
    }

    static Settings.Builder with(String options) {
        Settings.Builder settings = Settings.builder().timeLimit(Duration.ofMinutes(5));
        Pattern.compile("(\\S+)=(\\S+)")
                .matcher(options)
                .results()
                .forEach(option -> settings.option(option.group(1), option.group(2)));
        return settings;
    }

    static Result solve(Instance instance, String options) {
        return solve(instance, with(options));
    }

    static Result solve(Instance instance, Settings.Builder settings) {
        return Solvers.solve(new PaperSolver(), instance, settings.build());
    }

    /** With a budget in bytes, so that even a tiny search can spend it. */
    static Result solve(Instance instance, Settings.Builder settings, long bytes) {
        Solver withinBytes = new FakeSolver(
                run -> PaperSolver.solve(new Problem(instance).onlyType(), run, new MemoryAllowance(bytes)),
                Rules.OPTIONS.toArray(Option<?>[]::new));
        return Solvers.solve(withinBytes, instance, settings.build());
    }

    static long count(Result result, String statistic) {
        return result.statistics().get(statistic).longValue();
    }
}
