package dev.ontime.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbooksTest {
    @TempDir
    Path folder;

    @Test
    void oneWorkbookHoldsJobsAndSetupsInAnyOrderAmongOtherSheets() throws IOException {
        // Excel keeps a time as a share of a day, and 007 as the number 7 with a format.
        Path file = workbook(book -> {
            fill(book.newWorksheet("Read me"), List.of(List.of("Week 12")));
            fill(
                    book.newWorksheet("Tabelle2"),
                    List.of(List.of("", "x", "y"), List.of("x", "-", 10), List.of("y", 0.5, "")));
            Worksheet jobs = book.newWorksheet("Tabelle1");
            fill(
                    jobs,
                    List.of(
                            List.of("Orders"),
                            List.of(),
                            List.of("Order", "Product", "Mean", "SD"),
                            List.of(7, "x", 1.25, 2),
                            List.of(4101, "y", 1 / 16.0, "0:03")));
            jobs.style(3, 0).format("000").set();
            jobs.style(3, 2).format("[h]:mm").set();
            jobs.style(4, 2).format("h:mm:ss").set();
            jobs.style(3, 3).format("0.0 \"min\"").set();
        });

        assertThat(TablesTest.describe(reader(file).read())).isEqualTo("007 1800.0 4.0, 4101 90.0 9.0 [10.0, 0.5]");
    }

    @Test
    void twoSheetsOfJobsAreAQuestionThatAnOptionAnswers() throws IOException {
        Path file = workbook(book -> {
            fill(book.newWorksheet("Monday"), List.of(List.of("job", "mean", "sd"), List.of("A", 1, 1)));
            fill(book.newWorksheet("Tuesday"), List.of(List.of("job", "mean", "sd"), List.of("B", 2, 1)));
        });

        assertThatThrownBy(reader(file)::read)
                .hasMessageContaining("'Monday', 'Tuesday' could all be meant; name one with --sheet");
        assertThat(TablesTest.describe(reader(file).sheet("tuesday").read())).isEqualTo("B 2.0 1.0 []");
    }

    @Test
    void aTimeThatExcelTurnedIntoADateIsRefused() throws IOException {
        // Typing 1.5 in a German Excel gives the first of May, and its serial number would pass for a time.
        Path file = workbook(book -> {
            Worksheet jobs = book.newWorksheet("Jobs");
            fill(jobs, List.of(List.of("job", "mean", "sd"), List.of("A", "", 1)));
            jobs.value(1, 1, LocalDate.of(2026, 5, 1));
            jobs.style(1, 1).format("dd. mmm").set();
        });

        assertThatThrownBy(reader(file)::read)
                .hasMessageContaining("sheet 'Jobs', row 2, column B: 'mean' of job 'A' is a date");
    }

    private static InstanceReader reader(Path file) {
        return InstanceReader.of(file).machines(1).dueDate(1);
    }

    private Path workbook(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("plan.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            content.accept(book);
        }
        return file;
    }

    private static void fill(Worksheet sheet, List<List<Object>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                if (rows.get(row).get(column) instanceof Number number) {
                    sheet.value(row, column, number);
                } else {
                    sheet.value(row, column, rows.get(row).get(column).toString());
                }
            }
        }
    }
}
