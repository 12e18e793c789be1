package dev.ontime.cli;

import dev.ontime.io.OutputFile;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.io.internal.AtomicFile.Content;
import dev.ontime.io.internal.Ending;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.io.internal.PlainText;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** Where a result goes: to standard output, and to any number of files. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Also save the result: as .json or, if it is a schedule, as .csv, .xlsx or .html. May be repeated.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    private final List<OutputFile> files = new ArrayList<>();

    /** Finds, before any work is done, each file that cannot be written or that would replace an input. */
    void check(List<Path> inputs, Ending... formats) {
        paths.forEach(path -> files.add(checked("--out", path, inputs, formats)));
    }

    List<Path> paths() {
        return List.copyOf(paths);
    }

    static OutputFile checked(String flag, Path path, List<Path> inputs, Ending... formats) {
        inputs.forEach(input -> refuseToReplace(flag, input, path));
        Ending.of(path, AtomicFile.at(path), formats);
        return OutputFile.at(path);
    }

    private static void refuseToReplace(String flag, Path input, Path output) {
        try {
            if (Files.isRegularFile(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new InvalidInputException(
                        flag + " " + output + " would replace the input " + input + "; choose another name.");
            }
        } catch (IOException e) {
            throw new InvalidInputException(FileProblems.cannotWrite(output, e), e);
        }
    }

    /**
     * Saves to each file, then prints. Saving comes first since printing can block, and no failure stops the rest.
     * Warnings about the input come last, beside the verdict.
     *
     * @return whether every file was saved
     */
    boolean deliver(Console console, Consumer<OutputFile> save, Content asJson, Supplier<String> forPeople) {
        console.interrupts().defer();
        List<String> saved = new ArrayList<>();
        for (int at = 0; at < files.size(); at++) {
            String name = paths.get(at) + (Files.isRegularFile(paths.get(at)) ? " (replaced)" : "");
            try {
                save.accept(files.get(at).withWarnings(console.warnings()));
                saved.add(name);
            } catch (UncheckedIOException e) {
                console.notice(String.valueOf(e.getMessage()));
            }
        }
        if (json) {
            console.print(asJson);
        } else {
            console.print(forPeople.get()
                    + (saved.isEmpty() ? "" : PlainText.of("Saved " + String.join(", ", saved) + ".") + "\n")
                    + console.warnings().stream()
                            .map(warning -> Lines.hanging("Warning: ", words(warning)))
                            .collect(Collectors.joining()));
        }
        return saved.size() == files.size();
    }

    /** "not enforced" stays on one line, for those who search the output for it. */
    private static List<String> words(String warning) {
        return List.of(PlainText.of(warning).split("(?<! not) | (?!enforced)"));
    }
}
