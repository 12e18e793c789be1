package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import java.util.Arrays;
import java.util.List;

/**
 * The parts of the algorithm that the options choose.
 *
 * @param bounds upper bounds 1, 2 and 3; one that is switched off is {@link UpperBound#NONE}
 * @param sound whether no rule can cut off the optimum, so that the search may claim a bound
 */
record Rules(
        Branching branching, List<UpperBound> bounds, Dominance1 dominance1, DominanceTable dominance2, boolean sound) {

    /** The paper's branching schemes, in the order of its figures. */
    enum Scheme {
        EVERY_MACHINE,
        NEVER_FALLING,
        FINAL
    }

    static final Option<Scheme> BRANCHING =
            Option.choice("branching", Scheme.FINAL, "The branching scheme: the paper's figure 1, 2 or 3.");
    static final Option<Boolean> BOUND_1 =
            Option.flag("bound1", true, "Upper bound 1: the partial schedule's own service level.");
    static final Option<Boolean> BOUND_2 = Option.flag("bound2", true, "Upper bound 2: all machines pooled into one.");
    static final Option<Boolean> BOUND_3 =
            Option.flag("bound3", true, "Upper bound 3: virtual jobs in place of the unassigned ones.");
    static final Option<Boolean> DOMINANCE =
            Option.flag("dominance", true, "The dominance rules; false switches both off.");
    static final Option<Boolean> DOMINANCE_1 =
            Option.flag("dominance1", true, "Dominance 1: drop a node whose bound cannot beat the best schedule.");
    static final Option<Boolean> DOMINANCE_2 =
            Option.flag("dominance2", true, "Dominance 2: drop a node if another with the same jobs is no worse.");
    static final Option<Boolean> AS_PRINTED = Option.flag(
            "asPrinted", false, "Use the rules as printed, for study. They can miss the optimum and prove nothing.");

    static final List<Option<?>> OPTIONS = List.of(
            BRANCHING, BOUND_1, BOUND_2, BOUND_3, DOMINANCE, DOMINANCE_1, DOMINANCE_2, AS_PRINTED, MemoryBudget.OPTION);

    static Rules chosenIn(Run run, MachineType type, MemoryAllowance memory) {
        boolean printed = run.option(AS_PRINTED);
        Branching branching = switch (run.option(BRANCHING)) {
            case EVERY_MACHINE -> new EveryMachine();
            case NEVER_FALLING -> new NeverFalling();
            case FINAL -> printed ? new PrintedNoIdleMachine() : new IdleMachinesLast();
        };
        double setup = leastSetup(type);
        UpperBound bound1 = printed ? new PrintedUpperBound1(type) : new UpperBound1(type);
        UpperBound bound2 = printed ? new PrintedUpperBound2(type, setup) : new UpperBound2(type, setup);
        VirtualJob virtual = new VirtualJob(type, setup);
        UpperBound bound3 = printed
                ? new PrintedUpperBound3(type, virtual, run::shouldStop)
                : new UpperBound3(type, virtual, memory, run::shouldStop);
        Dominance dominance2 = printed ? new PrintedDominance2(type) : new Dominance2(type, branching);
        boolean dominance = run.option(DOMINANCE);
        return new Rules(
                branching,
                List.of(
                        run.option(BOUND_1) ? bound1 : UpperBound.NONE,
                        run.option(BOUND_2) ? bound2 : UpperBound.NONE,
                        run.option(BOUND_3) ? bound3 : UpperBound.NONE),
                new Dominance1(dominance && run.option(DOMINANCE_1)),
                new DominanceTable(dominance2, dominance && run.option(DOMINANCE_2), memory),
                !printed);
    }

    /** The paper's Setup_min: the least setup between any two jobs. */
    static double leastSetup(MachineType type) {
        return type.jobs() == 1
                ? 0
                : Arrays.stream(type.cheapestSetupsInto()).min().orElseThrow();
    }
}
