package dev.ontime.io.table;

import dev.ontime.io.internal.CsvOutput;
import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.MachineNames;
import dev.ontime.io.internal.NamedSchedule;
import dev.ontime.io.internal.PlanReport;
import dev.ontime.io.internal.Slot;
import dev.ontime.io.internal.TimeWords;
import dev.ontime.io.sheet.Header;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A schedule as a table with a row for each job, which a planner can edit and hand back. */
public final class PlanTable {
    private static final List<String> HEADER =
            List.of("machine", "position", "job", "setup", "expected start", "expected end");
    private static final List<String> ON_CLOCK = List.of("start time", "end time");

    /** Sums of decimals pick up noise in their last digits. */
    private static final MathContext DIGITS = new MathContext(12);

    /** A ready time may be a timestamp, which takes up most digits by itself. */
    private static final double TIMESTAMP = 1e6;

    private record Entry(double position, boolean isGiven, int job) {}

    private PlanTable() {}

    /** Without a schedule, writes the header alone. On the clock, two more columns follow the numbers. */
    public static void write(PlanReport report, Writer writer) throws IOException {
        Optional<Evaluation> schedule = report.schedule();
        Optional<TimeWords> clock =
                schedule.filter(plan -> report.scale().isOnClock()).map(plan -> TimeWords.within(plan, report.scale()));
        CsvOutput csv = CsvOutput.forSpreadsheet(
                writer,
                Stream.concat(HEADER.stream(), report.scale().isOnClock() ? ON_CLOCK.stream() : Stream.empty())
                        .toList(),
                schedule.stream()
                        .map(Evaluation::instance)
                        .flatMap(instance -> Stream.concat(
                                instance.jobs().stream().map(Job::id), MachineNames.of(instance).stream())));
        for (Slot slot : schedule.map(Slot::allIn).orElse(List.of())) {
            MachineSpec machine = schedule.orElseThrow().instance().machine(slot.machine());
            MathContext digits = machine.readyTime() < TIMESTAMP ? DIGITS : MathContext.DECIMAL64;
            List<Object> cells = new ArrayList<>(List.of(
                    machine.id(),
                    slot.position() + 1,
                    slot.job().id(),
                    tidy(slot.setup(), DIGITS),
                    tidy(slot.start(), digits),
                    tidy(slot.end(), digits)));

            clock.ifPresent(words -> Stream.of(slot.start(), slot.end())
                    .map(words::moment)
                    .map(CsvOutput.Unguarded::new)
                    .forEach(cells::add));
            csv.row(cells);
        }
    }

    private static double tidy(double time, MathContext digits) {
        return new BigDecimal(time, digits).doubleValue();
    }

