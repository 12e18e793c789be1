package dev.ontime.bench.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What Linux tells of processes and hardware under {@code /proc}. Elsewhere there is no answer. */
final class SystemFiles {
    private static final int KILOBYTES_PER_MEGABYTE = 1024;

    private SystemFiles() {}

    /** The most memory that a process has held so far, native memory included. */
    static OptionalInt peakMegabytes(long pid) {
        return megabytes(pid + "/status", "VmHWM");
    }

    static OptionalInt installedMegabytes() {
        return megabytes("meminfo", "MemTotal");
    }

    static Optional<String> processor() {
        return value("cpuinfo", "model name");
    }

    private static OptionalInt megabytes(String file, String key) {
        return value(file, key).stream()
                .mapToInt(text -> (int) (Long.parseLong(text.replaceAll("\\D", "")) / KILOBYTES_PER_MEGABYTE))
                .findFirst();
    }

    private static Optional<String> value(String file, String key) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", file))) {
            return lines.filter(line -> line.startsWith(key))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }
}
