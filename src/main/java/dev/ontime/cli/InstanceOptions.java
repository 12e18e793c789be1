package dev.ontime.cli;

import dev.ontime.io.InstanceReader;
import dev.ontime.io.OutputFile;
import dev.ontime.io.ScheduleReader;
import dev.ontime.io.internal.Numbers;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.io.table.LogFiles;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.TimeLaw;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The INSTANCE argument, and the options that complete or override it. */
class InstanceOptions {
    /** With --distribution too. In simulate that flag says what to draw from, and leaves the instance as it is. */
    static final class WithLaw extends InstanceOptions {
        @Option(
                names = "--distribution",
                paramLabel = "NAME",
                description = "The jobs' times: normal, lognormal or gamma (default: the file's, or normal).")
        private @Nullable TimeLaw law;

        @Override
        InstanceReader reader(Console console) {
            InstanceReader reader = super.reader(console);
            return law == null ? reader : reader.law(law);
        }
    }

    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The jobs, as CSV, TSV, xlsx, JSON or YAML.")
    private Path file = Path.of("");

    @Option(
            names = "--machines",
            paramLabel = "M|FILE",
            description = "The number of machines, or how many of those listed to use; or a table with a row for each.")
    private @Nullable String machines;

    @Mixin
    private ShopOptions shop = new ShopOptions();

    @Mixin
    private TimeOptions times = new TimeOptions();

    @Option(
            names = "--history",
            paramLabel = "LOG",
            description =
                    "Take the jobs' times, the distribution and the pace from a log, as fit reads it. May be repeated.")
    private List<Path> history = new ArrayList<>();

    @Option(
            names = "--setups",
            paramLabel = "FILE",
            description = "The setups, as a matrix or a from, to, time list, by job or by family.")
    private @Nullable Path setups;

    @Option(names = "--default-setup", paramLabel = "T", description = "The time of each pair that the setups lack.")
    private @Nullable Double defaultSetup;

    @Option(names = "--setups-sheet", paramLabel = "NAME", description = "The workbook's sheet with the setups.")
    private @Nullable String setupsSheet;

    @Option(
            names = "--pace",
            paramLabel = "SHARE",
            converter = Converters.PaceSpread.class,
            description = "How much a machine's pace varies from run to run, such as 10%% (default: the file's, or 0).")
    private @Nullable Double paceSpread;

    @Mixin
    private TableOptions table = new TableOptions();

    /** The latest reader, which knows the unit once it has read. */
    private @Nullable InstanceReader latest;

    Instance read(GoalOption goal, Console console) {
        return goal.applyTo(reader(console)).read();
    }

    /** Scores a schedule. A saved result supplies the machines, the due date and the goal where nothing else does. */
    Evaluation evaluate(Path schedule, GoalOption goal, Console console) {
        Instance instance = goal.applyTo(reader(console)).completeFrom(schedule).read();
        return readSchedule(schedule, instance, console);
    }

    static Evaluation readSchedule(Path schedule, Instance instance, Console console) {
        return ScheduleReader.of(schedule)
                .onNotice(console::notice)
                .onWarning(console::remember)
                .evaluate(instance);
    }

    InstanceReader reader(Console console) {
        InstanceReader reader =
                InstanceReader.of(file).onNotice(console::notice).onWarning(console::remember);
        machineCount().ifPresent(reader::machines);
        machinesFile().ifPresent(reader::machines);
        shop.applyTo(reader);
        times.applyTo(reader, console);
        latest = reader;
        reader.history(history);
        Optional.ofNullable(setups).ifPresent(reader::setups);
        Optional.ofNullable(defaultSetup).ifPresent(reader::defaultSetup);
        Optional.ofNullable(setupsSheet).ifPresent(reader::setupsSheet);
        Optional.ofNullable(paceSpread).ifPresent(reader::paceSpread);
        table.applyTo(reader::column, reader::sheet, reader::decimalMark);
        return reader;
    }

    /** What the times of the instance that was read stand for. */
    TimeScale timeScale() {
        return times.scale(Objects.requireNonNull(latest).unit());
    }

    /** The file, set to show times as those of the instance that was read. */
    OutputFile timed(OutputFile output) {
        return output.withTimesOf(Objects.requireNonNull(latest));
    }

    boolean hasMachines() {
        return machineCount().isPresent();
    }

    /** Anything that is written like a number is meant as one, even 2.5. */
    private Optional<Path> machinesFile() {
        return Optional.ofNullable(machines)
                .filter(text -> !text.matches("[-+\\d\\s.,_]*"))
                .map(Converters::path)
                .filter(path -> Files.exists(path) || path.toString().matches(".*[./\\\\].*"));
    }

    private Optional<Integer> machineCount() {
        try {
            return Optional.ofNullable(machines)
                    .filter(any -> machinesFile().isEmpty())
                    .map(Numbers::toInt);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("Invalid value for option '--machines': " + e.getMessage(), e);
        }
    }

    boolean hasDueDate() {
        return times.hasDueDate();
    }

    /** The files that the instance is read from, and the command's other inputs where given. */
    List<Path> filesAnd(@Nullable Path... others) {
        List<Path> files = new ArrayList<>(List.of(file));
        history.forEach(log -> files.addAll(LogFiles.in(log)));
        Optional.ofNullable(setups).ifPresent(files::add);
        machinesFile().ifPresent(files::add);
        shop.productsFile().ifPresent(files::add);
        for (Path other : others) {
            Optional.ofNullable(other).ifPresent(files::add);
        }
        return files;
    }
}
