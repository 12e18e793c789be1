package dev.ontime.bench.gate;

import dev.ontime.model.InvalidInputException;

/**
 * How much worse than the baseline runs may be.
 *
 * @param tolerance the share by which an objective, a date or a node count may be higher, or a bound lower, at fixed work
 * @param margin the same for timed runs, on average over seeds
 */
public record Allowance(double tolerance, double margin) {
    public static final Allowance DEFAULT = new Allowance(0.01, 0.1);

    public Allowance {
        check("tolerance", tolerance);
        check("margin", margin);
        if (margin > 1) {
            // It was probably meant as a percentage, and would let nearly anything pass.
            throw new InvalidInputException("The margin is " + margin + "; use at most 1, such as 0.05 for 5%.");
        }
    }

    private static void check(String name, double share) {
        if (!(share >= 0 && Double.isFinite(share))) {
            throw new InvalidInputException("The " + name + " is " + share + "; use 0 or more, such as 0.05 for 5%.");
        }
    }
}
