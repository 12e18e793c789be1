package org.acme.paint;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.solver.timefold.PhaseResult;
import java.util.List;

/** A day's orders on the lines. */
@PlanningSolution
public class PaintShop extends WithScore {
    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    private List<Order> orders;

    @PlanningEntityCollectionProperty
    private List<Line> lines;

    /** The shop in OnTime's terms. */
    @ProblemFactProperty
    private Instance instance;

    /** The exact phase leaves its proof here. */
    private PhaseResult result = new PhaseResult();

    public PaintShop() {}

    public PaintShop(List<Order> orders, List<Line> lines, double shift) {
        this.orders = orders;
        this.lines = lines;
        instance = Instance.builder()
                .addJobs(orders.stream()
                        .map(order -> Job.withStdDev(order.id(), order.minutes(), order.stdDev())
                                .inFamily(order.colour()))
                        .toList())
                .machines(lines.stream()
                        .map(line -> MachineSpec.named(line.getName()))
                        .toList())
                .setups(Setups.byFamily(Order.CLEANING))
                .dueDate(shift)
                .build();
    }

    public List<Order> getOrders() {
        return orders;
    }

    public List<Line> getLines() {
        return lines;
    }

    public Instance getInstance() {
        return instance;
    }

    public void setInstance(Instance instance) {
        this.instance = instance;
    }
}
