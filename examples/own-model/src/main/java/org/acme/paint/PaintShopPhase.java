package org.acme.paint;

import dev.ontime.model.Instance;
import dev.ontime.solver.timefold.BnbAdapter;
import java.util.List;
import java.util.OptionalDouble;

public class PaintShopPhase extends BnbAdapter<PaintShop, Line, Order> {
    @Override
    protected Instance instance(PaintShop shop) {
        return shop.getInstance();
    }

    @Override
    protected List<Line> machines(PaintShop shop) {
        return shop.getLines();
    }

    @Override
    protected List<Order> jobs(PaintShop shop) {
        return shop.getOrders();
    }

    @Override
    protected String machineId(Line line) {
        return line.getName();
    }

    @Override
    protected String jobId(Order order) {
        return order.id();
    }

    @Override
    protected OptionalDouble expectedEnd(PaintShop shop, Order order) {
        return OptionalDouble.of(order.getEnd());
    }
}
