package dev.ontime.io;

import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Percent;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.model.Goal;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.TimeLaw;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a saved result can add to an instance: the machines, and the goal, the due date and the model that it was made under. */
final class SavedResult {
    private final @Nullable Path file;
    private final Consumer<String> notices;
    private final Consumer<String> warnings;
    private boolean completesInstance;

    SavedResult(@Nullable Path file, Consumer<String> notices, Consumer<String> warnings) {
        this.file = file;
        this.notices = notices;
        this.warnings = warnings;
    }

    Optional<Integer> machines() {
        return taken("number of machines", read().map(saved -> saved.machines().size()));
    }

    /**
     * Completes what the reader and the instance's file give. The goal and the model come from the result only if the
     * instance also takes its machines or its due date from there, or lacks a due date. An instance that is complete without
     * the result keeps its own meaning.
     */
    Terms complete(Terms given) {
        Optional<ScheduleJson.Saved> saved = completesInstance || given.lacksDueDate() ? read() : readIfSound();
        Optional<Goal> goal = saved.flatMap(ScheduleJson.Saved::goal)
                .filter(own -> given.goal() == null
                        && !(own == Goal.TARDINESS && given.jobDates().any()));
        Optional<Double> dueDate = taken(
                "due date",
                saved.flatMap(ScheduleJson.Saved::dueDate)
                        .filter(any ->
                                given.dueDate() == null && !given.jobDates().all()));
        Optional<ScheduleJson.Model> model = saved.flatMap(ScheduleJson.Saved::model);
        Optional<TimeLaw> law =
                model.map(ScheduleJson.Model::law).filter(own -> given.law() == null && own != TimeLaw.NORMAL);
        Optional<Double> pace =
                model.map(ScheduleJson.Model::paceSpread).filter(own -> given.paceSpread() == null && own > 0);
        if (completesInstance || given.lacksDueDate()) {
            return given.or(new Terms(
                    taken("goal", goal).orElse(null),
                    dueDate.orElse(null),
                    taken("distribution", law).orElse(null),
                    taken("pace", pace).orElse(null)));
        }
        goal.ifPresent(own -> notices.accept(
                file + " was made with --minimise " + own + "; give that here too to see its " + own + "."));
        law.ifPresent(own -> warnOf("--distribution " + own, ModelJson.LAW));
        pace.ifPresent(own -> warnOf("--pace " + Percent.exact(own), ModelJson.PACE));
        return given;
    }

    private Optional<ScheduleJson.Saved> readIfSound() {
        try {
            return read();
        } catch (InvalidInputException e) {
            // The instance does not need this file. Whoever reads its schedule will report the fault.
            return Optional.empty();
        }
    }

    private void warnOf(String flag, String key) {
        warnings.accept(file + " was made with " + flag + ", but the formula here is without it; set \"" + key
                + "\" in the instance to use it.");
    }

    private <T> Optional<T> taken(String what, Optional<T> value) {
        if (value.isPresent()) {
            completesInstance = true;
            notices.accept("The " + what + " is that of " + file + ".");
        }
        return value;
    }

    /** A pipe is left alone, as it could not be read again for its schedule. */
    private Optional<ScheduleJson.Saved> read() {
        return Optional.ofNullable(file)
                .filter(Files::isRegularFile)
                .map(path -> InputFile.of(path, notice -> {}))
                .filter(input -> !Sheet.isTable(input))
                .map(input -> JsonInput.read(input, ScheduleJson::read));
    }
}