    /** Reads the machine, position and job columns. The times are worked out anew, so they are not read. */
    public static NamedSchedule read(InputFile file, Instance instance, Consumer<String> warnings) {
        Hints hints = Hints.none();
        hints.onWarning(warnings);
        Function<Sheet, Layout> layoutOf =
                sheet -> Layout.findEitherWay(sheet, hints, Role.MACHINE, Role.POSITION, Role.ID);
        List<Sheet> sheets = Sheet.allIn(file);
        Layout layout = layoutOf.apply(
                Sheets.pick(sheets, null, one -> layoutOf.apply(one).has(Role.MACHINE), Sheets.PLANS, "the name 'plan'")
                        .orElseGet(() -> Sheets.nearest(file, sheets, layoutOf)));
        Sheet sheet = layout.sheet();
        String fix = "A plan has the columns machine, position and job.";
        Header machine = layout.optional(Role.MACHINE).orElseThrow(() -> layout.lacking("column 'machine'", fix));
        Header job = layout.optional(Role.ID).orElseThrow(() -> layout.lacking("column 'job'", fix));
        Optional<Header> positions = layout.optional(Role.POSITION);
        int position = positions.map(Header::column).orElse(-1);
        Labels ids = new Labels(instance.jobs().stream().map(Job::id).toList());
        PlanMachines names = new PlanMachines(instance, sheet, machine.column());
        Map<String, List<Entry>> machines = new LinkedHashMap<>();
        Map<Integer, Long> rowOfJob = new HashMap<>();
        Map<String, String> spellings = new HashMap<>();
        Map<String, String> machineOfJob = new HashMap<>();
        layout.forEachRow(List.of(job), row -> {
            String id = CsvOutput.unguard(row.text(job.column()));
            int index = ids.indexOf(id);
            if (index == Labels.UNKNOWN) {
                throw sheet.error(
                        row,
                        job.column(),
                        "the job '" + Excerpt.of(id) + "' is not in the instance; check its spelling.");
            }
            Long twin = rowOfJob.put(index, row.number());
            if (twin != null || names.isMissingIn(row)) {
                throw sheet.error(
                        row,
                        machine.column(),
                        "the job '" + Excerpt.of(id) + "' "
                                + (twin == null
                                        ? "has no machine; give it one."
                                        : "is also in " + sheet.nameOfLine(twin) + "; keep one."));
            }
            String key = names.keyIn(row);
            machineOfJob.put(instance.job(index).id(), spellings.computeIfAbsent(key, any -> names.textIn(row)));
            List<Entry> entries = machines.computeIfAbsent(key, name -> new ArrayList<>());
            entries.add(new Entry(
                    positionIn(sheet, row, position, entries),
                    !row.cell(position).isEmpty(),
                    index));
        });
        machines.values().stream()
                .flatMap(entries -> firstTie(entries, instance).stream())
                .findFirst()
                .ifPresent(tie -> hints.warn(sheet, tie));
        layout.reportUnread(
                Stream.concat(Stream.of(machine, job), positions.stream()).toList(),
                Constraint.TIMING,
                Constraint.SETUP);
        Sheets.reportUnread(file, sheets, Set.of(sheet.name()), hints, Constraint.SETUP);
        if (machines.size() > instance.machines()) {
            throw sheet.error("The plan has " + machines.size() + " machines (" + Excerpt.listed(machines.keySet(), 12)
                    + "), but the instance has " + instance.machines() + "; check their names, or allow more.");
        }
        try {
            return new NamedSchedule(
                    Schedule.of(instance, sequences(sheet, machines, instance.machines())),
                    areNumbered(machines.keySet(), instance.machines()) ? Map.of() : machineOfJob);
        } catch (InvalidInputException e) {
            throw sheet.error(String.valueOf(e.getMessage()));
        }
    }

    /** Whoever types 1 to put a job first does not expect it to come second. */
    private static Optional<String> firstTie(List<Entry> entries, Instance instance) {
        Map<Double, Entry> taken = new HashMap<>();
        for (Entry entry : entries) {
            Entry before = entry.isGiven() ? taken.putIfAbsent(entry.position(), entry) : null;
            if (before != null) {
                return Optional.of("'" + Excerpt.of(instance.job(before.job()).id()) + "' and '"
                        + Excerpt.of(instance.job(entry.job()).id())
                        + "' have the same machine and position, so they run in the order of their rows."
                        + " To place a job, use a position such as 0 or 1.5.");
            }
        }
        return Optional.empty();
    }

    /** A row without a position follows the one before it on its machine. */
    private static double positionIn(Sheet sheet, Line row, int column, List<Entry> before) {
        if (row.cell(column).isEmpty()) {
            return before.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : before.get(before.size() - 1).position();
        }
        String text = row.text(column).replace(',', '.');
        if (!text.matches("-?\\d{1,9}(\\.\\d{1,9})?")) {
            throw sheet.error(
                    row,
                    column,
                    "the position is '" + Excerpt.of(row.text(column))
                            + "'; use a number, such as 2, or 2.5 to go between two.");
        }
        return Double.parseDouble(text);
    }

    private static boolean areNumbered(Set<String> names, int count) {
        return names.stream().allMatch(name -> name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) <= count);
    }

    /** Machines keep their numbers if all have one in range; otherwise they are numbered as they come. */
    private static int[][] sequences(Sheet sheet, Map<String, List<Entry>> machines, int count) {
        boolean numbered = areNumbered(machines.keySet(), count);
        int[][] sequences = new int[count][0];
        int next = 0;
        for (Map.Entry<String, List<Entry>> machine : machines.entrySet()) {
            List<Entry> sorted = machine.getValue().stream()
                    .sorted(Comparator.comparingDouble(Entry::position))
                    .toList();
            if (!sorted.equals(machine.getValue())) {
                sheet.notice(
                        "Jobs run in the order of their positions, which is not that of the rows. Empty the position column to go by the rows.");
            }
            sequences[numbered ? Integer.parseInt(machine.getKey()) - 1 : next++] =
                    sorted.stream().mapToInt(Entry::job).toArray();
        }
        return sequences;
    }
}
