package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.partition.lp.DualSimplex;
import dev.ontime.solver.tour.OneMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A good split without a proof. It settles on the paths that the linear program takes most of, prices the other jobs
 * again, and so on, until what is left is small enough to solve exactly.
 */
final class Dive {
    static final long USUAL_EXACT_WORK = 1_500_000;

    private static final double TOLERANCE = 3e-3;
    private static final int MOST_JOBS_SOLVED_EXACTLY = 62;
    private static final long PRICING_WORK_PER_JOB = 150_000;
    private static final int MACHINES_PER_PATH_SETTLED = 7;
    private static final double NOISE = 0.3;

    private final long memory;
    private final long exactWork;
    private final SplittableRandom random;
    private final Effort effort;
    private final List<int[]> settled = new ArrayList<>();
    private Optional<int[][]> best = Optional.empty();
    private boolean exact;

    /** @param exactWork what each attempt at an exact solution may take */
    Dive(long memory, long exactWork, SplittableRandom random, Effort effort) {
        this.memory = memory;
        this.exactWork = exactWork;
        this.random = random;
        this.effort = effort;
    }

    void into(Part part) {
        Optional<Part> rest = Optional.of(part);
        while (rest.isPresent() && !effort.isUsedUp()) {
            rest = step(rest.orElseThrow());
        }
    }

    /** A split below the part's cutoff, as jobs by machine, if one turned up. */
    Optional<int[][]> best() {
        return best;
    }

    /** Whether the part was solved without settling on anything. */
    boolean wasExact() {
        return exact;
    }

    private Optional<Part> step(Part part) {
        part.price(TOLERANCE, effort.atMost(PRICING_WORK_PER_JOB * part.network.size()), bound -> {});
        if (part.network.size() <= MOST_JOBS_SOLVED_EXACTLY ? solveExactly(part) : part.bound() >= part.cutoff()) {
            exact = settled.isEmpty();
            return Optional.empty();
        }
        Problem problem = part.network.problem();
        int[] demands = part.network.demands().clone();
        List<int[]> paths = likeliestPaths(part, demands);
        if (paths.isEmpty()) {
            return Optional.empty();
        }
        int[] others = IntStream.range(0, part.network.rows())
                .flatMap(row -> IntStream.generate(() -> row).limit(demands[row]))
                .toArray();
        int[][] sequences = part.network.jobsOf(
                Stream.concat(paths.stream(), Stream.of(others)).toArray(int[][]::new));
        double cutoff = part.cutoff();
        for (int machine = 0; machine < paths.size(); machine++) {
            settled.add(sequences[machine]);
            cutoff -= problem.leastRisk(sequences[machine]);
        }
        return rest(part, sequences[paths.size()], part.network.machines() - paths.size(), cutoff);
    }

    private Optional<Part> rest(Part part, int[] jobs, int machines, double cutoff) {
        if (!(cutoff > 0)) {
            return Optional.empty();
        }
        if (machines > 1 && jobs.length > 1) {
            return Optional.of(part.narrowedTo(jobs, machines, cutoff, part.threads));
        }
        new OneMachine(part.network.problem(), jobs)
                .search(() -> cutoff, order -> complete(order), bound -> {}, effort.atMost(exactWork));
        return Optional.empty();
    }

    private boolean solveExactly(Part part) {
        GapCloser closer = new GapCloser(part, memory, this::complete);
        Effort allowed = effort.atMost(2 * exactWork);
        while (!closer.isClosed() && allowed.spent() + 2 * closer.lastWork() < exactWork) {
            if (!closer.round(allowed)) {
                break;
            }
        }
        return closer.isClosed();
    }

    private void complete(int[]... rest) {
        best = Optional.of(Stream.concat(settled.stream(), Arrays.stream(rest)).toArray(int[][]::new));
    }

    /** Paths that fit together, taken off the demands. A little noise lets one dive differ from the next. */
    private List<int[]> likeliestPaths(Part part, int[] demands) {
        DualSimplex program = part.generation.program();
        double[] scores = new double[demands.length];
        Arrays.setAll(scores, position -> program.share(position) * (1 + NOISE * random.nextDouble()));
        int wanted = Math.max(1, part.network.machines() / MACHINES_PER_PATH_SETTLED);
        List<int[]> paths = new ArrayList<>();
        IntStream.range(0, demands.length)
                .filter(position -> program.column(position) > 0 && scores[position] > 1e-6)
                .boxed()
                .sorted(Comparator.comparingDouble(position -> -scores[position]))
                .map(position -> part.generation.columns().path(program.column(position)))
                .forEachOrdered(path -> {
                    if (paths.size() < wanted && Part.fits(path, demands.clone())) {
                        Part.fits(path, demands);
                        paths.add(path);
                    }
                });
        return paths;
    }
}
