package dev.ontime.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code .ci/check-page} with two stand-in browsers, of which chromium fails as it does on GitHub's runners. */
@EnabledOnOs(OS.LINUX)
class CheckPageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "true, Scores, 0, opens without console messages",
        "'',   Scores, 1, No usable sandbox",
        "true, Absent, 1, A line of the log"
    })
    void prefersChromeOnGitHubAndPrintsTheLogOfAFailure(String onGitHub, String text, int status, String printed)
            throws IOException, InterruptedException {
        browser("chromium", "echo 'No usable sandbox' >&2; exit 134");
        browser("google-chrome", "echo 'A line of the log' >&2; echo '<svg>Scores'");
        ProcessBuilder check = new ProcessBuilder(
                        "bash", ".ci/check-page", folder.resolve("page.html").toString(), text)
                .redirectErrorStream(true);
        check.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
        check.environment().put("GITHUB_ACTIONS", onGitHub);

        Process process = check.start();

        assertThat(process.getInputStream()).asString(UTF_8).contains(printed);
        assertThat(process.waitFor()).isEqualTo(status);
    }

    private void browser(String name, String script) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n"),
                PosixFilePermissions.fromString("rwx------"));
    }
}
