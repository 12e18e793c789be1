package dev.ontime.engine.subsets;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The subset method for machines that differ or times that are not normal. It builds a table of {@link ShortestPaths}
 * for each machine type, and then finds the best partition of the jobs with {@link MachineByMachine}.
 */
final class TypeTables {
    /** The most steps that the dynamic program may take, which is a few seconds at worst. */
    private static final double MAX_STEPS = 1e9;

    private final Problem problem;
    private final List<ShortestPaths> paths = new ArrayList<>();

    /** A partition of the jobs, as one sequence for each machine, and its cost. */
    record Partition(List<Sequence> sequences, double cost) {}

    TypeTables(Problem problem) {
        this.problem = problem;
    }

    /** Whether the problem is small enough for this method, in running time and in the run's memory. */
    static boolean fit(Problem problem, Run run) {
        int jobs = problem.jobs();
        return jobs <= LeastRisk.MOST_JOBS
                && MachineByMachine.steps(jobs, problem.machines()) <= MAX_STEPS
                && problem.types().size() * ((6L * jobs + 20) << jobs) + ((problem.machines() * 4L + 16) << jobs)
                        <= MemoryBudget.bytes(run);
    }

    /** Computes, for each type, every set whose risk is below the cutoff. Returns false if the run stopped first. */
    boolean build(double riskCutoff, Run run) {
        for (MachineType type : problem.types()) {
            paths.add(new ShortestPaths(type));
            if (!paths.get(type.index()).build(riskCutoff, run)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The partition of least cost, or empty if the run stopped first. If no partition is below the cutoff, the result
     * has no sequences and its cost is the cutoff.
     *
     * @param costOfSets gives the cost of every set of jobs on a type
     * @param bySum whether to minimise the sum of the machines' costs, or else the greatest
     */
    Optional<Partition> bestPartition(
            BiFunction<MachineType, ShortestPaths, double[]> costOfSets, boolean bySum, double cutoff, Run run) {
        List<MachineType> machines = new ArrayList<>();
        List<double[]> costs = new ArrayList<>();
        for (MachineType type : problem.types()) {
            machines.addAll(Collections.nCopies(type.count(), type));
            costs.addAll(Collections.nCopies(type.count(), costOfSets.apply(type, paths.get(type.index()))));
        }
        MachineByMachine program = new MachineByMachine(costs, bySum);
        if (!program.solve(cutoff, new WorkBudget(run)::spend)) {
            return Optional.empty();
        }
        if (!(program.leastCost() < cutoff)) {
            return Optional.of(new Partition(List.of(), cutoff));
        }
        int[] sets = program.sets();
        List<Sequence> sequences = IntStream.range(0, sets.length)
                .mapToObj(at -> new Sequence(
                        machines.get(at), paths.get(machines.get(at).index()).order(sets[at])))
                .toList();
        return Optional.of(new Partition(sequences, program.leastCost()));
    }
}
