package org.acme.paint;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.ontime.solver.Result;
import dev.ontime.solver.timefold.BnbAdapter;
import java.util.List;

/** Plans a day on which the first order has begun, and prints the plan and what is proven about it. */
public final class PaintShopApp {
    private PaintShopApp() {}

    public static void main(String[] arguments) {
        SolverConfig config = BnbAdapter.inSteps(SolverConfig.createFromXmlResource("solverConfig.xml"));
        PaintShop best = SolverFactory.<PaintShop>create(config).buildSolver().solve(monday("W1"));

        PaintShopPhase phase = new PaintShopPhase();
        phase.disagreementOf(best).ifPresent(System.err::println);
        Result proof = phase.resultOf(best).orElseThrow();
        best.getLines()
                .forEach(line -> System.out.println(line.getName() + ": "
                        + line.getOrders().stream().map(Order::id).toList()));
        System.out.printf("%s, %.1f%% on time%n", proof.status(), 100 * proof.serviceLevel());
    }

    /** Moves the end of the shift while Timefold is solving. */
    static ProblemChange<PaintShop> newShift(double end) {
        return (shop, director) ->
                shop.setInstance(shop.getInstance().toBuilder().dueDate(end).build());
    }

    /** The day, with the ids of the orders that are a rush. */
    static PaintShop monday(String... rush) {
        List<String> ids = List.of(rush);
        List<Order> orders = List.of(
                new Order("R1", "red", 90, 12, ids.contains("R1")),
                new Order("R2", "red", 60, 9, ids.contains("R2")),
                new Order("R3", "red", 75, 8, ids.contains("R3")),
                new Order("W1", "white", 120, 10, ids.contains("W1")),
                new Order("W2", "white", 80, 15, ids.contains("W2")),
                new Order("W3", "white", 95, 6, ids.contains("W3")),
                new Order("B1", "blue", 110, 20, ids.contains("B1")),
                new Order("B2", "blue", 70, 7, ids.contains("B2")),
                new Order("B3", "blue", 100, 11, ids.contains("B3")));
        return new PaintShop(
                orders, List.of(new Line("North", orders.subList(0, 1)), new Line("South", List.of())), 470);
    }
}
