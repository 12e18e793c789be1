package dev.ontime.bench.run;

import dev.ontime.bench.results.Fingerprint;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunFolder;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.suite.Shard;
import dev.ontime.bench.suite.Suite;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Makes the runs of a suite that its folder does not hold yet, one at a time, and saves each as it ends. */
public final class Campaign {
    /** Hears how a campaign goes. */
    public interface Listener {
        /** Called before each run and several times a second during it. Returns whether to go on. */
        default boolean running(RunKey run, int done, int total, double secondsLeft) {
            return true;
        }

        default void finished(Row row, int done, int total, double secondsLeft) {}

        default void notice(String message) {}
    }

    private final Suite suite;
    private final RunFolder folder;
    private final Listener listener;
    private final Map<String, String> environment = Environment.describe();

    public Campaign(Suite suite, Path folder, Listener listener) {
        this.suite = suite;
        this.folder = new RunFolder(folder);
        this.listener = listener;
    }

    /**
     * Runs a shard until it is complete or the listener ends it.
     *
     * @param retryFailed whether a failed run counts as not made
     * @return the shard's rows, those from earlier included
     */
    public List<Row> run(Shard shard, boolean retryFailed) {
        folder.adopt(suite.plan());
        List<Row> rows = new ArrayList<>();
        List<Suite.Trial> pending = new ArrayList<>();
        for (Suite.Trial trial : suite.trials(shard)) {
            folder.row(trial.key(), suite.criterion())
                    .filter(row -> !(retryFailed && row.result().failed()))
                    .ifPresentOrElse(rows::add, () -> pending.add(trial));
        }
        if (!pending.isEmpty()) {
            announceResumption(rows);
        }
        int total = rows.size() + pending.size();
        Forecast forecast = new Forecast(pending, suite.warmUp());
        for (Suite.Trial trial : pending) {
            BooleanSupplier keepGoing = () -> listener.running(trial.key(), rows.size(), total, forecast.secondsLeft());
            Optional<Row> row = keepGoing.getAsBoolean() ? make(trial, keepGoing) : Optional.empty();
            if (row.isEmpty()) {
                break;
            }
            folder.save(row.get(), suite.criterion());
            rows.add(row.get());
            forecast.finish(trial);
            listener.finished(row.get(), rows.size(), total, forecast.secondsLeft());
        }
        return rows;
    }

    private void announceResumption(List<Row> saved) {
        if (!saved.isEmpty()) {
            listener.notice("Resuming: " + folder.path() + " holds " + saved.size() + " of these runs.");
        }
        String build = environment.get(Environment.BUILD);
        if (saved.stream()
                .anyMatch(row -> !Objects.equals(build, row.environment().get(Environment.BUILD)))) {
            listener.notice("Some were made by another build of OnTime. To measure only this one, use a new folder.");
        }
    }

    private Optional<Row> make(Suite.Trial trial, BooleanSupplier keepGoing) {
        InstanceInfo info = trial.instance().info();
        Instance instance = trial.instance().loader().get();
        if (!Fingerprint.of(instance, suite.serviceLevel()).equals(info.fingerprint())) {
            throw new InvalidInputException(
                    "The instance " + info.name() + " was changed while the suite ran; restore it.");
        }
        Settings settings =
                trial.contender().settings().toBuilder().seed(trial.seed()).build();
        return Solvers.refusal(Solvers.named(settings.solver()), instance)
                .map(Measurement::refusal)
                .or(() -> new ChildRun(suite, keepGoing).measure(instance, settings))
                .map(result -> new Row(info, trial.contender().info(), trial.seed(), environment, result));
    }
}
