package dev.ontime.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
    @TempDir
    Path folder;

    @Test
    void theSameCodeHasOneFingerprintWhateverItsDatesPathsAndPacking() throws IOException {
        // Otherwise shards and a gate on different machines could never agree.
        Path library = jar("library.jar", 0, Map.of("B.class", "b", "LICENSE", "x"));
        Path first = jar("a.jar", 0, Map.of("p/A.class", "a", "LICENSE", "y", "META-INF/maven/pom.properties", "May"));
        Path later = jar("b.jar", 9, Map.of("p/A.class", "a", "LICENSE", "y", "META-INF/maven/pom.properties", "June"));
        Path classes = Files.createDirectories(folder.resolve("classes/p")).getParent();
        Files.writeString(classes.resolve("p/A.class"), "a");
        Files.writeString(classes.resolve("LICENSE"), "y");

        assertThat(fingerprint(first, library))
                .isEqualTo(fingerprint(library, later))
                .isEqualTo(fingerprint(
                        classes,
                        library,
                        folder.resolve("absent.jar"),
                        Files.writeString(folder.resolve("pom.xml"), "<project/>")));
    }

    @Test
    void anyChangeOfAClassAResourceOrOfWhichClassIsLoadedChangesIt() throws IOException {
        Path one = jar("one.jar", 0, Map.of("A.class", "1"));
        Path two = jar("two.jar", 0, Map.of("A.class", "2"));

        assertThat(List.of(
                        fingerprint(one),
                        fingerprint(two),
                        fingerprint(one, two),
                        fingerprint(two, one),
                        fingerprint(one, jar("three.jar", 0, Map.of("tuning.txt", "1"))),
                        fingerprint(one, jar("three.jar", 0, Map.of("tuning.txt", "2")))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aJarThatHoldsOnlyAManifestStandsForWhatItLists() throws IOException {
        Path plugin = jar("my plugin+1%.jar", 0, Map.of("A.class", "1"));
        Path booter = folder.resolve("booter.jar");
        new ClassPath(List.of(plugin, booter)).writeTo(booter);

        assertThat(ClassPath.of(List.of(booter)).entries()).containsExactly(booter, plugin);
        assertThat(fingerprint(booter)).isEqualTo(fingerprint(plugin));
    }

    @Test
    void runsInsideAClassFolderAreNotCodeButClassesInsideTheFolderOfRunsAre() throws IOException {
        ClassPath classes = ClassPath.of(List.of(Files.createDirectories(folder.resolve("classes"))));
        Path runs = Files.createDirectories(folder.resolve("classes/out"));
        String empty = classes.fingerprint(runs);
        Files.writeString(runs.resolve("plan.json"), "{}");

        assertThat(classes.fingerprint(runs)).isEqualTo(empty);
        assertThat(classes.fingerprint(folder)).isNotEqualTo(empty);
    }

    private String fingerprint(Path... entries) {
        return ClassPath.of(List.of(entries)).fingerprint(folder.resolve("runs"));
    }

    private Path jar(String name, int day, Map<String, String> files) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(1_700_000_000_000L + day * 86_400_000L);
                jar.putNextEntry(entry);
                jar.write(file.getValue().getBytes(UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
