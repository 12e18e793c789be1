package dev.ontime.io;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.SettingsJson;
import dev.ontime.solver.Settings;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsReaderTest {
    private static final String YAML = """
            options:   # before the solver that they are checked against: naïve readers fail
              dominance: false
              bound3:
            solver: bnb-paper
            timeLimit: 1.5m
            gap: 0.25
            threads: 3
            seed: -9007199254740993
            workLimit: 5000
            """;

    // No double holds this seed.
    private static final Settings EXPECTED = Settings.builder()
            .solver("bnb-paper")
            .timeLimit(Duration.ofSeconds(90))
            .gap(0.25)
            .threads(3)
            .seed(-9007199254740993L)
            .workLimit(5000)
            .option("dominance", false)
            .build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "UTF-16, 0", "x-UTF-16LE-BOM, 0", "UTF-16LE, 0", "UTF-32BE, 0", "windows-1252, 1"})
    void readsEveryKeyInAnyEncoding(String encoding, int noticeCount) throws IOException {
        // Only Windows-1252 has to be guessed.
        Path file = Files.writeString(folder.resolve("c.yml"), YAML.replace("\n", "\r\n"), Charset.forName(encoding));
        List<String> notices = new ArrayList<>();

        assertSame(SettingsReader.of(file).onNotice(notices::add).read(), EXPECTED);
        assertThat(notices).hasSize(noticeCount);
    }

    @ParameterizedTest
    @ValueSource(strings = {"record.json", "record.yaml"})
    void whatIsWrittenWithinALargerFileIsReadBack(String name) throws IOException {
        // A run's record must repeat the run, even where its solver is not installed. JSON is also YAML.
        Settings foreign = Settings.builder()
                .solver("theirs")
                .timeLimit(Duration.ofNanos(1500))
                .option("word", "null")
                .build();
        for (Settings settings : List.of(EXPECTED, foreign)) {
            StringWriter text = new StringWriter();
            SettingsJson.write(settings, text);

            Settings read = JsonInput.readJsonOrYaml(
                    file(name, text.toString()),
                    notice -> {},
                    json -> SettingsJson.read(json, Settings.defaults()).unchecked());

            assertSame(read, settings);
        }
    }

    @ParameterizedTest
    @CsvSource({"010, 10", "09, 9", "1e3, 1000", "+7, 7", "2.0, 2", "'\"12\"', 12", "&unused 5, 5"})
    void numbersAreDecimalWhateverYamlOnceMadeOfThem(String written, int value) throws IOException {
        // YAML 1.1 reads 010 as eight, and 1e3 as text.
        Settings settings = OnTime.readSettings(file("c.yaml", "format: 01\nseed: " + written));
        assertThat(settings.seed()).isEqualTo(value);
    }

    @Test
    void otherReadersOfYamlGetDecimalNumbersToo() throws IOException {
        // They share the cursor, and not the rule that settings are read from their text.
        for (String ten : List.of("010", "1e1", "+10", "10.", "00000000000000000000010")) {
            int count = JsonInput.readJsonOrYaml(file("n.yaml", ten), notice -> {}, json -> json.count(99));
            assertThat(count).as(ten).isEqualTo(10);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            seed: 1/timelimit: 3s                     | 2 | did you mean "timeLimit"?
            seed: 1/seed: 2                           | 2 | seed is given twice
            options:/  memory: 9/  memory: 8          | 3 | options.memory is given twice
            seed: 1/solver: bnbb                      | 2 | no solver 'bnbb'; use one of bnb,
            options:/  memroy: 9                      | 2 | did you mean "memory"?
            options:/  timeLimit: 9s                  | 2 | move it out of "options"
            solver: greedy/options: {x: 1}            | 2 | no option 'x'; remove it
            options:/  dominance: no/solver: bnb-paper| 2 | dominance is 'no'; use true or false
            options:/  memory: [1]                    | 2 | options.memory is a list; use a single value
            options: memory=9                         | 1 | 'dominance: false'
            timeLimit: 1:30                           | 1 | '1:30' is not a duration
            timeLimit: 0                              | 1 | use a positive time
            gap: 5%                                   | 1 | '5%' is not a number
            gap: .nan                                 | 1 | '.nan' is not a number
            gap: 5                                    | 1 | use 0 to 1
            threads: 0x10                             | 1 | '0x10' is not a whole number
            seed: 1e999999999                         | 1 | too large
            speed: 1/format: 2                        | 2 | reads only format 1
            machines: 2/dueDate: 3                    | 2 | belongs to an instance
            seed: &a 1/threads: *a                    | 2 | *a is an alias
            a: &a [x, x]/b: &b [*a, *a]/c: [*b, *b]   | 2 | *a is an alias
            seed: !!int 1                             | 1 | tags are not read
            options: !!java.io.File {}                | 1 | tags are not read
            seed: 1/---/seed: 2                       | 2 | second document
            seed: {{ seed }}                          | 1 | use a single value
            [a]: 1                                    | 1 | a key is a list
            options:/\tmemory: 9                      | 2 | spaces, not tabs
            solver: "bnb/seed: 1/gap: 0               | 1 | close the quote
            solver: "C:\\my"                          | 1 | single quotes
            seed: 1/gap:0/threads: 1                  | 2 | space after the colon
            solver=bnb                                | 1 | 'solver: bnb'
            options: {memory: 1/seed: 1               | 2 | brackets pair up
            """)
    void anErrorNamesTheFileTheLineAndTheFix(String lines, int line, String fix) throws IOException {
        // Each would otherwise be ignored, or be read as something else. A slash stands for a line break.
        Path file = file("c.yaml", lines.replace('/', '\n'));
        assertRefused(() -> OnTime.readSettings(file), file + ", line " + line + ",", fix);
    }

    @Test
    void refusesFilesThatHoldNoConfig() throws IOException {
        // Running on the defaults would hide that the wrong file was named.
        Path comments = file("comments.yaml", "# nothing\n");
        Path control = file("control.yaml", "seed: \u0001");
        Path mixed = Files.write(folder.resolve("mixed.yaml"), new byte[] {-17, -69, -65, 'a', ':', ' ', -1});
        Path deep = file("deep.yaml", "a: " + "[".repeat(5000));
        Path json = file("c.JSON", "{\"seed\": 1,\n}");

        assertRefused(() -> OnTime.readSettings(comments), "comments.yaml is empty");
        assertRefused(() -> OnTime.readSettings(control), "control.yaml", "\\u0001");
        assertRefused(() -> OnTime.readSettings(mixed), "mixed.yaml", "save it as UTF-8");
        assertRefused(() -> OnTime.readSettings(deep), "deep.yaml", "nesting depth");
        assertRefused(() -> OnTime.readSettings(json), "line 2", "not valid JSON");
        assertRefused(() -> OnTime.readSettings(folder.resolve("none.yaml")), "no such file");
    }

    @Test
    void optionsStayWithTheSolverThatTheFileNames() throws IOException {
        // Another solver may lack them, or mean something else by them. Without a name they suit any solver.
        List<String> notices = new ArrayList<>();
        Path named = file("named.yaml", "solver: absent\nseed: 7\noptions: {memory: 9}");
        Path open = file("open.yaml", "options: {dominance: false}");

        Settings swapped =
                SettingsReader.of(named).solver("bnb").onNotice(notices::add).read();

        assertSame(swapped, Settings.builder().seed(7).build());
        assertThat(notices).singleElement().asString().contains("(memory) are for absent, so bnb runs without");
        assertThat(SettingsReader.of(open).solver("bnb-paper").read().options())
                .isEqualTo(Map.of("dominance", "false"));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertSame(Settings actual, Settings expected) {
        assertThat(valuesOf(actual)).isEqualTo(valuesOf(expected));
    }

    private static List<Object> valuesOf(Settings s) {
        return List.of(s.solver(), s.timeLimit(), s.gap(), s.threads(), s.seed(), s.workLimit(), s.options());
    }
}
