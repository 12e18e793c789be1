package dev.ontime.io;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.KeyPath;
import dev.ontime.io.internal.Keys;
import dev.ontime.io.internal.Spelling;
import dev.ontime.model.Break;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of an instance's list of {@code machines}. It is finished only once the jobs are known. */
final class MachineJson {
    private static final Keys KEYS = new Keys(
            Stream.concat(
                            Stream.of("id", "speed", "readyTime", "availableUntil", BreaksJson.KEY, "initialFamily"),
                            SetupsJson.KEYS.stream())
                    .toList(),
            "{\"id\": \"Press\", \"speed\": 1.25}",
            Map.of("serviceLevel", "shows that this is a result; give the instance's file here."));

    private final JsonInput json;
    private final KeyPath start;
    private final SetupsJson setups;
    private String id = "";
    private double speed = 1;
    private double readyTime;
    private @Nullable Double availableUntil;
    private @Nullable List<Break> breaks;
    private @Nullable String initialFamily;
    private KeyPath initialFamilyAt;

    private MachineJson(JsonInput json, SetupAllowance allowance) {
        this.json = json;
        start = json.keyPath();
        initialFamilyAt = start;
        setups = new SetupsJson(json, allowance);
    }

    /** Reads the list. The number of jobs is 0 if they come later in the file. */
    static List<MachineJson> readAll(JsonInput json, int jobCount) throws IOException {
        json.needsFormat(JsonInput.FORMAT_OF_SHOPS);
        SetupAllowance allowance = new SetupAllowance();
        List<MachineJson> machines = new ArrayList<>();
        Map<String, Integer> indexOfId = new HashMap<>();
        while (json.nextItem()) {
            if (machines.size() == Limits.MAX_MACHINES) {
                throw json.error("is past the limit of " + Limits.MAX_MACHINES + " machines; use fewer.");
            }
            MachineJson machine = new MachineJson(json, allowance);
            KEYS.forEach(json, key -> machine.readValue(key, jobCount));
            if (machine.id.isEmpty()) {
                throw json.error("has no \"id\"; give the machine a name.");
            }
            Integer twin = indexOfId.put(machine.id, machines.size());
            if (twin != null) {
                throw json.error("has the id '" + Excerpt.of(machine.id) + "', as does machines[" + twin
                        + "]; give each machine its own.");
            }
            machines.add(machine);
        }
        if (machines.isEmpty()) {
            throw json.error("is empty; list at least one machine, or give their number.");
        }
        return machines;
    }

    private void readValue(String key, int jobCount) throws IOException {
        switch (key) {
            case "id" -> id = json.name();
            case "speed" ->
                speed = json.positive("use a number above 0, such as 1.25, or leave out a machine that does not run");
            case "readyTime" -> readyTime = json.number(Limits.MAX_TIME);
            case "availableUntil" -> availableUntil = json.number(Limits.MAX_TIME);
            case BreaksJson.KEY -> breaks = BreaksJson.read(json);
            case "initialFamily" -> {
                initialFamily = json.name();
                initialFamilyAt = json.keyPath();
            }
            default -> setups.read(key, jobCount);
        }
    }

    String id() {
        return id;
    }

    boolean hasOwnTable() {
        return setups.hasTable();
    }

    Optional<String> initialFamily() {
        return Optional.ofNullable(initialFamily);
    }

    /** The families that one table must serve for these machines: of the jobs that they may run, and those they start in. */
    static Set<Optional<String>> familiesOn(List<MachineJson> machines, List<Job> jobs) {
        Set<Optional<String>> families = new HashSet<>();
        machines.stream()
                .map(MachineJson::initialFamily)
                .filter(Optional::isPresent)
                .forEach(families::add);
        for (Job job : jobs) {
            // Two are enough to tell that there is more than one.
            if (families.size() < 2
                    && !families.contains(job.family())
                    && machines.stream().anyMatch(machine -> job.mayRunOn(machine.id))) {
                families.add(job.family());
            }
        }
        return families;
    }

    /** The machine, given the instance's jobs and its table of setups. */
    MachineSpec toSpec(List<Job> jobs, Setups shared) {
        setups.checkLengths(jobs.size());
        MachineSpec machine = start.place().get(this::withoutTable);
        if (hasOwnTable()) {
            boolean hasNoSetups = setups.hasEmptyTable() && initialFamily == null;
            machine = machine.withSetups(hasNoSetups ? Setups.none() : setups.table(familiesOn(List.of(this), jobs)));
        }
        checkInitialFamily(machine.setups().orElse(shared));
        return machine;
    }

    private MachineSpec withoutTable() {
        MachineSpec machine = MachineSpec.named(id).withSpeed(speed).withReadyTime(readyTime);
        machine = availableUntil == null ? machine : machine.withAvailableUntil(availableUntil);
        machine = breaks == null ? machine : machine.withBreaks(breaks);
        machine = initialFamily().map(machine::withInitialFamily).orElse(machine);
        machine = setups.initialSetups().map(machine::withInitialSetups).orElse(machine);
        return setups.finalSetups().map(machine::withFinalSetups).orElse(machine);
    }

    private void checkInitialFamily(Setups table) {
        if (initialFamily == null || table.families().contains(initialFamily)) {
            return;
        }
        String family = Excerpt.of(initialFamily);
        throw initialFamilyAt.error(
                "is '" + family + "', but "
                        + (table.kind() == Setups.Kind.FAMILY
                                ? "the machine's family setups do not have that; "
                                        + Spelling.nearest(family, table.families())
                                                .map(nearest -> "did you mean '" + Excerpt.of(nearest) + "'?")
                                                .orElse("add the times from it to each family.")
                                : "the machine's setups are not by family; give \"familySetups\", or \"initialSetups\" in its place."));
    }
}
