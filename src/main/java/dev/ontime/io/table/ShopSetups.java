package dev.ontime.io.table;

import dev.ontime.model.Instance;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a table of setups comes to: the instance's setups, and what is different on each machine.
 *
 * @param own by the id of the machine; only those are there that have something of their own
 */
public record ShopSetups(Part shared, Map<String, Part> own) {
    static final ShopSetups NONE = of(Setups.none());

    /**
     * The setups of the instance or of one machine.
     *
     * @param initialFamily what a machine is set up for, spelt as in its table
     * @param initial each job's setup when it is first
     * @param last each job's setup when it is last
     */
    record Part(
            Optional<Setups> between,
            Optional<String> initialFamily,
            Optional<double[]> initial,
            Optional<double[]> last) {}

    /** One table for all machines, and nothing before the first job or after the last. */
    static ShopSetups of(Setups table) {
        return new ShopSetups(
                new Part(Optional.of(table), Optional.empty(), Optional.empty(), Optional.empty()), Map.of());
    }

    /** The setups between jobs, on the machines that have none of their own. */
    public Setups table() {
        return shared.between().orElse(Setups.none());
    }

    /** Gives an instance its table, and its initial and final setups if there are any. */
    public Instance.Builder applyTo(Instance.Builder builder) {
        shared.initial().ifPresent(builder::initialSetups);
        shared.last().ifPresent(builder::finalSetups);
        return builder.setups(table());
    }

    /** These machines, each with the setups of its own. */
    public List<MachineSpec> applyTo(List<MachineSpec> machines) {
        return machines.stream().map(this::applyTo).toList();
    }

    /** The listed machines with their setups. Those that are only a count get listed if their setups differ. */
    List<MachineSpec> machinesFrom(List<MachineSpec> listed, int count) {
        return applyTo(listed.isEmpty() && !own.isEmpty() ? SetupScope.numbered(count) : listed);
    }

    private MachineSpec applyTo(MachineSpec machine) {
        Part part = own.get(machine.id());
        if (part == null) {
            return machine;
        }
        // The table says what a current product comes to, and with setups by job that is a list of initial setups.
        MachineSpec changed =
                machine.initialFamily().isPresent() ? MachineCopies.withoutInitialState(machine) : machine;
        changed = part.between().map(changed::withSetups).orElse(changed);
        changed = part.initialFamily().map(changed::withInitialFamily).orElse(changed);
        changed = part.initial().map(changed::withInitialSetups).orElse(changed);
        return part.last().map(changed::withFinalSetups).orElse(changed);
    }
}
