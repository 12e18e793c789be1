package dev.ontime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that explain a table which does not explain itself. */
final class TableOptions {
    enum Decimal {
        POINT,
        COMMA
    }

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description = "Name a column that is not recognised, such as mean=Hours. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet to read.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where a number such as 1,234 is ambiguous.")
    private @Nullable Decimal decimal;

    void applyTo(BiConsumer<String, String> column, Consumer<String> sheetName, Consumer<Character> decimalMark) {
        Converters.pairs(columns, "--column", "ROLE=HEADER").forEach(column);
        Optional.ofNullable(sheet).ifPresent(sheetName);
        Optional.ofNullable(decimal)
                .map(mark -> mark == Decimal.POINT ? '.' : ',')
                .ifPresent(decimalMark);
    }
}
