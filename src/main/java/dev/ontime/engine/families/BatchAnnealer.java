package dev.ontime.engine.families;

import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.solver.Run;
import java.util.List;

/**
 * Simulated annealing on the assignment of jobs to machines, on one thread. It never searches for an order, because
 * each machine takes the shortest walk through its families. The temperature applies to the logarithm of the risk, so
 * it needs no scale.
 */
public final class BatchAnnealer {
    private static final int MOVES_BETWEEN_POLLS = 128;

    // The temperatures are divided by the number of machines. From HOT to COOL, the families find their machines.
    // From COOL to COLD, in the last quarter of a round, only single jobs still settle.
    private static final double HOT = 0.4;
    private static final double COOL = 0.1;
    private static final double COLD = 0.01;
    private static final double SETTLING_FROM = 0.75;

    /**
     * Exchanges of jobs run at this fraction of the temperature of the moves that change the families. Each arrangement
     * of families is then judged with its jobs nearly settled, so that their random placement does not hide its
     * quality.
     */
    private static final double EXCHANGE_COOLING = 0.03;

    // The percentage of the moves that are exchanges.
    private static final int EXCHANGES = 30;
    private static final int EXCHANGES_WHILE_SETTLING = 70;

    /**
     * Successive rounds multiply the temperature by these factors in turn. The hotter round can regroup several
     * families at once.
     */
    private static final double[] TEMPERATURE_FACTORS = {1, 2};

    /** Without changeovers the barriers are lower, and how low depends on the largest jobs. */
    private static final double[] TEMPERATURE_FACTORS_WITHOUT_FAMILIES = {0.1, 0.01, 1, 0.03, 0.3};

    /**
     * A move may add changeovers worth this fraction of a machine's risk, as better placed variance can make up for
     * that.
     */
    private static final double CHANGEOVER_ALLOWANCE = 0.1;

    /**
     * With fewer jobs on a machine than this, or with smaller families, a search on the order of the jobs does as well.
     */
    private static final int FEWEST_JOBS_PER_MACHINE = 12;

    private static final int FEWEST_JOBS_PER_FAMILY = 3;
    private static final int MOST_FAMILIES_PER_MACHINE = 8;
    private static final int MOST_MACHINES = 24;
    private static final long FIRST_WORK_PER_JOB = 1000;
    private static final long MOST_WORK_PER_JOB = 30_000;

    private final Problem problem;
    private final double[] temperatureFactors;
    private final Run run;
    private final FastRandom random;
    private final Assignment assignment;
    private final BatchMoves moves;

    private final int[] best;
    private double total;
    private double least;
    private long nextWork;
    private int rounds;

    /** The problem must have at least two machines. */
    public BatchAnnealer(Families families, Run run, long seed) {
        this.run = run;
        problem = families.problem();
        temperatureFactors = families.count() > 1 ? TEMPERATURE_FACTORS : TEMPERATURE_FACTORS_WITHOUT_FAMILIES;
        random = new FastRandom(seed);
        assignment = new Assignment(families);
        moves = new BatchMoves(families, assignment, random);

        best = new int[problem.jobs()];
        nextWork = FIRST_WORK_PER_JOB * problem.jobs();
    }

    /** Whether a problem has few families on a few long machines. */
    public static boolean suits(Families families) {
        int jobs = families.problem().jobs();
        int machines = families.problem().machines();
        return machines > 1
                && machines <= MOST_MACHINES
                && jobs >= FEWEST_JOBS_PER_MACHINE * machines
                && jobs >= FEWEST_JOBS_PER_FAMILY * families.count()
                && families.count() <= MOST_FAMILIES_PER_MACHINE * machines;
    }

    /**
     * Runs one round, and returns its work. Each round is twice as long as the last, up to a limit and to the work
     * left.
     */
    public long anneal(long workLeft) {
        long work = Math.max(problem.jobs(), Math.min(nextWork, workLeft));
        // A round that is cut very short would not have time to cool down, so it starts cool.
        anneal(work, 4 * work >= nextWork || nextWork == FIRST_WORK_PER_JOB * problem.jobs());
        nextWork = Math.min(2 * nextWork, MOST_WORK_PER_JOB * problem.jobs());
        return work;
    }

    /**
     * Runs one round with the given work, starting from the incumbent, whose risk must be finite.
     *
     * @param startsHot whether to start hot enough to move whole families, or only to let the jobs settle
     */
    void anneal(long work, boolean startsHot) {
        List<Sequence> start = problem.bestOf(run);
        for (int machine = 0; machine < start.size(); machine++) {
            for (int job : start.get(machine).jobs()) {
                best[job] = machine;
            }
        }
        restart();
        least = total;
        double factor = temperatureFactors[rounds++ % temperatureFactors.length];
        WorkBudget budget = new WorkBudget(run).atMost(work);
        while (budget.spend(1 + moves.takeWork()) && total > 0 && total < Double.POSITIVE_INFINITY) {
            double progress = (double) budget.spent() / work;
            step(
                    factor
                            * temperature(startsHot ? progress : SETTLING_FROM + (1 - SETTLING_FROM) * progress)
                            / assignment.machines(),
                    !startsHot || progress > SETTLING_FROM);
        }
        restart();
        List<Sequence> sequences = assignment.sequences();
        if (total < run.bestRisk()
                && sequences.stream().allMatch(sequence -> sequence.load() < Double.POSITIVE_INFINITY)) {
            run.offer(problem.scheduleOf(sequences));
        }
    }

    private static double temperature(double progress) {
        return progress < SETTLING_FROM
                ? HOT * Math.pow(COOL / HOT, progress / SETTLING_FROM)
                : COOL * Math.pow(COLD / COOL, (progress - SETTLING_FROM) / (1 - SETTLING_FROM));
    }

    private void restart() {
        assignment.set(best);
        total = assignment.totalRisk();
    }

    private void step(double temperature, boolean settles) {
        double perChangeover = assignment.riskPerChangeover() + Double.MIN_NORMAL;
        for (int tried = 0; tried < MOVES_BETWEEN_POLLS; tried++) {
            // To first order, this is Metropolis's rule on the logarithm of the risk.
            boolean exchanges = random.below(100) < (settles ? EXCHANGES_WHILE_SETTLING : EXCHANGES);
            double allowed = (exchanges ? EXCHANGE_COOLING : 1) * temperature * total * random.exponential();
            if (!(exchanges
                    ? moves.exchange()
                    : moves.make((allowed + CHANGEOVER_ALLOWANCE * total / assignment.machines()) / perChangeover))) {
                continue;
            }
            double after = assignment.totalRisk();
            if (after <= total + allowed) {
                assignment.keep();
                total = after;
            } else {
                assignment.undo();
            }
            if (total < least) {
                least = total;
                System.arraycopy(assignment.machineOf(), 0, best, 0, best.length);
            }
        }
    }
}
