package dev.ontime.bench.results;

import dev.ontime.analysis.internal.Claim;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.scale.ObjectiveScale;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runs of one or more folders, in the order of their plans. */
public final class Results {
    private final Set<String> suites = new LinkedHashSet<>();
    private final Map<String, InstanceInfo> instances = new LinkedHashMap<>();
    private final Map<String, SolverInfo> solvers = new LinkedHashMap<>();
    private final Map<String, Double> optima = new LinkedHashMap<>();
    private final Map<String, Double> known = new LinkedHashMap<>();
    private final Set<RunKey> planned = new LinkedHashSet<>();
    private final Map<RunKey, Row> rows = new HashMap<>();
    private final Map<String, Double> bestValues = new HashMap<>();
    private final Set<String> infeasible = new HashSet<>();
    private final Set<String> conditions = new LinkedHashSet<>();

    private Criterion criterion = Criterion.RISK;
    private double serviceLevel;

    private Results() {}

    /**
     * Reads folders. Shards of one suite merge. If folders repeat a run, or give one name to different configurations,
     * they are rivals, such as before and after a change, and each solver is named after its folder.
     */
    public static Results read(List<Path> paths) {
        List<RunFolder> folders = paths.stream()
                .map(Path::normalize)
                .distinct()
                .map(RunFolder::new)
                .toList();
        Results merged = new Results();
        if (folders.stream().allMatch(folder -> merged.add(folder, ""))) {
            return merged;
        }
        Results rivals = new Results();
        boolean namesDiffer = folders.stream()
                        .map(folder -> folder.path().getFileName())
                        .distinct()
                        .count()
                == folders.size();
        folders.forEach(
                folder -> rivals.add(folder, " (" + (namesDiffer ? folder.path().getFileName() : folder.path()) + ")"));
        return rivals;
    }

    /** Returns whether the folder's solvers and runs clash with none before. */
    private boolean add(RunFolder folder, String suffix) {
        RunPlan plan = folder.plan();
        if (!suites.isEmpty() && (serviceLevel != plan.serviceLevel() || !criterion.equals(plan.minimises()))) {
            throw new InvalidInputException("The runs in " + folder.path()
                    + " answer another question than those in an earlier folder; report them separately.");
        }
        criterion = plan.minimises();
        serviceLevel = plan.serviceLevel();
        suites.add(plan.suite());
        known.putAll(plan.known());
        optima.putAll(plan.optima());
        conditions.add(plan.memory() + " MB a run, after " + plan.warmUp() + " s of warm-up");
        for (InstanceInfo instance : plan.instances()) {
            if (!instances.computeIfAbsent(instance.name(), name -> instance).equals(instance)) {
                throw new InvalidInputException("The instance " + instance.name() + " in " + folder.path()
                        + " differs from the one of that name in an earlier folder; report them separately.");
            }
        }
        boolean fits = true;
        for (SolverInfo solver : plan.solvers()) {
            SolverInfo named = solver.named(solver.name() + suffix);
            fits &= solvers.computeIfAbsent(named.name(), name -> named).equals(named);
        }
        for (RunKey key : plan.runs()) {
            planned.add(new RunKey(key.instance(), key.solver() + suffix, key.seed()));
            // A run under other settings, as from a shard of an older suite, is not the planned one.
            fits &= folder.row(key, criterion)
                    .filter(row -> row.instance().equals(instances.get(key.instance()))
                            && plan.solvers().contains(row.solver()))
                    .map(row -> add(row, key.solver() + suffix))
                    .orElse(true);
        }
        return fits;
    }

    private boolean add(Row saved, String solver) {
        // The plan's entry has the first ready time even if the run was saved by a release that did not keep it.
        Row row = new Row(
                instances.getOrDefault(saved.instance().name(), saved.instance()),
                saved.solver().named(solver),
                saved.seed(),
                saved.environment(),
                saved.files(),
                saved.result());
        bestValues.merge(row.instance().name(), row.result().value(), Math::min);
        if (row.result().infeasible()) {
            infeasible.add(row.instance().name());
        }
        return rows.put(row.key(), row) == null;
    }

