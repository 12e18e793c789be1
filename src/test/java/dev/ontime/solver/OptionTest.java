package dev.ontime.solver;

import static dev.ontime.solver.TwoJobs.INSTANCE;
import static dev.ontime.solver.TwoJobs.solve;
import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.ontime.testing.FakeSolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionTest {
    private enum Order {
        BEST_FIRST,
        DEPTH_FIRST
    }

    private static final Option<Boolean> PRUNE = Option.flag("prune", true, "Prunes.");
    private static final Option<Integer> DEPTH = Option.integer("depth", 3, 1, 9, "How deep.");
    private static final Option<Double> HEAT = Option.number("heat", 1e-4, 0, 1, "How hot.");
    private static final Option<Order> ORDER = Option.choice("order", Order.BEST_FIRST, "Which node is next.");
    private static final Option<String> FILE = Option.text("file", "", "Where from.");

    /** The value of each option, as a solver reads it. */
    private static List<Object> read(Settings.Builder settings) {
        List<Object> values = new ArrayList<>();
        Option<?>[] options = {PRUNE, DEPTH, HEAT, ORDER, FILE};
        Solver solver =
                new FakeSolver(run -> List.of(options).forEach(option -> values.add(run.option(option))), options);
        Solvers.solve(solver, INSTANCE, settings.build());
        return values;
    }

    @Test
    void aSolverReadsDefaultsWhereNothingIsGiven() {
        // Every option has one.
        assertThat(read(Settings.builder())).containsExactly(true, 3, 1e-4, Order.BEST_FIRST, "");
        assertThat(ORDER.defaultText()).isEqualTo("best-first");
    }

    @Test
    void aSolverReadsTypedValuesWhetherGivenAsTextOrNot() {
        // The command line has only text, and a program has values. Both ends of a range are allowed.
        Settings.Builder text = Settings.builder()
                .option("prune", "FALSE")
                .option("depth", "0.9e1")
                .option("heat", "1e0")
                .option("order", "Depth-First")
                .option("file", "a b.xml");
        Settings.Builder typed = Settings.builder()
                .option("prune", false)
                .option("depth", 1)
                .option("heat", 0)
                .option("order", Order.DEPTH_FIRST);

        assertThat(read(text)).containsExactly(false, 9, 1.0, Order.DEPTH_FIRST, "a b.xml");
        assertThat(read(typed)).containsExactly(false, 1, 0.0, Order.DEPTH_FIRST, "");
    }

    @Test
    void aFileIsAbsentUnlessNamed() {
        // Empty text lets a flag take back the file that a config names. No file system allows a zero in a name.
        Option<Optional<Path>> rules = Option.file("rules", "Where the rules are.");

        assertThat(rules.defaultValue()).isEmpty();
        assertThat(rules.defaultText()).isEmpty();
        assertThat(rules.parse("")).isEmpty();
        assertThat(rules.parse("a b.xml")).contains(Path.of("a b.xml"));
        assertThat(List.of(rules, FILE)).filteredOn(Option::namesFile).containsExactly(rules);
        assertRefused(() -> rules.parse("a\0"), "rules is", "a file's path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    prune | yes         | true or false
                    depth | 0           | a whole number from 1 to 9
                    depth | 10          | a whole number from 1 to 9
                    depth | 2.5         | a whole number from 1 to 9
                    depth | 99999999999 | a whole number from 1 to 9
                    heat  | 1.5         | a number from 0.0 to 1.0
                    heat  | NaN         | a number from 0.0 to 1.0
                    heat  | 0,5         | a number from 0.0 to 1.0
                    heat  | 1d          | a number from 0.0 to 1.0
                    heat  | ''          | a number from 0.0 to 1.0
                    order | random      | one of best-first, depth-first
                    """)
    void refusesABadValueAndSaysWhatIsAllowed(String name, String value, String allowed) {
        // Falling back on the default would hide the mistake.
        assertRefused(() -> read(Settings.builder().option(name, value)), name + " is '" + value + "'", allowed);
    }

    @Test
    void refusesAnUnknownOptionBeforeTheSolverStarts() {
        // A misspelt option would otherwise be ignored.
        Settings.Builder settings = Settings.builder().option("dpeth", 3);

        assertRefused(() -> read(settings), "fake has no option 'dpeth'", "prune, depth, heat, order, file");
        assertRefused(() -> solve(settings, run -> fail("The solver ran.")), "'dpeth'", "takes none");
    }
}
