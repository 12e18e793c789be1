package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Theorem 3 as printed: the unassigned jobs are replaced by virtual jobs with the least mean and the greatest variance,
 * and each in turn goes to the machine that is most likely to be on time. This is unsound, because variance harms a
 * machine whose load is within the due date, and because the greedy allocation need not be the best one.
 */
final class PrintedUpperBound3 implements UpperBound {
    private static final int POLL_EVERY = 256;

    private final MachineType type;
    private final VirtualJob virtual;
    private final BooleanSupplier shouldStop;
    private final int[] taken;
    private final double[] risks;

    PrintedUpperBound3(MachineType type, VirtualJob virtual, BooleanSupplier shouldStop) {
        this.type = type;
        this.virtual = virtual;
        this.shouldStop = shouldStop;
        taken = new int[type.count()];
        risks = new double[type.count()];
    }

    @Override
    public double leastRisk(PartialSchedule node, double cutoff) {
        virtual.standInFor(node);
        Arrays.fill(taken, 0);
        for (int machine = 0; machine < risks.length; machine++) {
            risks[machine] = riskOf(node, machine);
        }
        for (int job = 1; job <= node.unassignedJobs(); job++) {
            if (job % POLL_EVERY == 0 && shouldStop.getAsBoolean()) {
                return 0;
            }
            int safest = 0;
            for (int machine = 1; machine < risks.length; machine++) {
                safest = risks[machine] < risks[safest] ? machine : safest;
            }
            taken[safest]++;
            risks[safest] = riskOf(node, safest);
        }
        double total = 0;
        for (double risk : risks) {
            total += risk;
        }
        return total;
    }

    private double riskOf(PartialSchedule node, int machine) {
        return type.normalRisk()
                .risk(
                        node.load(machine) + taken[machine] * (virtual.setup() + virtual.mean()),
                        node.variance(machine) + taken[machine] * virtual.greatestVariance());
    }
}
