package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.io.internal.InputFile;
import dev.ontime.testing.RandomInstances;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past a limit is refused by name before it can fill a heap of 256 MB, and a small heap loses no schedule. */
class LimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "jobs.csv|job,mean,sd\\n|J#,1,1\\n|limit of 20000 jobs",
                "row.csv|job,mean,sd\\n\"|xxxxxxxxxxxxxxxx|over 500000 characters",
                "jobs.json|{\"jobs\": [|{\"id\": \"#\", \"mean\": 1, \"stdDev\": 1},|limit of 20000 jobs",
                "matrix.json|{\"setups\": [[|1,|limit of 5000 columns",
                "long.yaml|name: |x|line is past the limit of 100000 characters",
                "large.yaml|name: x\\n|// a comment, which is number #\\n|limit of 3000000 characters",
                "deep.json|{\"x\": |[|nesting depth"
            })
    void anEndlessFileIsRefusedAtItsLimit(String name, String head, String repeated, String message) throws Exception {
        Path file = folder.resolve(name);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(head.translateEscapes());
            for (int count = 0; count < 200_000; count++) {
                out.write(repeated.translateEscapes().replace("#", Integer.toString(count)));
            }
        }
        assertRefused(file, message);
    }

    @Test
    void aListOfSetupsBetweenTooManyJobsIsRefusedBeforeItsEnd() throws Exception {
        // The quote that is never closed would be the fault, if the list were read that far.
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "job,mean,sd\n" + rows(5001, "J%d,1,1\n"));
        Path setups = Files.writeString(folder.resolve("list.csv"), "from,to,time\n" + rows(5001, "J0,J%d,1\n") + '"');

        assertThat(Outcome.of("solve --machines 1 --due 1", jobs, "--setups", setups)
                        .err())
                .contains("list.csv: Setups by id need 5001 rows, and the limit is 5000");
    }

    @Test
    void aLogOfTooManyJobsIsRefusedAtTheFirstTooMany() throws Exception {
        Path log = Files.writeString(folder.resolve("log.csv"), "job,duration\n" + rows(20_005, "J%d,1\n") + '"');

        assertThat(Outcome.of("fit", log).err()).contains("line 20002", "limit of 20000 different jobs");
    }

    private static String rows(int count, String row) {
        return IntStream.range(0, count).mapToObj(row::formatted).collect(Collectors.joining());
    }

    @Test
    void aHugeFileIsRefusedUnread() throws Exception {
        // It is sparse, so it takes no room on the disk.
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            file.setLength(InputFile.MAX_BYTES + 1);
        }
        assertRefused(folder.resolve("huge.csv"), "past the limit of 1024 MB");
    }

    @Test
    void aSmallWorkbookThatUnpacksToAHugeOneIsRefused() throws Exception {
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[40 << 20]);
        }
        assertRefused(file, "unpacks to 40 MB of texts and styles, and the limit is 32");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bnb", "bnb-paper"})
    void aSmallHeapStillGivesASchedule(String solver) throws Exception {
        Path instance = folder.resolve("instance.json");
        OnTime.write(RandomInstances.typical(1, 100, 10), instance);
        Path printed = folder.resolve("stdout");

        Process child = ChildProcess.start(
                "-Xmx16m", Outcome.PLUGIN, printed, "solve", instance, "--time-limit 2s --solver " + solver);

        assertThat(child.waitFor()).isZero();
        assertThat(Files.readString(printed)).contains("Chance that every machine is on time");
    }

    private void assertRefused(Path file, String message) throws Exception {
        Process child = ChildProcess.start(
                "-Xmx256m", Outcome.PLUGIN, folder.resolve("stdout"), "solve --machines 1 --due 1", file);
        assertThat(child.errorReader().lines()).last().asString().contains(message);
        assertThat(child.waitFor()).isEqualTo(2);
    }
}
