package dev.ontime.bench.results;

import dev.ontime.io.internal.FileProblems;
import dev.ontime.model.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The folder of one benchmark: its plan, and a file for each finished run. Every file appears in one step and no run
 * has two writers, so shards share a folder without locks and a kill loses only the run in hand.
 */
public record RunFolder(Path path) {
    private Path planFile() {
        return path.resolve("plan.json");
    }

    private Path fileOf(RunKey key) {
        return path.resolve("runs").resolve(key.fileName());
    }

    /** Starts the folder, or goes on with it if the plan is the same or has only grown. */
    public void adopt(RunPlan plan) {
        if (Files.exists(planFile())) {
            plan().changeIn(plan).ifPresent(change -> {
                throw new InvalidInputException("The suite is not the one that " + path + " was begun with: " + change
                        + ". Give --out a new folder, or undo the change.");
            });
        }
        FileProblems.createFolder(path.resolve("runs"));
        RecordFiles.write(planFile(), plan, plan.minimises());
    }

    public RunPlan plan() {
        if (!Files.exists(planFile())) {
            throw new InvalidInputException(
                    path + " has no plan.json; name a folder that 'ontime bench run' was given as --out.");
        }
        return RecordFiles.read(
                planFile(), RunPlan.class, "give --out a new folder, or restore it", (stated, fields) -> {
                    fields.put(RecordFiles.MINIMISES, stated.name());
                    fields.putIfAbsent("serviceLevel", fields.numberNode(0));
                    fields.putIfAbsent("known", fields.objectNode());
                });
    }

    public Optional<Row> row(RunKey key, Criterion criterion) {
        Path file = fileOf(key);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String fix = "delete it and run the suite again";
        Row row = RecordFiles.read(file, Row.class, criterion, fix);
        if (!row.key().equals(key)) {
            throw new InvalidInputException(file + " holds the run of " + row.key() + "; " + fix + ".");
        }
        return Optional.of(row);
    }

    public void save(Row row, Criterion criterion) {
        RecordFiles.write(fileOf(row.key()), row, criterion);
    }
}
