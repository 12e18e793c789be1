package dev.ontime.engine.portfolio;

import dev.ontime.solver.Run;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An entry of a portfolio in one run: its method, and whether and why that was chosen. */
final class Member {

    final String name;
    final Role role;
    final Method method;
    private final Run run;
    boolean isChosen;
    String reason = "";

    Member(Portfolio.Entry entry, Search search) {
        name = entry.name();
        role = entry.role();
        method = entry.factory().apply(search);
        run = search.run();
        search.add(method);
    }

    Heuristic heuristic() {
        return (Heuristic) method;
    }

    Outcome step(Turn turn) {
        return charged(() -> method.step(turn));
    }

    long improve(Turn turn) {
        return charged(() -> heuristic().improve(turn));
    }

    /** Charges the call's time, work and improvements to this method. */
    private <T> T charged(Supplier<T> call) {
        AtomicReference<@Nullable T> result = new AtomicReference<>();
        run.asMethod(name, () -> result.set(call.get()));
        return Objects.requireNonNull(result.get());
    }
}
