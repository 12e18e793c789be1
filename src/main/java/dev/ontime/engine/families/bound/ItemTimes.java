package dev.ontime.engine.families.bound;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.RiskModel;
import dev.ontime.engine.families.Families;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The times of the items on one machine type. An item that the type may not run has no copies available. */
final class ItemTimes {
    final Items items;
    final RiskModel model;
    final int[] available;

    /** The setup within the item's family. */
    final double[] setups;

    final double[] means;
    final double[] variances;
    final double[] thirds;

    ItemTimes(Items items, Families families, MachineType type) {
        this.items = items;
        model = type.riskModel();
        available = IntStream.range(0, items.count)
                .map(item -> type.allows(items.jobs[item]) ? items.copies[item] : 0)
                .toArray();
        setups = Arrays.stream(items.families)
                .mapToDouble(family -> families.within(type, family))
                .toArray();
        means = Arrays.stream(items.jobs)
                .mapToDouble(job -> type.allows(job) ? type.mean(job) : 0)
                .toArray();
        variances = Arrays.stream(items.jobs).mapToDouble(type::variance).toArray();
        thirds = Arrays.stream(items.jobs).mapToDouble(type::third).toArray();
    }

    /** What one copy of an item adds to the plane with these {@linkplain PlaneGrid rates}. */
    double weigh(double[] rates, int item) {
        return rates[PlaneGrid.PER_SETUP] * setups[item]
                + rates[PlaneGrid.PER_MEAN] * means[item]
                + rates[PlaneGrid.PER_VARIANCE] * variances[item]
                + rates[PlaneGrid.PER_THIRD] * thirds[item];
    }
}
