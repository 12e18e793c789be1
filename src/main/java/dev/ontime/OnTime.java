package dev.ontime;

import dev.ontime.io.InstanceReader;
import dev.ontime.io.OutputFile;
import dev.ontime.io.ScheduleReader;
import dev.ontime.io.SettingsReader;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.nio.file.Path;

/**
 * Finds the schedule most likely to meet a due date. Every method prints nothing, may be called from several threads at
 * once, and refuses bad input with a {@link dev.ontime.model.InvalidInputException}.
 */
public final class OnTime {
    private OnTime() {}

    /** Solves with the exact solver, for up to 10 seconds on all cores. */
    public static Result solve(Instance instance) {
        return solve(instance, Settings.defaults());
    }

    /** Solves with the solver and limits that the settings give. */
    public static Result solve(Instance instance, Settings settings) {
        return Solvers.solve(instance, settings);
    }

    /** Scores a given schedule. */
    public static Evaluation evaluate(Instance instance, Schedule schedule) {
        return Evaluation.of(instance, schedule);
    }

    /** Reads an instance from a file. {@link InstanceReader} can also complete or override it. */
    public static Instance readInstance(Path file) {
        return InstanceReader.of(file).read();
    }

    /** Reads a schedule of this instance from a file, such as a saved result. */
    public static Schedule readSchedule(Instance instance, Path file) {
        return ScheduleReader.of(file).read(instance);
    }

    /** Reads a solver configuration from a YAML or JSON file. {@link SettingsReader} can also swap its solver. */
    public static Settings readSettings(Path file) {
        return SettingsReader.of(file).read();
    }

    /** Saves an instance, as {@link OutputFile} does. */
    public static void write(Instance instance, Path file) {
        OutputFile.at(file).write(instance);
    }

    /** Saves a result, as {@link OutputFile} does. */
    public static void write(Result result, Path file) {
        OutputFile.at(file).write(result);
    }

    /** Saves an evaluation, as {@link OutputFile} does. */
    public static void write(Evaluation evaluation, Path file) {
        OutputFile.at(file).write(evaluation);
    }
}
