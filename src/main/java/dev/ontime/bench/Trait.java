package dev.ontime.bench;

import dev.ontime.model.InvalidInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Something that {@link Generator} can add to an instance of any {@link InstanceKind}. Later releases may add traits, which
 * is why this is not an enum.
 */
public final class Trait {
    /** Speeds from 0.6 to 1.6. */
    public static final Trait SPEED = new Trait("speed", MachineDraws::speeds);

    /** Each job may run on one machine for sure, and on each other with a chance of one half. */
    public static final Trait ELIGIBLE = new Trait("eligible", MachineDraws::eligibility);

    /** Each job has its own time on each of its machines: half to one and a half times what it would take otherwise. */
    public static final Trait TIMES = new Trait("times", MachineDraws::ownTimes);

    /** Each machine has its own table of setups, of the instance's kind. */
    public static final Trait TABLES = new Trait("tables", MachineDraws::ownTables);

    /** Each machine is set up for a family; without families, it has its own initial setups from 0 to 30. */
    public static final Trait START = new Trait("start", MachineDraws::startStates);

    /** About half of the machines start late, and a third end their shift before the due date. */
    public static final Trait WINDOW = new Trait("window", MachineDraws::windows);

    /** About 30% of the steps between jobs or families are forbidden, but never those of one planted schedule. */
    public static final Trait FORBIDDEN = new Trait("forbidden", MachineDraws::forbiddenSteps);

    /** Nights and weekends off, in days that each hold a quarter of a machine's processing time, and stops on a third of the machines. */
    public static final Trait BREAKS = new Trait("breaks", CalendarDraws::breaks);

    /** Replaces the kind's jobs and setups: orders of any size for a few products, some much more common than others. */
    public static final Trait PLANT = new Trait("plant", ShapeDraws::plant);

    /** As {@link #PLANT}, but all orders of a product are alike. */
    public static final Trait LOTS = new Trait("lots", ShapeDraws::lots);

    /** Replaces the kind's jobs and setups with a test suite: no setups, many short jobs and a few huge ones. */
    public static final Trait SHARDS = new Trait("shards", ShapeDraws::shards);

    /**
     * The orders of {@link #PLANT} as a working week in minutes: lines that differ in speed and products, nights and weekends off,
     * and a stop for maintenance. The goal is the tardiness by default, and orders are due at the ends of days.
     */
    public static final Trait WEEK = new Trait("week", CalendarDraws::week);

    /** The traits that take the place of a kind. */
    static final List<Trait> SHAPES = List.of(PLANT, LOTS, SHARDS, WEEK);

    /** In the order of drawing: each may build on those before it. */
    static final List<Trait> ALL =
            List.of(PLANT, LOTS, SHARDS, WEEK, SPEED, ELIGIBLE, TIMES, TABLES, START, WINDOW, FORBIDDEN, BREAKS);

    /** What "all" stands for. A later trait does not join, or the same options would give another instance. */
    static final List<Trait> OF_MACHINES = List.of(SPEED, ELIGIBLE, TIMES, TABLES, START, WINDOW, FORBIDDEN);

    private final String label;
    private final BiConsumer<Draft, Draw> change;

    private Trait(String label, BiConsumer<Draft, Draw> change) {
        this.label = label;
        this.change = change;
    }

    /**
     * The traits in a text such as {@code speed,window} or {@code speed+window}. {@code all} stands for the seven traits from
     * {@link #SPEED} to {@link #FORBIDDEN}, and {@code none} for no trait.
     *
     * @throws InvalidInputException if a label is unknown
     */
    public static Set<Trait> parse(String labels) {
        Set<Trait> traits = new HashSet<>();
        for (String word : labels.toLowerCase(Locale.ROOT).split("[,+]", -1)) {
            switch (word.strip()) {
                case "all" -> traits.addAll(OF_MACHINES);
                case "none" -> {}
                default -> traits.add(withLabel(word.strip()));
            }
        }
        return Set.copyOf(traits);
    }

    private static Trait withLabel(String label) {
        return ALL.stream()
                .filter(trait -> trait.label.equals(label))
                .findAny()
                .orElseThrow(
                        () -> new InvalidInputException("There is no trait '" + label + "'; use all, none or any of "
                                + ALL.stream().map(Trait::toString).collect(Collectors.joining(", ")) + "."));
    }

    void drawOn(Draft draft, Draw draw) {
        change.accept(draft, draw);
    }

    /** The name used on the command line, in files and in instance names. */
    @Override
    public String toString() {
        return label;
    }
}
