package dev.ontime.bench;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.Setups;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Random instances. The same arguments give the same instance on every JVM. */
public final class Generator {
    private static final int JOBS_PER_FAMILY = 5;

    private final InstanceKind kind;
    private final int jobCount;
    private final RandomGenerator random;

    private Generator(InstanceKind kind, int jobCount, long seed) {
        this.kind = kind;
        this.jobCount = jobCount;
        // Unlike java.util.Random, it gives unrelated first draws for the seeds 1, 2, 3 that experiments use.
        this.random = new MersenneTwister(seed);
    }

    /**
     * Draws an instance named like {@code paper-n30-m5-s1-z2}, with every number rounded to two decimals. The jobs and
     * setups depend on the kind, the number of jobs and the seed alone.
     *
     * @param slack how far the due date lies beyond a balanced load, in standard deviations of one machine's load; null
     *     for our reading of Liu and Zhang's rule
     * @throws InvalidInputException if a size is beyond {@link Limits}, or the slack gives no valid due date
     */
    public static Instance generate(InstanceKind kind, int jobs, int machines, @Nullable Double slack, long seed) {
        checkArguments(kind, jobs, machines, slack);
        Generator generator = new Generator(kind, jobs, seed);
        Instance undated = Instance.builder()
                .name(kind.label() + "-n" + jobs + "-m" + machines + "-s" + seed + slackSuffix(slack))
                .machines(machines)
                .dueDate(0)
                .addJobs(generator.drawJobs())
                .setups(generator.drawSetups())
                .build();
        return undated.toBuilder().dueDate(dueDate(undated, slack)).build();
    }

    private static void checkArguments(InstanceKind kind, int jobs, int machines, @Nullable Double slack) {
        if (jobs < 1 || jobs > Limits.MAX_JOBS) {
            throw new InvalidInputException("The number of jobs is " + jobs + "; use 1 to " + Limits.MAX_JOBS + ".");
        }
        if (jobs > Limits.MAX_SETUP_ROWS && kind != InstanceKind.NONE && kind != InstanceKind.FAMILY) {
            throw new InvalidInputException("The kind '" + kind + "' has a full setup matrix, so " + jobs
                    + " jobs are too many; use at most " + Limits.MAX_SETUP_ROWS + ", or the kind 'family' or 'none'.");
        }
        if (machines < 1 || machines > Limits.MAX_MACHINES) {
            throw new InvalidInputException(
                    "The number of machines is " + machines + "; use 1 to " + Limits.MAX_MACHINES + ".");
        }
        if (slack != null && !Double.isFinite(slack)) {
            throw new InvalidInputException("The slack is " + slack + "; use a finite number, such as 2.");
        }
    }

    private static String slackSuffix(@Nullable Double slack) {
        return slack == null
                ? ""
                : "-z" + BigDecimal.valueOf(slack).stripTrailingZeros().toPlainString();
    }

    private static double dueDate(Instance instance, @Nullable Double slack) {
        DueDates dueDates = new DueDates(instance);
        if (slack == null) {
            return round(Math.max(0, dueDates.byPaperRule()));
        }
        double dueDate = dueDates.withSlack(slack);
        if (dueDate < 0 || dueDate > Limits.MAX_TIME) {
            throw new InvalidInputException("A slack of " + slack + " puts the due date "
                    + (dueDate < 0 ? "before time 0" : "past the limit of " + Limits.MAX_TIME)
                    + "; use a slack nearer to 0.");
        }
        return round(dueDate);
    }

    private List<Job> drawJobs() {
        List<Job> jobs = new ArrayList<>();
        for (int number = 1; number <= jobCount; number++) {
            String id = "J" + number;
            jobs.add(
                    switch (kind) {
                        case PAPER, NONE -> drawPaperJob(id);
                        case WIDE, EUCLID -> drawWideJob(id);
                        case FAMILY -> drawWideJob(id).inFamily(familyName(random.nextInt(familyCount())));
                    });
        }
        return jobs;
    }

    private Job drawPaperJob(String id) {
        double mean = round(Math.max(0, 20 + 3 * random.nextGaussian()));
        return Job.withVariance(id, mean, round(uniform(0, 0.1 * mean * mean)));
    }

    private Job drawWideJob(String id) {
        double mean = round(uniform(10, 100));
        double stdDev = uniform(0.05, 0.3) * mean;
        return Job.withVariance(id, mean, round(stdDev * stdDev));
    }

    private Setups drawSetups() {
        return switch (kind) {
            case PAPER -> Setups.matrix(table(jobCount, (from, to) -> uniform(5, 10)));
            case NONE -> Setups.none();
            case WIDE -> Setups.matrix(table(jobCount, (from, to) -> uniformWhole(1, 50)));
            case FAMILY ->
                Setups.byFamily(
                        IntStream.range(0, familyCount())
                                .mapToObj(Generator::familyName)
                                .toList(),
                        table(familyCount(), (from, to) -> uniformWhole(10, 40)));
            case EUCLID -> Setups.matrix(drawDistances());
        };
    }

    private double[][] drawDistances() {
        double[] x = new double[jobCount];
        double[] y = new double[jobCount];
        for (int job = 0; job < jobCount; job++) {
            x[job] = uniform(0, 50);
            y[job] = uniform(0, 50);
        }
        return table(jobCount, (from, to) -> StrictMath.hypot(x[from] - x[to], y[from] - y[to]));
    }

    /** A square table, filled row by row, with 0 on the diagonal. */
    private static double[][] table(int size, Entry entry) {
        double[][] table = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                table[from][to] = from == to ? 0 : round(entry.at(from, to));
            }
        }
        return table;
    }

    /** At least two, so that even a few jobs can have setups. */
    private int familyCount() {
        return Math.max(2, jobCount / JOBS_PER_FAMILY);
    }

    private static String familyName(int family) {
        return "F" + (family + 1);
    }

    private double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private int uniformWhole(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    private static double round(double value) {
        return Math.rint(100 * value) / 100;
    }

    private interface Entry {
        double at(int from, int to);
    }
}
