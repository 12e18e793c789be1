package dev.ontime.engine.local;

import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import java.util.List;

/**
 * The inner loop of simulated annealing: a random walk over schedules by the Metropolis rule. A move that raises the
 * cost by Δ at temperature T is accepted with probability exp(−Δ/T). The walk remembers the best schedule that it
 * visits.
 */
final class MetropolisWalk {
    /** A move that raises the cost by more than this many times the temperature is rejected without a random draw. */
    private static final double MAX_RISE_IN_TEMPERATURES = 12;

    /** A rise below this fraction of the total cost is rounding error, and does not count as an uphill move. */
    private static final double ROUNDING_NOISE = 1e-13;

    private final Routes routes;
    private final ProposedMove proposal;
    private final Moves moves;
    private final FastRandom random;
    private final double[] costs;
    private final Sequence[] best;
    /** Which routes have changed since {@link #best} was updated, so that only those need to be copied. */
    private final boolean[] changed;

    private final int[] changedRoutes;
    private int changedCount;
    private boolean improved;
    private double totalCost;

    MetropolisWalk(Problem problem, long seed) {
        routes = new Routes(problem);
        proposal = new ProposedMove(problem, routes);
        random = new FastRandom(seed);
        moves = new Moves(problem, routes, proposal, random);
        costs = new double[routes.count()];
        best = new Sequence[routes.count()];
        changed = new boolean[routes.count()];
        changedRoutes = new int[routes.count()];
    }

    /** From now on, prefers moves that join jobs with a similar ratio of variance to load; see {@link Neighbours}. */
    void weighMixing(MachineType type, double machinePrice) {
        moves.weighMixing(type, machinePrice);
    }

    void startFrom(List<Sequence> sequences) {
        routes.load(sequences);
        for (int route = 0; route < routes.count(); route++) {
            markChanged(route);
        }
    }

    /** Proposes {@code count} moves at one temperature, and returns how many accepted moves raised the cost. */
    int step(Objective objective, int count, double temperature, double progress) {
        objective.adapt(routes, progress);
        for (int route = 0; route < costs.length; route++) {
            costs[route] = costOf(route, objective);
        }
        totalCost = sumOfCosts();
        keepIfNewBest(objective);
        int uphill = 0;
        for (int tried = 0; tried < count; tried++) {
            moves.propose();
            double scale = temperature * totalCost;
            double rise = riseOf(objective, MAX_RISE_IN_TEMPERATURES * scale);
            if (proposal.count() > 0
                    && (rise <= 0
                            || (rise < MAX_RISE_IN_TEMPERATURES * scale && rise < scale * random.exponential()))) {
                uphill += rise > ROUNDING_NOISE * totalCost ? 1 : 0;
                accept(objective);
            }
        }
        return uphill;
    }

    /** The best schedule of the walk. Calling this resets {@link #hasImproved}. */
    List<Sequence> best() {
        improved = false;
        return List.of(best);
    }

    /** Whether the best schedule has changed since the last call of {@link #best()}. */
    boolean hasImproved() {
        return improved;
    }

    /**
     * The change in cost that the proposed move causes. If it exceeds the limit, any value above that may be returned.
     */
    private double riseOf(Objective objective, double limit) {
        double rise = 0;
        for (int index = 0; index < proposal.count(); index++) {
            rise -= costs[proposal.route(index)];
        }
        for (int index = 0; index < proposal.count() && rise <= limit; index++) {
            MachineType type = routes.type(proposal.route(index));
            Sums sums = proposal.sums(index);
            // A forbidden step makes the rise infinite. The move is then rejected, so the prefix sums stay finite.
            rise += sums.load == Double.POSITIVE_INFINITY
                    ? sums.load
                    : proposal.isIdle(index) ? objective.idleCost(type) : objective.cost(type, sums);
        }
        return rise;
    }

    private void accept(Objective objective) {
        proposal.apply();
        double before = totalCost;
        for (int index = 0; index < proposal.count(); index++) {
            int route = proposal.route(index);
            double cost = costOf(route, objective);
            totalCost += cost - costs[route];
            costs[route] = cost;
            markChanged(route);
        }
        if (totalCost < before / 2) {
            // After a steep fall, cancellation leaves the running total with too few correct digits.
            totalCost = sumOfCosts();
        }
        keepIfNewBest(objective);
    }

    private double costOf(int route, Objective objective) {
        return routes.size(route) == 0
                ? objective.idleCost(routes.type(route))
                : objective.cost(routes.type(route), routes.sumsOf(route));
    }

    private double sumOfCosts() {
        double sum = 0;
        for (double cost : costs) {
            sum += cost;
        }
        return sum;
    }

    private void markChanged(int route) {
        if (!changed[route]) {
            changed[route] = true;
            changedRoutes[changedCount++] = route;
        }
    }

    private void keepIfNewBest(Objective objective) {
        if (objective.isNewBest(routes, totalCost)) {
            improved = true;
            while (changedCount > 0) {
                int route = changedRoutes[--changedCount];
                changed[route] = false;
                best[route] = routes.sequence(route);
            }
        }
    }
}
