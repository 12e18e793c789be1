package dev.ontime.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.testing.Refusals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceErrorsTest {
    private static final String VALID = """
            {
              "machines": 2, "dueDate": 60,
              "jobs": [
                {"id": "A", "mean": 20, "stdDev": 3},
                {"id": "B", "mean": 25, "variance": 16}
              ],
              "setups": [[0, 7], [5, 0]]
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "mean": 25      | "mean": -25        | line 5, column 25: jobs[1].mean is -25; use a finite number of 0 or more.
            "mean": 25      | "mean": NaN        | jobs[1].mean is NaN; use a finite number
            "mean": 25      | "mean": Infinity   | jobs[1].mean is Infinity; use a finite number
            "mean": 25      | "mean": 1e999      | jobs[1].mean is 1e999;
            "mean": 25      | "mean": 1e19       | jobs[1].mean is 1e19; the limit is 1.0E18, so use a larger time unit
            "mean": 25      | "mean": "25"       | jobs[1].mean is "25"; write a number, without quotes
            "mean": 25      | "mean": [25]       | jobs[1].mean is a list; use a number
            "mean": 25      | "mean": null       | jobs[1] ('B') has no "mean"; give its expected time
            "mean": 25      | "maen": 25         | jobs[1].maen is not a known key; did you mean "mean"?
            "mean": 25      | "mean":1,"mean":2  | jobs[1].mean is given twice; keep one
            "stdDev": 3     | "std_dev": 3       | did you mean "stdDev"?
            "stdDev": 3     | "colour": 3        | remove it, or use one of id, mean, stdDev, variance, family
            "stdDev": 3     | "family": "x"      | jobs[0] ('A') has neither "stdDev" nor "variance"
            "stdDev": 3     | "stdDev":3,"variance":9 | jobs[0] ('A') has both "stdDev" and "variance"; keep one
            "id": "B"       | "id": "A"          | jobs[1] has the id 'A', as does jobs[0]
            "id": "B"       | "id": " "          | jobs[1].id is " "; use a name
            "id": "B",      | ``                 | jobs[1] has no "id"
            "dueDate"       | "due"              | due is not a known key; did you mean "dueDate"?
            "dueDate": 60,  | ``                 | "dueDate" is missing; give --due
            "machines": 2,  | ``                 | "machines" is missing; give --machines
            "machines": 2   | "machines": 2.5    | machines is 2.5; use a whole number from 1 to 20000
            "machines": 2   | "machines": 0      | machines is 0; use a whole number
            "machines": 2   | "dueDate": 2       | dueDate is given twice
            "machines": 2   | "format": 4        | format is 4; this release of OnTime reads only up to format 3
            "machines": 2   | "crew":{},"format":4 | format is 4; this release
            "machines": 2   | "format": "1"      | format is "1"; use the number 1
            "machines": 2   | "stoppedBy": null  | this is a result; give the instance's file
            [5, 0]          | [5]                | setups[1] has length 1, but the number of jobs is 2
            [5, 0]          | [5, 0], [1, 1]     | setups[2] is a row too many
            , [5, 0]        | ``                 | setups has length 1, but the number of jobs is 2
            [5, 0]          | [-5, 0]            | setups[1][0] is -5
            [5, 0]          | [null, 0]          | setups[1][0] is null; use a number
            [5, 0]          | 5                  | setups[1] is 5; use a list
            "jobs": [       | "setups":[[0,1],[2]],"jobs":[ | setups[1] has length 1, but the first row has length 2
            0]]             | 0]], "familySetups": {} | keep either "setups" or "familySetups"
            0]]             | 0]], "finalSetups": [1] | finalSetups has length 1, but the number of jobs is 2
            0]]             | 0]], "initialSetups": [1, -1] | initialSetups[1] is -1
            "setups"        | "familySetups"     | familySetups is a list; use an object
            "jobs": [       | "familySetups":{"a b":{"c":1,"c":2}},"jobs":[ | familySetups["a b"].c is given twice
            "jobs": [       | "familySetups":{"a":{},"a":{}},"jobs":[ | familySetups.a is given twice
            0]]             | 0]]} {             | there is more after the last bracket
            0]]             | 0]],               | line 8, column 1: this is not valid JSON. Unexpected character ('}'); check for an extra comma
            0]]             | 0]] // note        | remove the comment
            60,             | 60                 | check for a missing comma
            "B"             | 007                | put an id in quotes
            "B"             | 'B'                | straight double quotes
            0]]             | 0]], "familySetups | close the quote on its line
            """)
    void namesThePlaceTheValueAndTheFix(String right, String wrong, String message) throws IOException {
        // Each case breaks a valid file in one way, so that is what the error has to be about.
        assertThat(VALID).contains(right);
        assertRefused(VALID.replace(right, wrong), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``            | is empty
            [1]           | the file is a list; use an object
            {"jobs": []}  | has no jobs
            {"jobs": [{   | the file ends too early
            id,mean       | this is not valid JSON
            """)
    void refusesWhatIsNoInstanceAtAll(String text, String message) throws IOException {
        // These are wrong or cut-off files, where naming a missing key would mislead.
        assertRefused(text, message);
    }

    @Test
    void refusesAMissingFileAndAFolder() {
        // Java's own messages for these are a bare path.
        assertRefused(folder.resolve("absent.json"), "there is no such file");
        assertRefused(folder, "is a folder");
    }

    @Test
    void refusesAnOversizedFileWithoutReadingToItsEnd() throws IOException {
        // Each file is cut off right after the limit, so a reader that went on would complain of that instead.
        assertRefused(
                "{\"jobs\": [" + times(Limits.MAX_JOBS + 1, i -> "{\"id\":" + i + ",\"mean\":1,\"stdDev\":1}"),
                "jobs[20000] is past the limit");
        assertRefused("{\"setups\": [[" + times(Limits.MAX_SETUP_ROWS + 1, i -> "1"), "setups[0][5000] is past");
        assertRefused(
                "{\"familySetups\": {" + times(Limits.MAX_SETUP_ROWS + 1, i -> "\"f" + i + "\": {}"),
                "familySetups.f5000 is past");
        assertRefused("{\"finalSetups\": [" + times(Limits.MAX_JOBS + 1, i -> "1"), "finalSetups[20000] is past");
        assertRefused("{\"name\": \"" + "x".repeat(200_000), "exceeds the maximum");
        assertRefused("{\"x\": " + "[".repeat(5_000), "nesting depth");
    }

    @Test
    void damagedBytesNeverEscapeAsAnotherFailure() throws IOException {
        // Any other exception would reach the user as an internal error.
        Random random = new Random(1);
        byte[] valid = Files.readAllBytes(Path.of("examples/monday.json"));
        Path file = folder.resolve("damaged.json");
        int refused = 0;
        for (int round = 0; round < 1_000; round++) {
            byte[] bytes = valid.clone();
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? valid[random.nextInt(valid.length)] : (byte) random.nextInt();
            try {
                InstanceReader.of(Files.write(file, bytes)).read();
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).contains("damaged.json").doesNotContain("Feature", "Source:");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    private static String times(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",", "", ","));
    }

    private void assertRefused(String text, String message) throws IOException {
        assertRefused(Files.writeString(folder.resolve("plan.json"), text), message);
    }

    private static void assertRefused(Path file, String message) {
        Refusals.assertRefused(InstanceReader.of(file)::read, file.toString(), message);
    }
}
