package dev.ontime.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        // More is written than any buffer holds, so a write in place would have reached the file.
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        assertThatThrownBy(() -> AtomicFile.at(file).write(writer -> {
                    writer.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void permissionsAreThoseOfAnOrdinaryWrite() throws IOException {
        // A new file follows the umask and an old one keeps its own, though both arrive as a temporary file.
        Path file = folder.resolve("plan.json");
        AtomicFile.at(file).write(writer -> writer.write("first"));
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("ordinary"))));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        AtomicFile.at(file).write(writer -> writer.write("second"));
        assertThat(file).hasContent("second");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aLinkIsFollowedEvenToAFileThatIsNotThereYet() throws IOException {
        // Moving onto the link itself would replace it, and leave its target stale.
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("monday.json"));
        AtomicFile.at(link).write(writer -> writer.write("plan"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("monday.json")).hasContent("plan");
    }

    @Test
    void aPipeIsWrittenToAndNotReplaced() throws Exception {
        // Its reader would never see a file moved into its place.
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        FutureTask<String> received = new FutureTask<>(() -> Files.readString(pipe));
        Thread reader = new Thread(received);
        reader.setDaemon(true);
        reader.start();
        AtomicFile.at(pipe).write(writer -> writer.write("plan"));
        assertThat(received.get(30, TimeUnit.SECONDS)).isEqualTo("plan");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void theCheckFindsBadPlacesAndCreatesNothing() throws IOException {
        // It runs before a solve that may be long, or may never get to write.
        AtomicFile.at(folder.resolve("fine.json"));
        assertThat(folder).isEmptyDirectory();
        Path loop = Files.createSymbolicLink(folder.resolve("loop.json"), Path.of("loop.json"));
        assertThatThrownBy(() -> AtomicFile.at(loop)).hasMessageContaining("form a loop");
        assertThatThrownBy(() -> AtomicFile.at(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> AtomicFile.at(folder.resolve("no/plan.json")))
                .hasMessageContaining("its folder does not exist");
        assertThatThrownBy(() -> AtomicFile.at(folder.resolve("x".repeat(300)))).hasMessageContaining("Cannot write");
    }
}
