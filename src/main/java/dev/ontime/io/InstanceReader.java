package dev.ontime.io;

import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.io.sheet.Unit;
import dev.ontime.io.table.Begins;
import dev.ontime.io.table.Hints;
import dev.ontime.io.table.LoggedTimes;
import dev.ontime.io.table.ShopTables;
import dev.ontime.io.table.TableInstance;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads an instance from JSON or YAML, or from a table of jobs in CSV, TSV or xlsx, with values that complete or override
 * it.
 */
public final class InstanceReader {
    private final Path file;
    private @Nullable Integer machines;
    private boolean machinesAreOptional;
    private @Nullable Goal goal;
    private @Nullable Double dueDate;
    private boolean dueDateIsInMinutes;
    private @Nullable TimeLaw law;
    private @Nullable Double paceSpread;
    private List<Path> history = List.of();
    private @Nullable Path setups;
    private @Nullable Path savedResult;
    private OptionalDouble defaultSetup = OptionalDouble.empty();
    private @Nullable String sheet;
    private @Nullable String setupsSheet;
    private @Nullable Path machinesFile;
    private @Nullable String machinesSheet;
    private @Nullable Path products;
    private @Nullable String productsSheet;
    private Optional<Unit> givenUnit = Optional.empty();
    private Optional<Unit> unit = Optional.empty();
    private final Hints hints = new Hints();
    private Consumer<String> notices = notice -> {};
    private Consumer<String> warnings = warning -> {};

    private InstanceReader(Path file) {
        this.file = Objects.requireNonNull(file);
    }

    /** A reader of this file. */
    public static InstanceReader of(Path file) {
        return new InstanceReader(file);
    }

    /**
     * Sets the number of machines, whatever the file says. Of machines that the file lists, the first so many are taken, with
     * a notice; there cannot be more than it lists.
     */
    public InstanceReader machines(int count) {
        if (count < 1 || count > Limits.MAX_MACHINES) {
            throw new InvalidInputException(
                    "The number of machines is " + count + "; use 1 to " + Limits.MAX_MACHINES + ".");
        }
        machines = count;
        return this;
    }

    /** Takes the machines from a table: a row for each, with any of speed or rate, hours, current product and products. */
    public InstanceReader machines(Path table) {
        machinesFile = Objects.requireNonNull(table);
        return this;
    }

    /** Names the workbook's sheet that holds the machines, or says {@code none}. */
    public InstanceReader machinesSheet(String name) {
        machinesSheet = Objects.requireNonNull(name);
        return this;
    }

    /** Takes the rates or times, and the spreads, of the jobs' products from a table. */
    public InstanceReader products(Path table) {
        products = Objects.requireNonNull(table);
        return this;
    }

    /** Names the workbook's sheet that holds the products, or says {@code none}. */
    public InstanceReader productsSheet(String name) {
        productsSheet = Objects.requireNonNull(name);
        return this;
    }

    /** Gives a table's jobs that have no spread this share of their mean as their standard deviation, such as 0.1. */
    public InstanceReader spread(double share) {
        hints.spread(share);
        return this;
    }

    /** Says which table gives the times where several could: {@code jobs}, {@code products} or {@code machines}. */
    public InstanceReader timesFromTable(String table) {
        hints.timesIn(table);
        return this;
    }

    /** Says per what time the rates count whose headers do not, such as {@code h} or {@code min}. */
    public InstanceReader ratesPer(String timeUnit) {
        hints.rateUnit(timeUnit);
        return this;
    }

    /** Takes all of the file's machines, or one if it gives none. This suits a quote that is to find their number. */
    public InstanceReader machinesAsGiven() {
        machines = null;
        machinesAreOptional = true;
        return this;
    }

    /** Sets what to minimise, whatever the file says. The makespan needs no due date. */
    public InstanceReader goal(Goal value) {
        goal = Objects.requireNonNull(value);
        return this;
    }

