package dev.ontime.engine.columns.lns;

import dev.ontime.engine.columns.GapCloser;
import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.columns.RootRelaxation;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Simplex;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tsp.OneMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A diving heuristic (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa, 2019), which looks for a good partition of a
 * subproblem. It fixes the paths with the greatest values in the linear program, runs column generation on the
 * remaining jobs, and repeats until one machine is left.
 */
final class Dive {
    static final int MOST_JOBS_SOLVED_EXACTLY = 62;

    private static final double ROOT_TOLERANCE = 3e-3;
    private static final int MACHINES_PER_PATH_FIXED = 7;
    private static final double NOISE = 0.6;
    private static final long LAST_MACHINE_WORK = 100_000;

    /**
     * Each step runs this many rounds of pricing, plus {@link #ROUNDS_TIMES_JOBS} divided by the number of jobs. With
     * few jobs, rounds are cheap and fixing a path changes the duals more.
     */
    private static final int LEAST_PRICING_ROUNDS = 6;

    private static final int ROUNDS_TIMES_JOBS = 800;
    private static final double BOX_FRACTION = 0.3;

    private final double riskPerMachine;
    private final SplittableRandom random;
    private final WorkBudget budget;
    private final List<Sequence> fixed = new ArrayList<>();
    private long exactWork;
    private long memory;

    /** The cutoff for the remaining jobs: the risk to beat, minus the risk of the fixed paths. */
    private double remainingCutoff;

    private Optional<List<Sequence>> best = Optional.empty();
    private boolean exact;

    /**
     * Prepares a dive for a partition with less risk than the cutoff.
     *
     * @param riskPerMachine the average risk of a machine in a good partition, which sets the scale for pricing
     */
    Dive(double cutoff, double riskPerMachine, SplittableRandom random, WorkBudget budget) {
        remainingCutoff = cutoff;
        this.riskPerMachine = riskPerMachine;
        this.random = random;
        this.budget = budget;
    }

    /** Makes each step that has few enough jobs first try to solve them exactly, with this much work and memory. */
    void tryExactly(long work, long bytes) {
        exactWork = work;
        memory = bytes;
    }

    /** Dives from a restricted master problem, whose duals should already be close to optimal. */
    void into(RestrictedMaster master) {
        Optional<RestrictedMaster> rest = Optional.of(master);
        while (rest.isPresent() && !budget.isUsedUp()) {
            rest = step(rest.orElseThrow());
        }
    }

    /** The best partition that was found below the cutoff, if any. */
    Optional<List<Sequence>> best() {
        return best;
    }

    /** Whether the whole subproblem was solved exactly, before any path was fixed. */
    boolean wasExact() {
        return exact;
    }

    private Optional<RestrictedMaster> step(RestrictedMaster master) {
        Subproblem subproblem = master.subproblem();
        RestrictedMaster.Estimate estimate = master.priceHeuristically(
                riskPerMachine * subproblem.machines(),
                BOX_FRACTION,
                LEAST_PRICING_ROUNDS + ROUNDS_TIMES_JOBS / subproblem.size(),
                budget);
        Columns toFix = pathsToFix(estimate);
        boolean triesExactly = exactWork > 0 && subproblem.size() <= MOST_JOBS_SOLVED_EXACTLY;
        if (triesExactly ? solveExactly(estimate.master()) : estimate.objective() >= remainingCutoff) {
            return Optional.empty();
        }
        return toFix.count() == 0 ? Optional.empty() : fix(estimate.master(), toFix);
    }

    /**
     * Fixes some paths and returns the master problem of the remaining jobs. The result is empty if the dive ends here,
     * because the fixed paths reach the cutoff or because at most one machine or one job remains.
     */
    private Optional<RestrictedMaster> fix(RestrictedMaster master, Columns paths) {
        Subproblem subproblem = master.subproblem();
        int[] demands = subproblem.demands().clone();
        for (int column = 0; column < paths.count(); column++) {
            paths.subtractFrom(demands, column, subproblem.rows());
        }
        for (Sequence sequence : subproblem.sequencesOf(paths)) {
            fixed.add(sequence);
            remainingCutoff -= sequence.leastRisk();
        }
        if (!(remainingCutoff > 0)) {
            return Optional.empty();
        }
        Problem problem = subproblem.problem();
        int[] jobs = subproblem.jobsLeft(demands);
        int[] counts = new int[problem.types().size()];
        subproblem
                .networks()
                .forEach(network -> counts[network.type().index()] = demands[subproblem.rows() + network.index()]);
        if (subproblem.machines() - paths.count() > 1 && jobs.length > 1) {
            return Optional.of(master.restrictedTo(new Subproblem(problem, jobs, counts)));
        }
        if (jobs.length == 0) {
            complete(List.of());
        } else {
            problem.types().stream().filter(type -> counts[type.index()] > 0).forEach(type -> finishOn(type, jobs));
        }
        return Optional.empty();
    }

    private void finishOn(MachineType type, int[] jobs) {
        double cutoff = remainingCutoff;
        new OneMachine(type, jobs)
                .search(
                        () -> cutoff,
                        order -> {
                            remainingCutoff = Math.min(remainingCutoff, type.leastRisk(order));
                            complete(List.of(new Sequence(type, order)));
                        },
                        bound -> {},
                        budget.atMost(LAST_MACHINE_WORK + exactWork));
    }

    private boolean solveExactly(RestrictedMaster master) {
        WorkBudget allowed = budget.atMost(2 * exactWork);
        RootRelaxation root = new RootRelaxation(master, remainingCutoff, 1);
        root.price(ROOT_TOLERANCE, allowed, bound -> {});
        GapCloser closer = new GapCloser(root, memory, this::complete);
        while (!closer.isClosed() && allowed.spent() + closer.nextWork() / 2 < exactWork) {
            if (!closer.round(allowed)) {
                break;
            }
        }
        remainingCutoff = Math.min(remainingCutoff, root.cutoff());
        exact = closer.isClosed() && fixed.isEmpty();
        return closer.isClosed();
    }

    private void complete(List<Sequence> rest) {
        best = Optional.of(Stream.concat(fixed.stream(), rest.stream()).toList());
    }

    /**
     * Chooses the paths to fix: those with the greatest values in the linear program that do not conflict with each
     * other. The values are perturbed at random, so that repeated dives differ.
     */
    private Columns pathsToFix(RestrictedMaster.Estimate estimate) {
        Simplex program = estimate.program();
        Subproblem subproblem = estimate.master().subproblem();
        Columns columns = estimate.master().columns();
        int[] demands = subproblem.demands().clone();
        double[] scores = new double[demands.length];
        Arrays.setAll(scores, position -> program.primalValue(position) * (1 + NOISE * random.nextDouble()));
        int wanted = Math.max(1, subproblem.machines() / MACHINES_PER_PATH_FIXED);
        int firstNonEmpty = subproblem.networks().size();
        Columns paths = new Columns();
        IntStream.range(0, demands.length)
                .filter(position -> program.column(position) >= firstNonEmpty && scores[position] > 1e-6)
                .boxed()
                .sorted(Comparator.comparingDouble(position -> -scores[position]))
                .mapToInt(program::column)
                .forEachOrdered(column -> {
                    if (paths.count() < wanted && columns.subtractFrom(demands.clone(), column, subproblem.rows())) {
                        columns.subtractFrom(demands, column, subproblem.rows());
                        paths.add(columns, column);
                    }
                });
        return paths;
    }
}
