package dev.ontime.solver.cpsat;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Setups;
import java.util.Locale;
import java.util.stream.IntStream;

/** How large the model of an instance would be, known before any of it is built. */
final class ModelSize {
    /** CP-SAT's memory lies outside the Java heap, where running out would end the process. */
    private static final long MOST_VARIABLES = 250_000;

    /** Each worker has its own copy of the model, at some 5 kB a variable. */
    private static final long MOST_IN_ALL_COPIES = 1_000_000;

    /** A machine's risk and its constraints weigh about as much as this many arcs. */
    private static final int PER_MACHINE = 100;

    private ModelSize() {}

    static void check(Instance instance) {
        long nodes = instance.jobCount() + 1L;
        int machines = Math.min(instance.machines(), instance.jobCount());
        long variables = machines * (PER_MACHINE + (hasSetups(instance) ? nodes * nodes : nodes));
        if (variables > MOST_VARIABLES) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The solver cpsat would need about %,d variables for %,d jobs on %,d machine%s, and its limit is"
                            + " %,d; use the solver bnb or search.",
                    variables,
                    instance.jobCount(),
                    machines,
                    machines == 1 ? "" : "s",
                    MOST_VARIABLES));
        }
    }

    /** As many of the threads as can each have a copy of the model. */
    static int workers(int variables, int threads) {
        return (int) Math.max(1, Math.min(threads, MOST_IN_ALL_COPIES / variables));
    }

    /** Without any setup, order does not matter and the model needs no arcs. */
    static boolean hasSetups(Instance instance) {
        Setups setups = instance.setups();
        return IntStream.range(0, instance.jobCount())
                        .anyMatch(job -> instance.initialSetup(job) > 0 || instance.finalSetup(job) > 0)
                || IntStream.range(0, setups.rows())
                        .anyMatch(
                                from -> IntStream.range(0, setups.rows()).anyMatch(to -> setups.between(from, to) > 0));
    }
}