    /** Sets the due date of the jobs that have none of their own, whatever the file says. */
    public InstanceReader dueDate(double time) {
        dueDate = checked(time, "The due date");
        dueDateIsInMinutes = false;
        return this;
    }

    /** Sets the due date, converted to the unit that the tables name, or to minutes if they name none. */
    public InstanceReader dueIn(Duration time) {
        dueDate = checked(time.toMillis() / 60e3, "The due date");
        dueDateIsInMinutes = true;
        return this;
    }

    /** Says at what time of day the plan begins. The ready times and shift ends of a table of machines are then clock times. */
    public InstanceReader begins(LocalTime time) {
        hints.begins(new Begins(time, Optional.empty()));
        return this;
    }

    /** As {@link #begins(LocalTime)}, and those times may have dates. */
    public InstanceReader begins(LocalDateTime moment) {
        hints.begins(new Begins(moment.toLocalTime(), Optional.of(moment.toLocalDate())));
        return this;
    }

    /**
     * Sets the plan's unit, from milliseconds to weeks. Times without a unit count in it, and the others are converted to it.
     */
    public InstanceReader unit(ChronoUnit value) {
        givenUnit = Optional.of(Arrays.stream(Unit.values())
                .filter(known -> known.chronoUnit() == value)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "The unit is " + value + "; use one of " + Arrays.toString(Unit.values()) + ".")));
        return this;
    }

    /** The unit of the instance that was last read, if one was set or its tables name one. On the clock, it is otherwise minutes. */
    public Optional<ChronoUnit> unit() {
        return unit.map(Unit::chronoUnit);
    }

    TimeScale timeScale() {
        Optional<Begins> begins = hints.begins().filter(any -> unit.isPresent());
        return new TimeScale(
                unit().orElse(null),
                begins.map(Begins::time).orElse(null),
                begins.flatMap(Begins::date).orElse(null));
    }

    /**
     * Takes the times of a table's jobs from logs, the oldest first: by id, or else by product. The logs also give the
     * distribution and the pace. A job that never ran gets a cautious estimate, and a warning.
     */
    public InstanceReader history(List<Path> logs) {
        history = List.copyOf(logs);
        return this;
    }

    /** Sets the distribution of the jobs' times, whatever the file says. */
    public InstanceReader law(TimeLaw value) {
        law = Objects.requireNonNull(value);
        return this;
    }

    /** Sets the standard deviation of the pace, such as 0.1 for 10%, whatever the file says. */
    public InstanceReader paceSpread(double share) {
        paceSpread = share;
        return this;
    }

    /**
     * Takes the setups from a table, whatever the file says: a matrix or a from, to, time list, by job or by family. A machine
     * with a table of its own keeps that.
     */
    public InstanceReader setups(Path table) {
        setups = Objects.requireNonNull(table);
        return this;
    }

    /** Gives this time to the pairs that the table of setups lacks, or to all if there is none. */
    public InstanceReader defaultSetup(double time) {
        defaultSetup = OptionalDouble.of(checked(time, "The default setup"));
        return this;
    }

    private static double checked(double time, String what) {
        if (!(time >= 0 && time <= Limits.MAX_TIME)) {
            throw new InvalidInputException(what + " is " + time + "; use 0 to " + Limits.MAX_TIME + ".");
        }
        return time;
    }

    /**
     * Takes the machines and the due date from a saved result, if neither the file nor this reader gives them. The result's
     * goal, distribution and pace then come along. Where the instance is complete without it, a warning tells of them.
     */
    public InstanceReader completeFrom(Path result) {
        savedResult = Objects.requireNonNull(result);
        return this;
    }

    /** Names the workbook's sheet that holds the jobs. */
    public InstanceReader sheet(String name) {
        sheet = Objects.requireNonNull(name);
        return this;
    }

    /** Names the workbook's sheet that holds the setups. */
    public InstanceReader setupsSheet(String name) {
        setupsSheet = Objects.requireNonNull(name);
        return this;
    }

    /**
     * Names a column that is not recognised.
     *
     * @param role id, mean, stdDev, variance, min, likely, max or family; from, to or setup in a list of setups; or any other role in the manual
     * @param header the column's header, or {@code none} to say that there is no such column
     */
    public InstanceReader column(String role, String header) {
        hints.column(role, header);
        return this;
    }

    /** Says whether a point or a comma marks decimals, which settles numbers such as 1,234. */
    public InstanceReader decimalMark(char mark) {
        hints.decimalMark(mark);
        return this;
    }

    /** Tells the listener of each guess made in reading, in a sentence meant for the user. */
    public InstanceReader onNotice(Consumer<String> listener) {
        notices = Objects.requireNonNull(listener);
        return this;
    }

    /**
     * Tells the listener of input that is left out although it could change the answer, such as a column of deadlines.
     * Show these beside the result. Each is also a notice.
     */
    public InstanceReader onWarning(Consumer<String> listener) {
        warnings = Objects.requireNonNull(listener);
        return this;
    }

    /**
     * Reads the file. An instance without a name takes the file's.
     *
     * @throws InvalidInputException if it cannot be read or is not a valid instance
     */
    public Instance read() {
        hints.onWarning(Warnings.toBoth(warnings, notices));
        hints.count(Optional.ofNullable(machines));
        InputFile input = InputFile.of(file, notices);
        Optional<LoggedTimes> log =
                history.isEmpty() ? Optional.empty() : Optional.of(new LoggedTimes(history, input, hints, notices));
        TableInstance tables = new TableInstance(
                log.map(LoggedTimes::hintsForList).orElse(hints),
                setups == null ? null : InputFile.of(setups, notices),
                setupsSheet,
                defaultSetup);
        tables.preferUnit(givenUnit);
        WholeFile whole = new WholeFile(
                input,
                machinesFile != null || products != null || hints.spread().isPresent(),
                setups,
                defaultSetup.isPresent());
        InstanceParts parts = UnrelatedReader.recognises(input)
                ? whole.asBenchmark(log.isPresent())
                : Sheet.isTable(input)
                        ? InstanceParts.ofTables(
                                tables,
                                tables.read(
                                        input,
                                        sheet,
                                        source(machinesFile, machinesSheet),
                                        source(products, productsSheet)))
                        : whole.asJson(tables, machines, Warnings.toBoth(warnings, notices));
        unit = tables.unit();
        if (unit.isEmpty() && hints.begins().isPresent()) {
            notices.accept("The times have no unit, so on the clock they count as minutes. --unit names another.");
            unit = Optional.of(Unit.MINUTES);
        }
        Double due = dueDate != null && dueDateIsInMinutes
                ? Double.valueOf(Unit.MINUTES.convert(dueDate, tables.unit().orElse(Unit.MINUTES)))
                : dueDate;
        Optional<Integer> givenCount = Optional.ofNullable(machines == null ? parts.machines() : machines)
                .or(() -> machinesAreOptional ? Optional.of(1) : Optional.empty());
        SavedResult saved = new SavedResult(savedResult, notices, Warnings.toBoth(warnings, notices));
        Optional<Integer> count = givenCount.or(saved::machines);
        Terms terms = saved.complete(new Terms(goal, due, law, paceSpread).or(parts.terms()));
        try {
            int wanted =
                    count.orElseThrow(() -> new InvalidInputException("\"machines\" is missing; give --machines."));
            terms.checkDueDates(terms.goal() == null && savedResult == null);
            terms.applyTo(parts.builder().name(Objects.requireNonNullElse(parts.name(), InputFile.stem(input.path()))));
            Instance instance = parts.onMachines(wanted, notices);
            Warnings.ofUnusedTerms(instance, due != null, Warnings.toBoth(warnings, notices));
            return instance;
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ": " + e.getMessage(), e);
        }
    }

    private ShopTables.Source source(@Nullable Path table, @Nullable String sheetName) {
        return new ShopTables.Source(table == null ? null : InputFile.of(table, notices), sheetName);
    }
}
