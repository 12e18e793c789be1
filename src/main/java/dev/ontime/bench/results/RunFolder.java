package dev.ontime.bench.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.ontime.io.internal.FileProblems;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The folder of one benchmark: its plan, and a file for each finished run. Every file appears in one step and no run
 * has two writers, so shards share a folder and a kill loses only the run in hand.
 */
public record RunFolder(Path path) {
    private Path planFile() {
        return path.resolve("plan.json");
    }

    private Path fileOf(RunKey key) {
        return path.resolve("runs").resolve(key.fileName());
    }

    /**
     * Starts the folder, or goes on with it if the plan is the same or has only grown. Commands take turns at this, or two
     * could each find no plan, and the later one would replace the other's.
     */
    public void adopt(RunPlan plan) {
        FileProblems.createFolder(path.resolve("runs"));
        // A file lock keeps out other processes, but not other threads.
        synchronized (RunFolder.class) {
            try (FileChannel lock = FileChannel.open(path.resolve(".lock"), CREATE, WRITE)) {
                lock.lock();
                replacePlan(plan);
            } catch (IOException e) {
                // Some clusters' file systems have no locks. There, a lost plan is noticed by checkStillHolds.
                replacePlan(plan);
            }
        }
    }

    private void replacePlan(RunPlan plan) {
        if (Files.exists(planFile())) {
            refuse(plan().changeIn(plan));
        }
        RecordFiles.write(planFile(), plan, plan.minimises());
    }

    /** Checks that no other suite has taken the place of an adopted plan. */
    public void checkStillHolds(RunPlan plan) {
        refuse(plan.changeIn(plan()));
    }

    private void refuse(Optional<String> change) {
        if (change.isPresent()) {
            throw new InvalidInputException("The suite is not the one that " + path + " was begun with: " + change.get()
                    + ". Use a new folder, or undo the change.");
        }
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
