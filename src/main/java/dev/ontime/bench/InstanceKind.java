package dev.ontime.bench;

import dev.ontime.model.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The distributions from which {@link Generator} draws jobs and setups. */
public enum InstanceKind {
    /** Liu and Zhang's: means normal (mean 20, variance 9), variances up to 0.1 mean², setups from 5 to 10. */
    PAPER,
    /** The jobs of {@link #PAPER}, without setups. */
    NONE,
    /** Means from 10 to 100, standard deviations of 5 to 30% of the mean, whole setups from 1 to 50. */
    WIDE,
    /** The jobs of {@link #WIDE} in one family for every five jobs; whole setups from 10 to 40 between families. */
    FAMILY,
    /** The jobs of {@link #WIDE} as points in a 50 × 50 square; a setup is the distance between two. */
    EUCLID;

    /** The name used on the command line, in files and in instance names. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The kind with this label, in upper or lower case.
     *
     * @throws InvalidInputException if there is none
     */
    public static InstanceKind parse(String label) {
        for (InstanceKind kind : values()) {
            if (kind.label().equalsIgnoreCase(label.strip())) {
                return kind;
            }
        }
        String labels = Arrays.stream(values()).map(InstanceKind::label).collect(Collectors.joining(", "));
        throw new InvalidInputException("There is no instance kind '" + label + "'; use one of " + labels + ".");
    }

    /** Returns the {@link #label()}. */
    @Override
    public String toString() {
        return label();
    }
}
