package dev.ontime.engine.methods;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.engine.tardiness.Incumbent;
import dev.ontime.engine.tardiness.graph.DualAscent;
import dev.ontime.engine.tardiness.graph.GraphPricing;
import dev.ontime.engine.tardiness.graph.Relaxation;
import dev.ontime.engine.tardiness.proof.Master;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bound from a {@link Relaxation}, for the goals with a due date for each job. It builds the coarse graphs and finds duals by
 * {@link DualAscent}. Up to 256 jobs it then refines the graphs and goes on by column generation, whose {@link Master} the methods
 * of proof start from.
 */
final class RelaxationMethod implements Method {

    /** The coarse graphs have one arc for this much of the run's work, so that some hundred passes over them take a part of it. */
    private static final double WORK_PER_ARC = 40;

    private static final double FEWEST_ARCS = 100_000;
    private static final double BYTES_PER_COARSE_ARC = 120;
    private static final double BYTES_PER_FINE_ARC = 32;

    /** A graph with one tick and the tail still has three nodes for each job, and pruning holds two copies of it. */
    private static final long LEAST_BYTES_PER_JOB_AND_TYPE = 400;

    private static final int FINE_ARCS_PER_COARSE_ARC = 4;
    private static final int MOST_ASCENT_STEPS_BEFORE_MASTER = 400;
    private static final int STEPS_PER_PRUNING = 100;
    private static final double TOLERANCE = 0.005;

    private final Search search;
    private @Nullable GraphPricing pricing;
    private @Nullable DualAscent ascent;
    private @Nullable Master master;
    private int steps;

    RelaxationMethod(Search search) {
        this.search = search;
    }

    @Override
    public Fit fit() {
        long placements = search.problem().types().stream()
                .mapToLong(type ->
                        IntStream.range(0, type.jobs()).filter(type::allows).count())
                .sum();
        return placements * LEAST_BYTES_PER_JOB_AND_TYPE > search.memory()
                ? Fit.impossible("even the smallest graphs do not fit the memory")
                : Fit.suits("rounds the times down and lets paths repeat jobs");
    }

    @Override
    public Sharing sharing() {
        return JobAnnealingMethod.beside(Sharing.Threads.ONE, search);
    }

    private double coarseArcs() {
        double byWork = Math.max(FEWEST_ARCS, search.budget().budget() / WORK_PER_ARC);
        return Math.min(byWork, search.memory() / BYTES_PER_COARSE_ARC);
    }

    @Override
    public Outcome step(Turn turn) {
        Incumbent incumbent = search.incumbent();
        WorkBudget own = search.budget().atMost(Long.MAX_VALUE);
        boolean goesOn;
        if (master != null) {
            goesOn = master.improve(TOLERANCE, own);
            incumbent.claim(master.bound());
        } else if (ascent != null && pricing != null) {
            goesOn = ascend(ascent, pricing, own);
        } else {
            goesOn = begin(own);
        }
        return goesOn ? Outcome.more(own.spent()) : Outcome.DONE;
    }

    private boolean begin(WorkBudget own) {
        Problem problem = search.problem();
        pricing = Relaxation.of(problem, search.jobCosts(), search.incumbent().cutoff(), coarseArcs(), own)
                .map(GraphPricing::new)
                .orElse(null);
        if (pricing != null) {
            ascent = new DualAscent(
                    pricing, DualAscent.marginalCosts(problem, search.jobCosts(), problem.bestOf(search.run())));
        }
        return pricing != null;
    }

    private boolean ascend(DualAscent duals, GraphPricing graphs, WorkBudget own) {
        double cutoff = search.incumbent().cutoff();
        boolean hasMaster = search.problem().jobs() <= Columns.MOST_ROWS;
        boolean goesOn = duals.improve(cutoff, own) && !(++steps >= MOST_ASCENT_STEPS_BEFORE_MASTER && hasMaster);
        search.incumbent().claim(duals.bound());
        if (!search.run().shouldStop() && (!goesOn || steps % STEPS_PER_PRUNING == 0)) {
            graphs.prune(duals.duals(), cutoff, own);
        }
        if (goesOn || !hasMaster || search.run().shouldStop()) {
            return goesOn;
        }
        long mostArcs = (long) Math.min(FINE_ARCS_PER_COARSE_ARC * coarseArcs(), search.memory() / BYTES_PER_FINE_ARC);
        Relaxation fine = graphs.relaxation().refined(cutoff, mostArcs, own);
        master = new Master(fine, search.incumbent(), duals.duals(), new Columns(), duals.bound());
        pricing = null;
        ascent = null;
        return true;
    }

    /** Empty if there are too many jobs for a master problem, or the run stopped before it had one. */
    Optional<Master> master() {
        return Optional.ofNullable(master);
    }
}
