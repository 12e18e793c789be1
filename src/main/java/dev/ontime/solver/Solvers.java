package dev.ontime.solver;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds solvers on the class path, and runs them. */
public final class Solvers {
    private Solvers() {}

    /** Every solver on the class path, sorted by name. */
    public static List<Solver> all() {
        List<ServiceLoader.Provider<Solver>> providers;
        try {
            providers = ServiceLoader.load(Solver.class, classLoader()).stream().toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            // A class built for a newer Java, or one whose superclass is missing, fails with a LinkageError.
            throw cannotLoad(PluginFaults.findUnlinkable(classLoader()).orElse(e.getMessage()), e);
        }
        return providers.stream()
                .map(Solvers::create)
                .sorted(Comparator.comparing(Solver::name))
                .toList();
    }

    private static Solver create(ServiceLoader.Provider<Solver> provider) {
        try {
            Solver solver = provider.get();
            Objects.requireNonNull(solver.name(), "Its name() is null.");
            return solver;
        } catch (ServiceConfigurationError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (!(cause instanceof InvalidInputException)) {
                PluginFaults.blame(cause, "", provider.type());
            }
            throw cannotLoad(PluginFaults.nameOf(provider.type()), e);
        } catch (RuntimeException | LinkageError e) {
            PluginFaults.blame(e, "", provider.type());
            throw e;
        }
    }

    private static InvalidInputException cannotLoad(@Nullable String solver, Error failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        return new InvalidInputException(
                "A solver on the class path cannot be loaded: " + solver + " ("
                        + (cause instanceof InvalidInputException ? cause.getMessage() : cause)
                        + "); mend or remove its jar.",
                failure);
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
        return describingItself(found.get(0));
    }

    /** Asks once what callers will ask later, so that a failure names the plugin. */
    private static Solver describingItself(Solver solver) {
        try {
            Objects.requireNonNull(solver.options(), "Its options() are null.");
            Objects.requireNonNull(solver.supportedGoals(), "Its supportedGoals() are null.");
            Objects.requireNonNull(solver.supportedFeatures(), "Its supportedFeatures() are null.");
            return solver;
        } catch (RuntimeException | LinkageError e) {
            PluginFaults.blame(e, solver.name(), solver.getClass());
            throw e;
        }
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
        Settings named = settings.toBuilder().solver(solver.name()).build();
        return PluginFaults.isThirdParty(solver.getClass())
                ? new PluginRun(solver, instance).perform(named)
                : run(instance, named, run -> solver.solve(instance, run));
    }

    /**
     * If a third party's solver is to blame for this failure or for one of its causes, a sentence with the solver's name, class and
     * jar, followed by the lines of its stack trace. A solver's failure reaches the caller with its own type, so this is how to tell
     * an illegal schedule from bad input: both are an {@link InvalidInputException}. A solver's deliberate refusal is not a fault.
     */
    public static Optional<String> describeFault(Throwable failure) {
        return PluginFaults.describe(failure);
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
