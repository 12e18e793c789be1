package dev.ontime.engine.methods;

import dev.ontime.engine.columns.GapCloser;
import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.columns.RootRelaxation;
import dev.ontime.engine.columns.lns.LargeNeighbourhoodSearch;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Proofs;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.solver.Run;
import org.jspecify.annotations.Nullable;

/**
 * The exact method for up to 256 jobs: column generation for a bound ({@link RootRelaxation}), and then rounds of enumeration and
 * exact cover to close the gap ({@link GapCloser}). The heuristics get their share before each long step, since a better incumbent
 * makes the step shorter, and its duals guide the large neighbourhood search.
 */
final class ColumnMethod implements Method {

    private static final double TOLERANCE = 1e-4;

    /** A first useful bound takes about this much work, times (jobs × jobs per machine)². */
    private static final double PRICING_WORK = 0.7;

    /** Column generation pauses for the heuristics after each such share of the run's work. */
    private static final double SLICE = 0.12;

    private static final double LEAST_HEURISTICS_RATIO = 0.1;
    private static final double MOST_HEURISTICS_RATIO = 3;
    private static final long LEAST_TURN = 100_000;
    private static final double MEMORY_FOR_HEURISTICS = 1.0 / 3;

    /** Column generation is tuned to the size of the incumbent's risk, so it starts over when that has fallen by this factor. */
    private static final double RESCALE = 8;

    private final Search search;
    private final Problem problem;
    private final Run run;
    private final int threads;
    private double mostFiniteRisk;

    /** The work of one turn of a heuristic, which is about what all methods before this one took. */
    private long turnLength;

    // The root is null before the first step and after a restart, and the closer is null until the root is priced.
    private @Nullable RootRelaxation root;
    private @Nullable GapCloser closer;
    private double cutoffWhenPriced;
    private boolean haveHeuristicsHadTurn;

    ColumnMethod(Search search) {
        this.search = search;
        problem = search.problem();
        run = search.run();
        threads = Math.min(search.threads(), RootRelaxation.MOST_THREADS);
    }

    private long rootBytes() {
        return RootRelaxation.bytesNeeded(
                problem, problem.jobs(), problem.types().size(), threads);
    }

    @Override
    public Fit fit() {
        if (problem.machines() == 1) {
            return Fit.impossible("there is only one machine");
        }
        if (problem.jobs() > RestrictedMaster.MOST_JOBS) {
            return Fit.impossible("there are more than " + RestrictedMaster.MOST_JOBS + " jobs");
        }
        if (rootBytes() >= search.memory() / 2) {
            return Fit.impossible("its tables would take too much memory");
        }
        double work = PRICING_WORK * Math.pow((double) problem.jobs() * problem.jobs() / problem.machines(), 2);
        Fit fit = work < SLICE * search.budget().budget()
                ? Fit.suits("pricing the paths of all jobs fits the limits")
                : Fit.unpromising("the machines are too long to be priced within the limit");
        return fit.replacing(Role.PROOF).leavingMemory(MEMORY_FOR_HEURISTICS);
    }

    @Override
    public Sharing sharing() {
        turnLength = Math.max(run.work(), LEAST_TURN);
        return new Sharing(Sharing.Threads.ALL, LEAST_HEURISTICS_RATIO, MOST_HEURISTICS_RATIO, turnLength);
    }

    @Override
    public Outcome step(Turn turn) {
        LargeNeighbourhoodSearch lns = search.method(LnsMethod.class).lns();
        if (root == null) {
            mostFiniteRisk = problem.mostFiniteRisk();
            root = new RootRelaxation(lns.master(cutoff()), cutoff(), threads);
        }
        root.lowerCutoff(cutoff());
        Outcome outcome = closer == null ? price(root) : closeGap(closer);
        boolean startsOver = closer != null && !closer.isClosed() && cutoff() < cutoffWhenPriced / RESCALE;
        lns.setMaster(startsOver ? null : root.master());
        if (startsOver) {
            root = null;
            closer = null;
            return Outcome.more(0);
        }
        return outcome;
    }

    private Outcome price(RootRelaxation relaxation) {
        long slice = 1 + (long) (SLICE * search.budget().budget());
        if (!relaxation.price(TOLERANCE, search.budget().atMost(slice), this::claim)) {
            return Outcome.more(slice);
        }
        long memory = search.memory() - search.memoryForHeuristics() - rootBytes();
        closer = new GapCloser(relaxation, memory, partition -> run.offer(problem.scheduleOf(partition)));
        cutoffWhenPriced = relaxation.cutoff();
        return Outcome.more(0);
    }

    private Outcome closeGap(GapCloser rounds) {
        if (rounds.isClosed()) {
            claim(rounds.bound());
            return Outcome.SOLVED;
        }
        if (rounds.isOutOfMemory() || !rounds.fitInto(search.budget().left())) {
            return Outcome.WAITING;
        }
        // The first rounds cost less than one turn of a heuristic, and often end the proof.
        if (rounds.nextWork() > turnLength && !haveHeuristicsHadTurn) {
            haveHeuristicsHadTurn = true;
            return Outcome.more(rounds.nextWork());
        }
        haveHeuristicsHadTurn = false;
        if (cutoff() >= cutoffWhenPriced / RESCALE) {
            rounds.round(search.budget());
            claim(rounds.bound());
            run.statistic("paths", rounds.paths());
        }
        return Outcome.more(0);
    }

    /** While the incumbent is certainly late, any cutoff above all finite risks serves. Without variance that is 1. */
    private double cutoff() {
        return Math.min(run.bestRisk(), Math.min(1 + 2 * mostFiniteRisk, Double.MAX_VALUE / 1e10));
    }

    /** No schedule has a finite risk above {@link Problem#mostFiniteRisk}, so a higher bound proves that all are late. */
    private void claim(double bound) {
        Proofs.claim(run, bound > mostFiniteRisk ? Double.POSITIVE_INFINITY : bound);
    }
}
