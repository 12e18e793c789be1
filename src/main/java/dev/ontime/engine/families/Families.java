package dev.ontime.engine.families;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Setups;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A view of a problem in which setups depend only on which families a machine visits, and in what order. A set of
 * families is stored as the bits of a long.
 *
 * <p>Each job is charged the setup within its family, as if it followed a job of the same family. A
 * {@linkplain #changeovers changeover} is what entering a family costs beyond that. A machine's load is then a sum over
 * its jobs, plus the length of a walk through its families, from the idle state (the <i>depot</i>) and back.
 */
public final class Families {
    private final Problem problem;
    private final int[] familyOf;
    private final int[] sizes;

    // By type.
    private final double[][] within;
    private final double[][][] changeovers;

    private Families(Problem problem, int[] familyOf, int count) {
        this.problem = problem;
        this.familyOf = familyOf;
        sizes = new int[count];
        Arrays.stream(familyOf).forEach(family -> sizes[family]++);
        within = new double[problem.types().size()][count];
        changeovers = problem.types().stream().map(this::tabulate).toArray(double[][][]::new);
    }

    /**
     * The view of a problem. It is empty if a machine has a matrix of setups between jobs, if there are more than 64
     * families, or if entering a family can be quicker than staying in it. Without setups, all jobs form one family.
     */
    public static Optional<Families> of(Problem problem) {
        if (problem.types().stream().anyMatch(type -> type.times().setups().kind() == Setups.Kind.MATRIX)) {
            return Optional.empty();
        }
        Map<Optional<String>, Integer> numbers = new HashMap<>();
        boolean byFamily =
                problem.types().stream().anyMatch(type -> type.times().setups().kind() == Setups.Kind.FAMILY);
        int[] familyOf = problem.instance().jobs().stream()
                .mapToInt(job -> numbers.computeIfAbsent(job.family().filter(name -> byFamily), name -> numbers.size()))
                .toArray();
        return numbers.size() > Long.SIZE
                ? Optional.empty()
                : Optional.of(new Families(problem, familyOf, numbers.size())).filter(Families::stayingIsQuickest);
    }

    /**
     * If a family's jobs differ in their initial or final setup, we take the least, so a walk remains a lower bound.
     */
    private double[][] tabulate(MachineType type) {
        int depot = count();
        double[][] table = new double[depot + 1][depot + 1];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, Setups.FORBIDDEN));
        int[] members = new int[depot];
        int[] sample = new int[depot];
        for (int job = 0; job < familyOf.length; job++) {
            int family = familyOf[job];
            if (type.allows(job)) {
                if (members[family]++ == 1) {
                    within[type.index()][family] = type.setup(sample[family], job);
                }
                sample[family] = job;
                table[depot][family] = Math.min(table[depot][family], type.setup(type.depot(), job));
                table[family][depot] = Math.min(table[family][depot], type.setup(job, type.depot()));
            }
        }
        for (int to = 0; to < depot; to++) {
            table[depot][to] -= within[type.index()][to];
            for (int from = 0; from < depot && members[to] > 0; from++) {
                if (from != to && members[from] > 0) {
                    table[from][to] = type.setup(sample[from], sample[to]) - within[type.index()][to];
                }
            }
        }
        return table;
    }

    private boolean stayingIsQuickest() {
        return Arrays.stream(within).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                && Arrays.stream(changeovers)
                        .flatMap(table -> Arrays.stream(table, 0, count()))
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(time -> time >= 0);
    }

    public Problem problem() {
        return problem;
    }

    public int count() {
        return sizes.length;
    }

    public int of(int job) {
        return familyOf[job];
    }

    /** How many jobs a family has. */
    public int size(int family) {
        return sizes[family];
    }

    /** The families that have two jobs or more, and so can be visited twice. */
    public long withSeveralJobs() {
        return IntStream.range(0, count())
                .filter(family -> sizes[family] > 1)
                .mapToLong(family -> 1L << family)
                .sum();
    }

    /** The families of some jobs. */
    public long setOf(int[] jobs) {
        return Arrays.stream(jobs).mapToLong(job -> 1L << familyOf[job]).reduce(0, (set, bit) -> set | bit);
    }

    /** The setup between two jobs of a family. */
    public double within(MachineType type, int family) {
        return within[type.index()][family];
    }

    /**
     * The changeovers from family to family, with the depot last. Only those from the depot can be negative. It is not
     * a copy.
     */
    public double[][] changeovers(MachineType type) {
        return changeovers[type.index()];
    }
}
