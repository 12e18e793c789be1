package dev.ontime.io.table;

import dev.ontime.model.MachineSpec;

/** The one place that copies a machine trait by trait, so that a new trait cannot be kept in one reader and lost in another. */
final class MachineCopies {
    private MachineCopies() {}

    /** The machine without its initial family or initial setups, and with all else. */
    static MachineSpec withoutInitialState(MachineSpec machine) {
        MachineSpec copy =
                MachineSpec.named(machine.id()).withSpeed(machine.speed()).withReadyTime(machine.readyTime());
        if (machine.availableUntil().isPresent()) {
            copy = copy.withAvailableUntil(machine.availableUntil().getAsDouble());
        }
        copy = machine.breaks().map(copy::withBreaks).orElse(copy);
        copy = machine.setups().map(copy::withSetups).orElse(copy);
        return machine.finalSetups().map(copy::withFinalSetups).orElse(copy);
    }
}
