package dev.ontime.io.table;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.InputFile;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks the sheet of a workbook that holds a certain table. */
final class Sheets {
    private Sheets() {}

    /**
     * The sheet with the given name; or else the only one that fits, or the only one of those with a telling name.
     *
     * @param flag the option that names the sheet
     */
    static Optional<Sheet> pick(
            List<Sheet> sheets, @Nullable String name, Predicate<Sheet> fits, String tellingName, String flag) {
        if (name != null) {
            return Optional.of(sheets.stream()
                    .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException("There is no sheet '" + name + "'; "
                            + (sheets.stream().allMatch(sheet -> sheet.name().isEmpty())
                                    ? "leave out " + flag
                                    : "use one of " + names(sheets))
                            + ".")));
        }
        List<Sheet> fitting = sheets.stream().filter(fits).toList();
        List<Sheet> telling = fitting.stream()
                .filter(sheet -> sheet.name().matches("(?i)" + tellingName))
                .toList();
        if (fitting.size() > 1 && telling.size() != 1) {
            throw fitting.get(0)
                    .error("The sheets " + names(fitting) + " could all be meant; name one with " + flag + ".");
        }
        return (telling.isEmpty() ? fitting : telling).stream().findFirst();
    }

    /** The first sheet that holds anything, whose errors will say what it lacks. */
    static Sheet first(InputFile file, List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> !sheet.head().isEmpty())
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(file.path() + " is empty; check that it is the right file."));
    }

    private static String names(List<Sheet> sheets) {
        return Excerpt.listed(sheets.stream().map(Sheet::name).toList(), 12);
    }
}
