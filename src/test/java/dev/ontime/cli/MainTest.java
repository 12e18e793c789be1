package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.InstanceKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            slove                                | There is no command 'slove'; did you mean solve?
            solve                                | 'INSTANCE'. See 'ontime solve --help'.
            help solve                           | There is no command 'help'. See 'ontime --help'.
            solve absent.json                    | Cannot read absent.json: there is no such file
            solve @absent                        | Cannot read @absent
            solve FILE extra                     | 'extra' is one argument too many
            solve FILE --timelimit 5             | There is no option '--timelimit'; did you mean --time-limit?
            solve FILE --solver best             | There is no solver 'best'; use one of bnb,
            solve FILE --set depth=3             | The solver bnb has no option 'depth'
            solve FILE --set depth               | write it as KEY=VALUE
            solve FILE --solver scripted --set act=x | The option act is 'x'; use one of return,
            solve FILE --time-limit soon         | '--time-limit': 'soon' is not a duration; write it like 500ms
            solve FILE --time-limit 0            | use a positive time
            solve FILE --due 5d                  | '--due': '5d' is not a number
            solve FILE --due NaN                 | '--due': 'NaN' is not a number
            solve FILE --due -1                  | The due date is -1.0; use 0 to
            solve FILE --machines 0              | The number of machines is 0; use 1 to
            solve FILE --machines 1.5            | '--machines': '1.5' is not a whole number
            solve FILE --threads 0               | The number of threads is 0
            solve FILE --gap 5                   | such as 0.05 for 5%
            solve FILE --start FILE              | that makes this an instance
            evaluate FILE                        | 'SCHEDULE'
            generate --jobs 5                    | --machines
            generate --jobs 5 --machines 2 --kind odd | There is no instance kind 'odd'; use one of paper,
            """)
    void badUsageExits2WithOneLine(String command, String message) {
        // Standard output stays empty, so that a script never takes an error for a result.
        Outcome outcome = Outcome.of(command.replace("FILE", "examples/matrix.json"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("ontime: ").contains(message).hasLineCount(1);
    }

    @Test
    void helpIsAResultOnlyWhenAskedFor() {
        // Asking needs none of a command's required arguments; a bare `ontime` is a usage error.
        Outcome help = Outcome.of("--help");
        assertThat(help.out()).contains("solve", "evaluate", "generate", "solvers");
        assertThat(Outcome.of()).isEqualTo(new Outcome(2, "", help.out()));
        assertThat(Outcome.of("generate --help").status()).isZero();
        assertThat(Outcome.of("solve --help").out()).contains("--time-limit");
        assertThat(Outcome.of("--version").out()).startsWith("OnTime ");
    }

    @Test
    void ourOwnFaultIsOneLineAndExit1() {
        // The message has a line break, and a stack trace would have many.
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(OutputStream.nullOutputStream(), err, false);
        assertThat(Failures.report(console, new IllegalStateException("two\nlines")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("Internal error", "MainTest").hasLineCount(1);
    }

    @Test
    void aLostResultIsAFailure() {
        // A PrintStream would swallow this, and exit 0 with half a file behind the redirection.
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(new Console(full, err, false), "solvers")).isEqualTo(1);
        assertThat(err.toString()).contains("Cannot write to standard output: No space left on device");
    }

    @ParameterizedTest
    @EnumSource(InstanceKind.class)
    void generatePrintsOrSavesTheSameSolvableInstance(InstanceKind kind, @TempDir Path folder) throws IOException {
        // The seed fixes the instance, and its name shows that each option arrived.
        String command = "generate --jobs 6 --machines 2 --slack -0.5 --seed 7 --kind " + kind;
        Path file = folder.resolve("drawn.json");
        assertThat(Outcome.of(command, "--out", file)).isEqualTo(new Outcome(0, "", ""));
        assertThat(Outcome.of(command).out()).isEqualTo(Files.readString(file));
        assertThat(Outcome.of("solve", file).out()).startsWith(kind + "-n6-m2-s7-z-0.5: 6 jobs on 2 machines");
    }

    @Test
    void solversListsAPluginWithItsOptions() throws IOException {
        // A third party's solver is found and shown exactly like ours.
        assertThat(Outcome.of("solvers").out())
                .contains(
                        "bnb\n",
                        "scripted\n  Follows a script.\n  --minimise risk | makespan | tardiness | tardy-jobs\n  --set act=return  (one of return, find-nothing,");
        assertThat(Outcome.of("solvers --json").out()).contains("[\n    {\n      \"name\": \"bnb\",\n");
        assertThat(Outcome.of("solvers --json").json().get("solvers")).anySatisfy(solver -> {
            assertThat(solver.get("name").asText()).isEqualTo("scripted");
            assertThat(solver.at("/goals/1").asText()).isEqualTo("makespan");
            assertThat(solver.at("/options/0/default").asText()).isEqualTo("return");
        });
    }
}
