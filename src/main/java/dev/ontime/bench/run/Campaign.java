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
import dev.ontime.solver.Option;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** Makes the runs of a suite that its folder does not yet hold from the present code, one at a time, and saves each as it ends. */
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
    private final ClassPath classPath = ClassPath.current();
    private final Map<String, String> environment = Environment.describe(classPath);
    private final Load load = new Load();
    private final boolean compensatesLoad;

    /**
     * Prepares a campaign.
     *
     * @param compensatesLoad whether to lengthen time limits on a busy machine, so that runs get the CPU time of an idle one
     */
    public Campaign(Suite suite, Path folder, boolean compensatesLoad, Listener listener) {
        this.suite = suite;
        this.folder = new RunFolder(folder);
        this.compensatesLoad = compensatesLoad;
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
        String code = classPath.fingerprint(folder.path());
        Map<Suite.Contender, Map<String, String>> files = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        List<Suite.Trial> pending = new ArrayList<>();
        int stale = 0;
        for (Suite.Trial trial : suite.trials(shard)) {
            Optional<Row> saved = folder.row(trial.key(), suite.criterion());
            Optional<Row> current = saved.filter(row -> row.code().equals(code)
                    && row.files().equals(files.computeIfAbsent(trial.contender(), this::filesOf))
                    && row.instance().equals(trial.instance().info())
                    && row.solver().equals(trial.contender().info()));
            stale += saved.isPresent() && current.isEmpty() ? 1 : 0;
            current.filter(row -> !(retryFailed && row.result().failed()))
                    .filter(row -> !(compensatesLoad && Load.spoiled(row)))
                    .ifPresentOrElse(rows::add, () -> pending.add(trial));
        }
        if (stale > 0) {
            listener.notice(
                    "Other code made " + stale + " of the runs in " + folder.path() + ", so they are made again.");
        }
        if (!pending.isEmpty() && !rows.isEmpty()) {
            listener.notice("Resuming: " + folder.path() + " holds " + rows.size() + " of these runs.");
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
        folder.checkStillHolds(suite.plan());
        return rows;
    }

    /** Paths start from the folder of runs, so that they hold in any copy of the project, and from any directory. */
    private Map<String, String> filesOf(Suite.Contender contender) {
        Settings settings = contender.settings();
        Path from = folder.path().toAbsolutePath().normalize();
        Map<String, String> files = new TreeMap<>();
        for (Option<?> option : Solvers.named(settings.solver()).options()) {
            String given = settings.options().getOrDefault(option.name(), "");
            if (option.namesFile() && !given.isEmpty()) {
                Path file = Path.of(given).toAbsolutePath().normalize();
                Path path = Objects.equals(from.getRoot(), file.getRoot()) ? from.relativize(file) : file;
                files.put(path.toString().replace(File.separatorChar, '/'), Fingerprint.of(file));
            }
        }
        return files;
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
        // The code is read again for each run, since a build may replace it while the suite runs.
        Map<String, String> facts = new LinkedHashMap<>(environment);
        facts.put(Row.CODE, classPath.fingerprint(folder.path()));
        Map<String, String> files = filesOf(trial.contender());
        if (compensatesLoad) {
            facts.put("limits", "lengthened to make up for load");
        }
        return Solvers.refusal(Solvers.named(settings.solver()), instance)
                .map(Measurement::refusal)
                .or(() -> new ChildRun(
                                suite, classPath, compensatesLoad ? load.slowdown(settings.threads()) : 1, keepGoing)
                        .measure(instance, settings))
                .map(result -> new Row(info, trial.contender().info(), trial.seed(), facts, files, result));
    }
}
