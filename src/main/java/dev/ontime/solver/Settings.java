package dev.ontime.solver;

import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which solver to run, within what limits. Immutable, so one value can serve many runs at once. */
public final class Settings {
    /** The most threads that a run may be given. */
    public static final int MAX_THREADS = 256;

    private static final Duration LONGEST = Duration.ofDays(3650);

    private final Builder values;

    private Settings(Builder builder) {
        values = new Builder(builder);
    }

    /** The solver {@code bnb} for up to 10 seconds on all cores. */
    public static Settings defaults() {
        return builder().build();
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these settings. */
    public Builder toBuilder() {
        return new Builder(values);
    }

    /** The solver's name. */
    public String solver() {
        return values.solver;
    }

    /** The longest that a run may take, building the solver's model included. */
    public Duration timeLimit() {
        return values.timeLimit;
    }

    /** The most units of work that a run may use, if limited. */
    public OptionalLong workLimit() {
        return values.workLimit;
    }

    /** The relative gap at which to stop short of a proof. */
    public double gap() {
        return values.gap;
    }

    /** The most threads that the solver may keep busy. */
    public int threads() {
        return values.threads;
    }

    /** The seed of every random choice. */
    public long seed() {
        return values.seed;
    }

    /** The solver's own options, as text, sorted by name. */
    public Map<String, String> options() {
        return Collections.unmodifiableMap(values.options);
    }

    /** The schedule to start from, if any. */
    public Optional<Schedule> start() {
        return Optional.ofNullable(values.start);
    }

    /** Who hears of each better schedule or bound. */
    public Consumer<Progress> onProgress() {
        return values.onProgress;
    }

    /** Who reads the solver's log, if anyone does. */
    public Optional<Consumer<String>> onLog() {
        return Optional.ofNullable(values.onLog);
    }

    /** The condition that cancels a run. */
    public BooleanSupplier cancelWhen() {
        return values.cancelWhen;
    }

    /** Collects settings. Each method refuses a bad value at once, with an {@link InvalidInputException}. */
    public static final class Builder {
        private String solver = "bnb";
        private Duration timeLimit = Duration.ofSeconds(10);
        private OptionalLong workLimit = OptionalLong.empty();
        private double gap;
        private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        private long seed = 1;
        private final Map<String, String> options = new TreeMap<>();
        private @Nullable Schedule start;
        private Consumer<Progress> onProgress = progress -> {};
        private @Nullable Consumer<String> onLog;
        private BooleanSupplier cancelWhen = () -> false;

        private Builder() {}

        private Builder(Builder other) {
            solver = other.solver;
            timeLimit = other.timeLimit;
            workLimit = other.workLimit;
            gap = other.gap;
            threads = other.threads;
            seed = other.seed;
            options.putAll(other.options);
            start = other.start;
            onProgress = other.onProgress;
            onLog = other.onLog;
            cancelWhen = other.cancelWhen;
        }

        /** Chooses the solver by name; {@code bnb} by default. */
        public Builder solver(String name) {
            solver = Objects.requireNonNull(name);
            return this;
        }

        /** Limits the time; 10 seconds by default. More than ten years counts as ten years. */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative() || limit.isZero()) {
                throw new InvalidInputException("The time limit is " + (limit.getSeconds() + limit.getNano() / 1e9)
                        + "s; use a positive time such as 10s.");
            }
            timeLimit = limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
            return this;
        }

        /** Limits the units of work. With one thread, a run that ends by this limit repeats exactly. */
        public Builder workLimit(long limit) {
            if (limit < 1) {
                throw new InvalidInputException("The work limit is " + limit + "; use 1 or more.");
            }
            workLimit = OptionalLong.of(limit);
            return this;
        }

        /** Stops once the objective is proven to be within this share of the least, such as 0.01; 0 by default. */
        public Builder gap(double value) {
            if (!(value >= 0 && value <= 1)) {
                throw new InvalidInputException("The gap is " + value + "; use 0 to 1, such as 0.05 for 5%.");
            }
            gap = value;
            return this;
        }

        /** Limits the threads; all cores by default. */
        public Builder threads(int count) {
            if (count < 1 || count > MAX_THREADS) {
                throw new InvalidInputException(
                        "The number of threads is " + count + "; use 1 to " + MAX_THREADS + ".");
            }
            threads = count;
            return this;
        }

        /** Seeds every random choice; 1 by default. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Sets one of the solver's own options, which is checked when the run starts. */
        public Builder option(String name, Object value) {
            options.put(name, Option.textOf(value));
            return this;
        }

        /** Forgets the solver's own options, as is needed before handing these settings to another solver. */
        public Builder clearOptions() {
            options.clear();
            return this;
        }

        /** Starts from a schedule, or from none if null. The result is never worse than its start. */
        public Builder start(@Nullable Schedule schedule) {
            start = schedule;
            return this;
        }

        /** Calls the listener at each better schedule or bound: from any thread, one call at a time. */
        public Builder onProgress(Consumer<Progress> listener) {
            onProgress = Objects.requireNonNull(listener);
            return this;
        }

        /**
         * Passes each line of the solver's log to the listener, or with null to no one, which is the default. It is called from
         * any thread, one call at a time. The lines are meant for people, and their wording may change.
         */
        public Builder onLog(@Nullable Consumer<String> listener) {
            onLog = listener;
            return this;
        }

        /** Stops a run once the condition holds. It is polled often and from any thread, so keep it cheap. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancelWhen = Objects.requireNonNull(condition);
            return this;
        }

        /** The settings as they stand. */
        public Settings build() {
            return new Settings(this);
        }
    }
}
