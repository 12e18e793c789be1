package dev.ontime.bench.suite;

import dev.ontime.bench.results.Criterion;
import dev.ontime.model.Instance;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One entry of a suite's {@code instances}. */
interface Source {
    /** How many instances it gives, known before any is made. */
    double count();

    /** A way to make each of them, under the suite's criterion if it names one. For a quote, a file needs no due date. */
    List<Supplier<Instance>> loaders(Optional<Criterion> criterion);
}
