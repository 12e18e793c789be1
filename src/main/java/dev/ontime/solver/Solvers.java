package dev.ontime.solver;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds solvers on the class path, and runs them. */
public final class Solvers {
    private Solvers() {}

    /** Every solver on the class path, sorted by name. */
    public static List<Solver> all() {
        try {
            return ServiceLoader.load(Solver.class, classLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(Solver::name))
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            // A class built for a newer Java, or one whose superclass is missing, fails with a LinkageError.
            throw new InvalidInputException(
                    "A solver on the class path cannot be loaded: " + e.getMessage() + "; mend or remove its jar.", e);
        }
    }

    /** The context class loader sees plugins, but in a shared pool it may not even see this library. */
    private static ClassLoader classLoader() {
        ClassLoader own = Solver.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        for (ClassLoader loader = context; loader != null; loader = loader.getParent()) {
            if (loader.equals(own)) {
                return context;
            }
        }
        return own;
    }

    /**
     * The solver with this name.
     *
     * @throws InvalidInputException if there is none, or more than one
     */
    public static Solver named(String name) {
        List<Solver> all = all();
        List<Solver> found =
                all.stream().filter(solver -> solver.name().equals(name)).toList();
        if (found.isEmpty()) {
            throw new InvalidInputException("There is no solver '" + name + "'; use one of "
                    + all.stream().map(Solver::name).collect(Collectors.joining(", ")) + ".");
        }
        if (found.size() > 1) {
            throw new InvalidInputException("Both " + found.get(0).getClass().getName() + " and "
                    + found.get(1).getClass().getName() + " are called '" + name + "'; rename or remove one.");
        }
        return found.get(0);
    }

    /**
     * Checks, without solving, that the settings name a solver and only options that it has.
     *
     * @throws InvalidInputException if not
     */
    public static void check(Settings settings) {
        checkOptions(named(settings.solver()), settings);
    }

    /** Runs the solver that the settings name. */
    public static Result solve(Instance instance, Settings settings) {
        return solve(named(settings.solver()), instance, settings);
    }

    /** Runs this solver, whichever the settings name. It need not be registered. */
    public static Result solve(Solver solver, Instance instance, Settings settings) {
        checkOptions(solver, settings);
        refusal(solver, instance).ifPresent(sentence -> {
            throw new InvalidInputException(sentence);
        });
        return run(instance, settings.toBuilder().solver(solver.name()).build(), run -> solver.solve(instance, run));
    }

    /**
     * Gives a {@link Run} to a search that is not packaged as a {@link Solver}. The run keeps the limits and checks each
     * claim as usual, but it is up to the caller that the search can handle the instance's goal and features.
     */
    public static Result run(Instance instance, Settings settings, Consumer<Run> search) {
        return new Run(instance, settings, null).perform(search);
    }

    /** The sentence with which a solver is refused an instance whose {@link Goal} or {@link Feature} it lacks, if it is. */
    public static Optional<String> refusal(Solver solver, Instance instance) {
        return Stream.concat(
                        Stream.of(instance.goal())
                                .filter(goal -> !solver.supportedGoals().contains(goal))
                                .map(goal -> "the goal " + goal),
                        instance.features().stream()
                                .filter(feature -> !solver.supportedFeatures().contains(feature)
                                        && affects(feature, instance.goal()))
                                .map(Feature::toString))
                .findFirst()
                .map(lacking ->
                        "The solver " + solver.name() + " cannot take " + lacking + "; use another, such as bnb.");
    }

    /** The makespan depends only on the mean times, which neither skew nor a pace changes. */
    private static boolean affects(Feature feature, Goal goal) {
        return goal != Goal.MAKESPAN || (feature != Feature.SKEW && feature != Feature.PACE);
    }

    private static void checkOptions(Solver solver, Settings settings) {
        List<Option<?>> options = solver.options();
        settings.options()
                .forEach((name, text) -> options.stream()
                        .filter(option -> option.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> unknownOption(solver, name))
                        .parse(text));
    }

    private static InvalidInputException unknownOption(Solver solver, String name) {
        String known = solver.options().stream().map(Option::name).collect(Collectors.joining(", "));
        return new InvalidInputException("The solver " + solver.name() + " has no option '" + name + "'; "
                + (known.isEmpty() ? "it takes none, so leave it out." : "use one of " + known + "."));
    }
}
