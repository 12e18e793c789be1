package dev.ontime.report;

import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.stats.Summaries;
import dev.ontime.io.page.Block;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How good the runs' schedules and bounds are, also on instances whose best objective is 0, of which no share can be taken. */
final class Quality {
    private final Results results;
    private final Map<String, Double> worstValues = new HashMap<>();

    Quality(Results results) {
        this.results = results;
        results.rows().stream()
                .filter(row -> Double.isFinite(row.result().value()))
                .forEach(row ->
                        worstValues.merge(row.instance().name(), row.result().value(), Math::max));
    }

    /** Whether the best known value is 0, up to the rounding that a proof tolerates. */
    boolean isBestZero(InstanceInfo instance) {
        return results.scaleOf(instance).isZero(results.bestValue(instance));
    }

    /** The mean share above the best known, over the runs that have one: NaN if none has. */
    double meanAboveBest(List<Row> rows) {
        return Rows.mean(
                rows.stream()
                        .filter(row -> row.result().hasSchedule() && !isBestZero(row.instance()))
                        .toList(),
                results::aboveBest);
    }

    long runsAtBest(List<Row> rows) {
        return rows.stream().filter(row -> results.aboveBest(row) == 0).count();
    }

    /**
     * What ranks schedules: 0 for the best known, and 1 without a schedule. This is the primal gap. Where the best is 0,
     * that would be 1 for any other value, so the relative deviation index takes its place: the value over the worst one.
     */
    double shortfall(Row row) {
        double aboveBest = results.aboveBest(row);
        double value = row.result().value();
        ObjectiveScale scale = results.scaleOf(row.instance());
        return aboveBest > 0 && Double.isFinite(value) && isBestZero(row.instance())
                ? scale.sizeOf(value)
                        / scale.sizeOf(worstValues.getOrDefault(row.instance().name(), value))
                : 1 - 1 / (1 + aboveBest);
    }

    /** The share of a run's value that its own bound leaves open: 1 without a bound. */
    double gap(Row row) {
        if (!row.result().hasSchedule()) {
            return row.result().infeasible() ? 0 : 1;
        }
        return Summaries.primalGap(
                results.scaleOf(row.instance()),
                row.result().value(),
                row.result().bound());
    }

    /** NaN for a solver that gives no bounds. */
    double meanGap(List<Row> rows) {
        return rows.stream().anyMatch(Rows::hasBound) ? Rows.mean(rows, this::gap) : Double.NaN;
    }

    double primalIntegral(Row row) {
        return results.isInfeasible(row.instance())
                ? 0
                : Summaries.primalIntegral(
                        results.scaleOf(row.instance()),
                        row.result().trace(),
                        results.bestValue(row.instance()),
                        row.solver().timeLimit());
    }

    /** Says how the instances whose best is 0 are treated, if there are any. */
    List<Block> noteOnZeros() {
        long count = results.instances().stream().filter(this::isBestZero).count();
        return count == 0
                ? List.of()
                : List.of(Block.note("The best known value is 0 on " + count + " of the "
                        + results.instances().size() + " instances. Any other value is infinitely far above that, so"
                        + " the means above the best leave these instances out. To rank solvers there, each value is"
                        + " divided by the worst that any run has."));
    }
}
