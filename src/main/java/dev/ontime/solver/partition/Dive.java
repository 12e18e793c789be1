package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.partition.lp.DualSimplex;
import dev.ontime.solver.partition.paths.Network;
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
 * again, and so on to the last machine.
 */
final class Dive {
    static final int MOST_JOBS_SOLVED_EXACTLY = 62;

    private static final double TOLERANCE = 3e-3;
    private static final int MACHINES_PER_PATH_SETTLED = 7;
    private static final double NOISE = 0.6;
    private static final long LAST_MACHINE_WORK = 100_000;

    /** Rounds of pricing after each step. Among few jobs they are cheap, and the prices move more. */
    private static final int ROUNDS = 6;

    private static final int ROUNDS_TIMES_JOBS = 800;
    private static final double DOUBT = 0.3;

    private final double riskPerMachine;
    private final SplittableRandom random;
    private final Effort effort;
    private final List<int[]> settled = new ArrayList<>();
    private long exactWork;
    private long memory;

    /** What the jobs that are left may add to the risk. */
    private double room;

    private Optional<int[][]> best = Optional.empty();
    private boolean exact;

    /** Looks for less risk than the cutoff, on the scale of a known split's risk for each machine. */
    Dive(double cutoff, double riskPerMachine, SplittableRandom random, Effort effort) {
        room = cutoff;
        this.riskPerMachine = riskPerMachine;
        this.random = random;
        this.effort = effort;
    }

    /** Has it try at each step, with so much work and memory, to split the jobs that are left exactly. */
    void tryExactly(long work, long bytes) {
        exactWork = work;
        memory = bytes;
    }

    /** The market's prices should be about right. */
    void into(Market market) {
        Optional<Market> rest = Optional.of(market);
        while (rest.isPresent() && !effort.isUsedUp()) {
            rest = step(rest.orElseThrow());
        }
    }

    /** A split below the cutoff, as jobs by machine, if one turned up. */
    Optional<int[][]> best() {
        return best;
    }

    /** Whether all was solved without settling on anything. */
    boolean wasExact() {
        return exact;
    }

    private Optional<Market> step(Market market) {
        Network network = market.network;
        ColumnGeneration generation = market.haggle(
                riskPerMachine * network.machines(), DOUBT, ROUNDS + ROUNDS_TIMES_JOBS / network.size(), effort);
        List<int[]> likeliest = likeliestPaths(generation);
        boolean triesExactly = exactWork > 0 && network.size() <= MOST_JOBS_SOLVED_EXACTLY;
        if (triesExactly ? solveExactly(generation.market()) : generation.worth() >= room) {
            return Optional.empty();
        }
        return likeliest.isEmpty() ? Optional.empty() : settle(generation.market(), likeliest);
    }

    private Optional<Market> settle(Market market, List<int[]> paths) {
        Network network = market.network;
        int[] demands = network.demands().clone();
        paths.forEach(path -> Market.fits(path, demands));
        int[] others = IntStream.range(0, network.rows())
                .flatMap(row -> IntStream.generate(() -> row).limit(demands[row]))
                .toArray();
        int[][] sequences =
                network.jobsOf(Stream.concat(paths.stream(), Stream.of(others)).toArray(int[][]::new));
        for (int machine = 0; machine < paths.size(); machine++) {
            settled.add(sequences[machine]);
            room -= network.problem().leastRisk(sequences[machine]);
        }
        int[] jobs = sequences[paths.size()];
        int machines = network.machines() - paths.size();
        if (!(room > 0)) {
            return Optional.empty();
        }
        if (machines > 1 && jobs.length > 1) {
            return Optional.of(market.narrowedTo(jobs, machines));
        }
        new OneMachine(network.problem(), jobs)
                .search(
                        () -> room,
                        order -> complete(order),
                        bound -> {},
                        effort.atMost(LAST_MACHINE_WORK + exactWork));
        return Optional.empty();
    }

    private boolean solveExactly(Market market) {
        Effort allowed = effort.atMost(2 * exactWork);
        Part part = new Part(market, room, 1);
        part.price(TOLERANCE, allowed, bound -> {});
        GapCloser closer = new GapCloser(part, memory, this::complete);
        while (!closer.isClosed() && allowed.spent() + closer.nextWork() / 2 < exactWork) {
            if (!closer.round(allowed)) {
                break;
            }
        }
        room = Math.min(room, part.cutoff());
        exact = closer.isClosed() && settled.isEmpty();
        return closer.isClosed();
    }

    private void complete(int[]... rest) {
        best = Optional.of(Stream.concat(settled.stream(), Arrays.stream(rest)).toArray(int[][]::new));
    }

    /** Paths that fit together. A little noise lets one dive differ from the next. */
    private List<int[]> likeliestPaths(ColumnGeneration generation) {
        DualSimplex program = generation.program();
        Market market = generation.market();
        int[] demands = market.network.demands().clone();
        double[] scores = new double[demands.length];
        Arrays.setAll(scores, position -> program.share(position) * (1 + NOISE * random.nextDouble()));
        int wanted = Math.max(1, market.network.machines() / MACHINES_PER_PATH_SETTLED);
        List<int[]> paths = new ArrayList<>();
        IntStream.range(0, demands.length)
                .filter(position -> program.column(position) > 0 && scores[position] > 1e-6)
                .boxed()
                .sorted(Comparator.comparingDouble(position -> -scores[position]))
                .map(position -> market.paths.path(program.column(position)))
                .forEachOrdered(path -> {
                    if (paths.size() < wanted && Market.fits(path, demands.clone())) {
                        Market.fits(path, demands);
                        paths.add(path);
                    }
                });
        return paths;
    }
}
