package org.acme.paint;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import java.util.Map;

/** A batch of paint to mix, with its minutes. A rush order must be among the first two on its line. */
@PlanningEntity
public class Order {
    /** The minutes to clean a line, from one colour to another. */
    static final Map<String, Map<String, Integer>> CLEANING = Map.of(
            "white", Map.of("red", 10, "blue", 10),
            "red", Map.of("white", 45, "blue", 20),
            "blue", Map.of("white", 50, "red", 30));

    private String id;
    private String colour;
    private double minutes;
    private double stdDev;
    private boolean rush;

    /** The order waits until its pigment arrives. OnTime's instance cannot say that. */
    private double pigmentArrives;

    @InverseRelationShadowVariable(sourceVariableName = "orders")
    private Line line;

    @PreviousElementShadowVariable(sourceVariableName = "orders")
    private Order previous;

    @ShadowVariable(supplierName = "calculateEnd")
    private Double end;

    public Order() {}

    public Order(String id, String colour, double minutes, double stdDev, boolean rush) {
        this.id = id;
        this.colour = colour;
        this.minutes = minutes;
        this.stdDev = stdDev;
        this.rush = rush;
    }

    @ShadowSources({"line", "previous.end"})
    public Double calculateEnd() {
        if (line == null) {
            return null;
        }
        double clean = previous == null
                ? 0
                : previous.end + CLEANING.get(previous.colour).getOrDefault(colour, 0);
        return Math.max(clean, pigmentArrives) + minutes;
    }

    public String id() {
        return id;
    }

    public String colour() {
        return colour;
    }

    public double minutes() {
        return minutes;
    }

    public double stdDev() {
        return stdDev;
    }

    public boolean rush() {
        return rush;
    }

    public void setPigmentArrives(double time) {
        pigmentArrives = time;
    }

    public Line getLine() {
        return line;
    }

    public void setLine(Line line) {
        this.line = line;
    }

    public Order getPrevious() {
        return previous;
    }

    public void setPrevious(Order previous) {
        this.previous = previous;
    }

    public Double getEnd() {
        return end;
    }

    public void setEnd(Double end) {
        this.end = end;
    }
}