    public Criterion criterion() {
        return criterion;
    }

    /** How the values of runs on an instance are compared. */
    public ObjectiveScale scaleOf(InstanceInfo instance) {
        return scaleOf(instance.name());
    }

    /** The same by name. A known value of an instance that no plan lists counts from 0. */
    public ObjectiveScale scaleOf(String instance) {
        return criterion.scaleOf(instances.getOrDefault(instance, new InstanceInfo(instance, 0, 0, "")));
    }

    /** That of the quotes; 0 if the runs are solves. */
    public double serviceLevel() {
        return serviceLevel;
    }

    /** The value that some schedule is known to reach, for each instance for which a suite gives one. */
    public Map<String, Double> known() {
        return Collections.unmodifiableMap(known);
    }

    public String title() {
        return String.join(", ", suites);
    }

    /** The memory cap and the warm-up, in words; more than one if folders differ. */
    public List<String> conditions() {
        return List.copyOf(conditions);
    }

    public List<InstanceInfo> instances() {
        return List.copyOf(instances.values());
    }

    public List<SolverInfo> solvers() {
        return List.copyOf(solvers.values());
    }

    /** The least value of each instance for which a suite gives it. */
    public Map<String, Double> optima() {
        return Collections.unmodifiableMap(optima);
    }

    /** The runs that count: all but those whose solver refused the instance. */
    public List<Row> rows() {
        return saved().stream().filter(row -> !row.result().refused()).toList();
    }

    /** A sentence for each solver and reason for which it refused instances. */
    public List<String> refusals() {
        Map<List<String>, Set<InstanceInfo>> refused = saved().stream()
                .filter(row -> row.result().refused())
                .collect(Collectors.groupingBy(
                        row -> List.of(row.solver().name(), row.result().stoppedBy()),
                        LinkedHashMap::new,
                        Collectors.mapping(Row::instance, Collectors.toSet())));
        List<String> sentences = new ArrayList<>();
        refused.forEach((who, where) -> sentences.add(who.get(0) + " did not run on " + where.size() + " of "
                + instances.size() + " instances. " + who.get(1)));
        return sentences;
    }

    /** Every saved run, refused ones too. */
    public List<Row> saved() {
        return planned.stream().filter(rows::containsKey).map(rows::get).toList();
    }

    public List<Row> rowsOf(SolverInfo solver) {
        return rows().stream()
                .filter(row -> row.solver().name().equals(solver.name()))
                .toList();
    }

    public Optional<Row> row(RunKey key) {
        return Optional.ofNullable(rows.get(key));
    }

    /** The runs that are planned but not saved. */
    public List<RunKey> missing() {
        return planned.stream().filter(key -> !rows.containsKey(key)).toList();
    }

    /** What every run, every known optimum and every known value says. */
    public List<Claim> claims() {
        List<Claim> claims = new ArrayList<>();
        optima.forEach((instance, value) -> claims.add(new Claim(instance, "the known optimum", value, value)));
        known.forEach((instance, value) -> claims.add(new Claim(instance, "the table of known values", value, 0)));
        rows().forEach(row -> claims.add(row.claim(scaleOf(row.instance()))));
        return claims;
    }

    /** The least value of any run on this instance, or that the suite gives. */
    public double bestValue(InstanceInfo instance) {
        return Stream.of(bestValues, optima, known)
                .mapToDouble(values -> values.getOrDefault(instance.name(), Double.POSITIVE_INFINITY))
                .min()
                .orElseThrow();
    }

    /** Whether a run has proven that the instance allows no schedule. */
    public boolean isInfeasible(InstanceInfo instance) {
        return infeasible.contains(instance.name());
    }

    /** The run's value over the best known, minus 1; infinite without a schedule, unless there is none to find. */
    public double aboveBest(Row row) {
        if (isInfeasible(row.instance()) && !row.result().failed()) {
            return 0;
        }
        return row.result().hasSchedule()
                ? scaleOf(row.instance()).shareAbove(row.result().value(), bestValue(row.instance()))
                : Double.POSITIVE_INFINITY;
    }
}
