package dev.ontime.io.table;

import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.CsvOutput;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.PlainText;
import dev.ontime.io.internal.PlanReport;
import dev.ontime.io.internal.Slot;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.io.internal.TimeWords;
import dev.ontime.model.Evaluation;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A schedule as a workbook to hand to the floor: the verdict, then a row for each job. {@link PlanTable} reads it back. */
public final class PlanWorkbook {
    /** What XML forbids or would change, and an underscore that would be taken for the start of such an escape. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{D800}-\\x{DFFF}\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final double SECONDS_A_DAY = 86_400;
    private static final String FONT = "Calibri";
    private static final int WIDEST = 60;
    private static final int LINE_HEIGHT = 15;
    private static final int MOST_LINES = 27;
    private static final int LONGEST_NOTE = 30_000;

    private final PlanReport report;
    private final Worksheet sheet;
    private final boolean hasProducts;
    private final List<String> headings = new ArrayList<>(List.of("Machine", "Position", "Job"));
    private final int[] widths;
    private int row;
    private int column;
    private boolean beginsMachine;

    private PlanWorkbook(PlanReport report, Worksheet sheet) {
        this.report = report;
        this.sheet = sheet;
        TimeScale scale = report.scale();
        hasProducts =
                report.instance().jobs().stream().anyMatch(job -> job.family().isPresent());
        if (hasProducts) {
            headings.add("Product");
        }
        headings.add(scale.heading("Setup"));
        for (String time : List.of("Expected start", "Expected end")) {
            headings.add(scale.isInHours() ? time : scale.heading(time));
        }
        widths = headings.stream()
                .mapToInt(heading -> Math.max(12, heading.length() + 4))
                .toArray();
    }

    /** Leaves the stream open. Without a schedule, the verdict and the header are all there is. */
    public static void write(PlanReport report, List<String> warnings, OutputStream stream) throws IOException {
        Workbook workbook = new Workbook(stream, "OnTime", null);
        new PlanWorkbook(report, workbook.newWorksheet("Plan")).fill(warnings);
        workbook.finish();
    }

    private void fill(List<String> warnings) {
        // The notes go in last, as their heights depend on the widths of the columns.
        int header = warnings.isEmpty() ? 3 : 4;
        row = header;
        report.schedule().ifPresent(this::addJobs);
        for (int at = 0; at < headings.size(); at++) {
            sheet.value(header, at, headings.get(at));
            sheet.style(header, at)
                    .fontName(FONT)
                    .bold()
                    .fillColor("DDE3EC")
                    .horizontalAlignment(at < headings.size() - 3 ? "left" : "right")
                    .set();
            sheet.width(at, widths[at]);
        }
        note(0, report.instance().name() + ": " + report.situation())
                .fontName(FONT)
                .bold()
                .set();
        note(1, verdict()).set();
        if (!warnings.isEmpty()) {
            note(2, "Warning: " + String.join(" Warning: ", warnings))
                    .fillColor("FFF3CD")
                    .set();
        }
        sheet.freezePane(0, header + 1);
        sheet.repeatRows(header);
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private String verdict() {
        return report.headlines().stream().map(line -> line + ". ").collect(Collectors.joining())
                + (report.verdict().isEmpty() ? "" : report.verdict() + " ")
                + "Model: " + ModelText.of(report.instance()) + ". "
                + (report.scale().isInHours() && !report.scale().isOnClock()
                        ? "Starts and ends are hours and minutes from the beginning. "
                        : "")
                + "After an edit, 'ontime evaluate' works out the times"
                + (Chances.applyTo(report.instance()) ? " and the chance" : "") + " anew.";
    }

    /** A spreadsheet does not fit the height of a merged row to its text, so this estimates it. */
    private StyleSetter note(int at, String text) {
        String plain = PlainText.of(text);
        sheet.value(at, 0, escaped(plain.length() > LONGEST_NOTE ? plain.substring(0, LONGEST_NOTE) + "…" : plain));
        int lines = 1 + widthOf(plain) / Arrays.stream(widths).sum();
        sheet.rowHeight(at, LINE_HEIGHT * Math.min(MOST_LINES, lines) + 3);
        return sheet.range(at, 0, at, headings.size() - 1)
                .style()
                .merge()
                .wrapText(true)
                .verticalAlignment("top");
    }

    private void addJobs(Evaluation plan) {
        TimeWords words = TimeWords.within(plan, report.scale());
        for (Slot slot : Slot.allIn(plan)) {
            row++;
            column = 0;
            beginsMachine = slot.position() == 0;
            if (plan.instance().hasNamedMachines()) {
                addText(plan.instance().machine(slot.machine()).id());
            } else {
                addNumber(slot.machine() + 1, "General", "left");
            }
            addNumber(slot.position() + 1, "General", "left");
            addText(slot.job().id());
            if (hasProducts) {
                addText(slot.job().family().orElse(""));
            }
            addAmount(slot.setup());
            addTime(slot.start(), words);
            addTime(slot.end(), words);
        }
    }

    /** Reading takes a CSV's guarding apostrophe off any cell, so a name that begins with its own needs another. */
    private void addText(String text) {
        sheet.value(row, column, escaped(CsvOutput.unguard(text).equals(text) ? text : "'" + text));
        endCell("@", "left", widthOf(text));
    }

    private void addAmount(double time) {
        String format = time == Math.rint(time) ? "0" : time < 1 ? "0.0###" : "0.0#";
        sheet.value(row, column, time);
        endCell(format, "right", (int) Math.log10(Math.max(1, time)) + format.length());
    }

    /** A spreadsheet counts time in days. */
    private void addTime(double time, TimeWords words) {
        TimeScale scale = report.scale();
        if (!scale.isInHours()) {
            addAmount(time);
            return;
        }
        double days = words.secondsFromMidnight(time) / SECONDS_A_DAY;
        int decimals = words.decimalsOfSecond();
        String minutes =
                decimals < 0 ? ":mm" : decimals == 0 ? ":mm:ss" : ":mm:ss." + "0".repeat(Math.min(3, decimals));
        LocalDate first = scale.day();
        String day = days < 1 ? "" : first == null ? "\"day " + ((long) days + 1) + "\" " : "yyyy-mm-dd ";
        addNumber(
                first == null ? days : ChronoUnit.DAYS.between(DAY_ZERO, first) + days,
                (scale.isOnClock() ? day + "hh" : "[h]") + minutes,
                "right");
    }

    private void addNumber(Number number, String format, String alignment) {
        sheet.value(row, column, number);
        endCell(format, alignment, format.length());
    }

    private void endCell(String format, String alignment, int letters) {
        StyleSetter style = sheet.style(row, column).format(format).horizontalAlignment(alignment);
        (beginsMachine ? style.borderStyle(BorderSide.TOP, BorderStyle.THIN) : style).set();
        widths[column] = Math.max(widths[column], Math.min(WIDEST, letters + letters / 5 + 2));
        column++;
    }

    /** East Asian letters are twice as wide. */
    private static int widthOf(String text) {
        return text.codePoints().map(letter -> letter >= 0x2E80 ? 2 : 1).sum();
    }

    private static String escaped(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(found -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(found.group().charAt(0)) + "_");
    }
}
