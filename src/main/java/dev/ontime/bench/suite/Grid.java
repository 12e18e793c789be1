package dev.ontime.bench.suite;

import dev.ontime.bench.Generator;
import dev.ontime.bench.InstanceKind;
import dev.ontime.bench.Trait;
import dev.ontime.bench.results.Criterion;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Keys;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.Numbers;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.TimeLaw;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Generated instances: every combination of the values given. */
final class Grid implements Source {
    private static final List<String> KEYS =
            List.of("kind", "traits", "distribution", "paceSpread", "jobs", "machines", "slack", "seed");

    private List<InstanceKind> kinds = List.of(InstanceKind.PAPER);
    private List<Set<Trait>> traits = List.of(Set.of());
    private List<TimeLaw> laws = List.of(TimeLaw.NORMAL);
    private List<Double> paceSpreads = List.of(0.0);
    private List<Integer> jobs = List.of();
    private List<Integer> machines = List.of();
    private List<Optional<Double>> slacks = List.of(Optional.empty());
    private List<Long> seeds = List.of(1L);

    private Grid() {}

    static Grid read(JsonInput json) throws IOException {
        Grid grid = new Grid();
        new Keys(KEYS, "{jobs: [10, 20], machines: 3}").forEach(json, key -> {
            switch (key) {
                case "kind" -> grid.kinds = Values.oneOrMore(json, InstanceKind::parse);
                case "traits" -> grid.traits = Values.oneOrMore(json, Trait::parse);
                case "distribution" -> grid.laws = Values.oneOrMore(json, ModelText::law);
                case "paceSpread" -> grid.paceSpreads = Values.oneOrMore(json, ModelText::paceSpread);
                case "jobs" -> grid.jobs = Values.oneOrMore(json, Numbers::toInt);
                case "machines" -> grid.machines = Values.oneOrMore(json, Numbers::toInt);
                case "slack" -> grid.slacks = Values.oneOrMore(json, text -> Optional.of(Numbers.toDouble(text)));
                default -> grid.seeds = Values.oneOrMore(json, Numbers::toLong);
            }
        });
        if (grid.count() == 0) {
            throw json.error("needs both jobs and machines, such as {jobs: [10, 20], machines: 3}.");
        }
        return grid;
    }

    @Override
    public double count() {
        return (double) kinds.size()
                * traits.size()
                * laws.size()
                * paceSpreads.size()
                * jobs.size()
                * machines.size()
                * slacks.size()
                * seeds.size();
    }

    @Override
    public List<Supplier<Instance>> loaders(Optional<Criterion> criterion) {
        List<Supplier<Instance>> loaders = new ArrayList<>();
        kinds.forEach(kind -> traits.forEach(together -> laws.forEach(law -> paceSpreads.forEach(pace -> addLoaders(
                loaders,
                generator -> generator.kind(kind).traits(together).law(law).paceSpread(pace))))));
        Goal goal = criterion.map(Criterion::goal).orElse(Goal.RISK);
        loaders.replaceAll(loader -> () -> loader.get().toBuilder().goal(goal).build());
        return loaders;
    }

    private void addLoaders(List<Supplier<Instance>> loaders, UnaryOperator<Generator> style) {
        for (int jobCount : jobs) {
            for (int machineCount : machines) {
                slacks.forEach(slack -> seeds.forEach(seed -> {
                    Generator generator =
                            style.apply(Generator.of(jobCount, machineCount)).seed(seed);
                    slack.ifPresent(generator::slack);
                    loaders.add(generator::generate);
                }));
            }
        }
    }
}
