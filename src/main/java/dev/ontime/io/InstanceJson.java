package dev.ontime.io;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Keys;
import dev.ontime.io.table.TableInstance;
import dev.ontime.model.Break;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an instance's top-level keys, in any order. A key whose value is null counts as left out. */
final class InstanceJson {
    private static final Keys KEYS = new Keys(
            List.of(
                    "format",
                    "name",
                    "minimise",
                    "machines",
                    "dueDate",
                    BreaksJson.KEY,
                    ModelJson.LAW,
                    ModelJson.PACE,
                    "jobs",
                    "setups",
                    "familySetups",
                    "initialSetups",
                    "finalSetups"),
            "{\"machines\": 2, \"dueDate\": 60, \"jobs\": [...]}",
            Map.of("stoppedBy", "shows that this is a result; give the instance's file here."));

    private final JsonInput json;
    private final JobsJson jobs;
    private final SetupsJson setups;
    private @Nullable String name;
    private @Nullable Integer machineCount;
    private List<MachineJson> machines = List.of();
    private @Nullable Goal goal;
    private @Nullable Double dueDate;
    private List<Break> breaks = List.of();
    private @Nullable TimeLaw law;
    private @Nullable Double paceSpread;

    private InstanceJson(JsonInput json) {
        this.json = json;
        jobs = new JobsJson(json);
        setups = new SetupsJson(json, new SetupAllowance());
    }

    static InstanceJson read(JsonInput json) throws IOException {
        json.readsUpToFormat(JsonInput.FORMAT_OF_GOALS);
        InstanceJson instance = new InstanceJson(json);
        KEYS.forEach(json, instance::readValue);
        if (instance.jobs().isEmpty()) {
            throw json.error("has no jobs; list at least one under \"jobs\".");
        }
        return instance;
    }

    private void readValue(String key) throws IOException {
        switch (key) {
            case "format" -> json.checkFormat();
            case "name" -> name = json.name();
            case "minimise" -> {
                json.needsFormat(JsonInput.FORMAT_OF_GOALS);
                goal = ModelJson.oneOf(json, Goal.all());
            }
            case "machines" -> {
                machines = json.isList() ? MachineJson.readAll(json, jobs().size()) : List.of();
                machineCount = machines.isEmpty() ? json.count(Limits.MAX_MACHINES) : machines.size();
            }
            case "dueDate" -> dueDate = json.number(Limits.MAX_TIME);
            case BreaksJson.KEY -> breaks = BreaksJson.read(json);
            case ModelJson.LAW -> {
                json.needsFormat(JsonInput.FORMAT_OF_SHOPS);
                law = ModelJson.oneOf(json, List.of(TimeLaw.values()));
            }
            case ModelJson.PACE -> {
                json.needsFormat(JsonInput.FORMAT_OF_SHOPS);
                paceSpread = ModelJson.paceSpread(json);
            }
            case "jobs" -> jobs.read();
            default -> setups.read(key, jobs().size());
        }
    }

    List<Job> jobs() {
        return jobs.jobs();
    }

    /** The ids of the machines that have a table of their own. */
    List<String> machinesWithOwnTables() {
        return machines.stream()
                .filter(MachineJson::hasOwnTable)
                .map(MachineJson::id)
                .toList();
    }

    /** The listed machines that use the instance's table, with no more than their ids and what they are set up for. */
    List<MachineSpec> machinesOnSharedTable() {
        return onSharedTable().stream()
                .map(machine -> machine.initialFamily()
                        .map(MachineSpec.named(machine.id())::withInitialFamily)
                        .orElse(MachineSpec.named(machine.id())))
                .toList();
    }

    /** How many machines go by numbers, given the number that the user asks for; 0 if they are listed. */
    int numberedMachines(@Nullable Integer asked) {
        int inFile = Objects.requireNonNullElse(machineCount, 0);
        return !machines.isEmpty() ? 0 : asked == null ? inFile : Math.max(asked, jobs.namesMachines() ? inFile : 0);
    }

    private List<MachineJson> onSharedTable() {
        return machines.stream().filter(machine -> !machine.hasOwnTable()).toList();
    }

    /** What the file says. */
    InstanceParts parts() {
        Set<Optional<String>> families = machines.isEmpty()
                ? jobs().stream().map(Job::family).collect(Collectors.toSet())
                : MachineJson.familiesOn(onSharedTable(), jobs());
        return parts(jobs(), setups.table(families));
    }

    /** What the file says, with the instance's table replaced by that of another file. */
    InstanceParts partsWith(TableInstance.Content table) {
        setups.dropTable();
        InstanceParts parts = parts(table.jobs(), table.setups().table());
        table.setups().applyTo(parts.builder());
        return parts.on(machines.isEmpty() ? table.machines() : table.setups().applyTo(parts.named()));
    }

    private InstanceParts parts(List<Job> allJobs, Setups table) {
        setups.checkLengths(allJobs.size());
        Instance.Builder builder =
                Instance.builder().addJobs(allJobs).setups(table).breaks(breaks);
        setups.initialSetups().ifPresent(builder::initialSetups);
        setups.finalSetups().ifPresent(builder::finalSetups);
        if (machineCount != null && jobs.namesMachines()) {
            jobs.checkMachinesAmong(IntStream.range(0, machineCount)
                    .mapToObj(index -> machines.isEmpty()
                            ? Integer.toString(index + 1)
                            : machines.get(index).id())
                    .toList());
        }
        List<MachineSpec> named =
                machines.stream().map(machine -> machine.toSpec(allJobs, table)).toList();
        return new InstanceParts(
                builder,
                name,
                machineCount,
                named,
                jobs.namesMachines(),
                new Terms(goal, dueDate, law, paceSpread, JobDates.of(allJobs)),
                Optional.empty());
    }

    /** A table of setups given beside the file does not reach the machines that have their own. */
    void warnOfOwnTables(Path file, Path table, Consumer<String> warnings) {
        List<String> own = machinesWithOwnTables();
        if (!own.isEmpty()) {
            warnings.accept("--setups does not apply to a machine with a table of its own: " + Excerpt.listed(own, 5)
                    + ". Remove that table from " + file + " to use " + table + " there.");
        }
    }
}
