package dev.ontime.solver;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/**
 * Remembers which failures came from a third party's solver. They are not wrapped, because callers catch them by their own types.
 */
final class PluginFaults {
    private static final int MOST_FRAMES = 25;
    private static final int MOST_CAUSES = 8;

    /** The frames below these methods led to the plugin. They say nothing about its fault, so a trace ends there. */
    private static final Set<String> CALLERS = Set.of(
            PluginRun.class.getName() + ".solve",
            PluginRun.class.getName() + ".perform",
            Solvers.class.getName() + ".create",
            Solvers.class.getName() + ".describingItself");

    /** A suppressed exception cannot serve as the record, since some failures take none, such as a stack overflow. */
    private static final Map<Throwable, String> CULPRITS = Collections.synchronizedMap(new WeakHashMap<>());

    private PluginFaults() {}

    /** Names the plugin in a stack trace that a library's caller prints. */
    private static final class Note extends Exception {
        private static final long serialVersionUID = 1L;

        Note(String sentence) {
            super(sentence, null, false, false);
        }
    }

    /** The package counts as well as the jar, because an application may merge all its jars into one. */
    static boolean isThirdParty(Class<?> solver) {
        return !solver.getName().startsWith("dev.ontime.")
                || !locationOf(solver).equals(locationOf(Solver.class));
    }

    /**
     * Records a failure as this solver's, unless the solver is one of ours, or the failure is already blamed on another that it called.
     *
     * @param name what users call the solver, or empty if it could not tell
     */
    static void blame(Throwable failure, String name, Class<?> solver) {
        if (isThirdParty(solver)) {
            String sentence = "The solver " + (name.isEmpty() ? nameOf(solver) : name + " (" + nameOf(solver) + ")")
                    + " failed. It is a plugin, so please report this to its author.";
            if (CULPRITS.putIfAbsent(failure, sentence) == null) {
                failure.addSuppressed(new Note(sentence));
            }
        }
    }

    static Optional<String> describe(Throwable failure) {
        List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        List<String> lines = new ArrayList<>();
        for (Throwable link : chain) {
            String sentence = CULPRITS.get(link);
            if (!lines.isEmpty()) {
                addTrace("Caused by: ", link, lines);
            } else if (sentence != null) {
                lines.add(sentence);
                addTrace("", link, lines);
            }
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", lines));
    }

    private static void addTrace(String lead, Throwable failure, List<String> lines) {
        lines.add(lead + failure);
        List<StackTraceElement> frames = Arrays.stream(failure.getStackTrace())
                .takeWhile(frame -> !CALLERS.contains(frame.getClassName() + "." + frame.getMethodName()))
                .toList();
        frames.stream().limit(MOST_FRAMES).forEach(frame -> lines.add("    at " + frame));
        if (frames.size() > MOST_FRAMES) {
            lines.add("    ... " + (frames.size() - MOST_FRAMES) + " more");
        }
    }

    /** The class and its jar. */
    static String nameOf(Class<?> solver) {
        String location = locationOf(solver);
        return solver.getName() + (location.isEmpty() ? "" : " in " + location);
    }

    private static String locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null ? "" : pathOf(source.getLocation());
    }

    private static String pathOf(URL location) {
        String path = location.getPath().replaceFirst("^file:", "");
        // Only valid escapes are decoded, and a plus is not a space in a path.
        return URLDecoder.decode(
                path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** The first listed class that cannot be linked, with the file that lists it. The service loader's error may name neither. */
    static Optional<String> findUnlinkable(ClassLoader loader) {
        try {
            for (URL file : Collections.list(loader.getResources("META-INF/services/" + Solver.class.getName()))) {
                try (InputStream bytes = file.openStream()) {
                    Optional<String> found = new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(name -> !name.isEmpty() && !links(name, loader))
                            .findFirst();
                    if (found.isPresent()) {
                        return Optional.of(found.get() + ", which is listed in " + pathOf(file));
                    }
                }
            }
            return Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty(); // the service loader has then failed on the same file, and says so
        }
    }

    private static boolean links(String className, ClassLoader loader) {
        try {
            return Class.forName(className, false, loader).getConstructors().length > 0;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}
