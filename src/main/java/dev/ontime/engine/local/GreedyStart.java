package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.RelativeSpeeds;
import dev.ontime.engine.core.Sequence;
import dev.ontime.solver.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Greedy construction heuristics for machines that differ or have forbidden steps. Each returns one sequence for every
 * machine, in the order of {@link Problem#sequencesOf}. Every job goes to a machine that may run it. A forbidden step
 * is taken only when the heuristic finds no alternative, and then the load of that sequence is infinite.
 */
final class GreedyStart {
    private static final int STEPS_BETWEEN_POLLS = 128;
    private static final double ADDED_LOAD_WEIGHT = 2;

    private final Problem problem;
    private final Run run;
    private final RelativeSpeeds speeds;

    /** A machine to which jobs are still being appended. */
    private static final class PartialMachine {
        private final MachineType type;
        private final IntStream.Builder jobs = IntStream.builder();
        private int last;
        private double load;

        PartialMachine(MachineType type) {
            this.type = type;
            last = type.depot();
        }

        void append(int job) {
            double arc = type.arc(last, job);
            load += arc < Double.POSITIVE_INFINITY ? arc : type.mean(job);
            jobs.add(job);
            last = job;
        }

        /** How far the machine would run past its window with this job next. */
        double overrunWith(int job) {
            return Math.min(load + type.arc(last, job) - type.window(), Double.MAX_VALUE);
        }
    }

    GreedyStart(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        speeds = problem.speeds();
    }

    /** Graham's list scheduling: each job in turn goes to the machine that would then overrun its window least. */
    List<Sequence> byListScheduling() {
        return completeByListScheduling(emptyMachines(), problem.allJobs());
    }

    /**
     * The min-min heuristic for unrelated machines (Ibarra and Kim, 1977): repeatedly chooses the job and the machine
     * that give the earliest finish. The load that the job adds gets extra weight, because otherwise the emptiest
     * machine would receive jobs that are slow on it.
     */
    List<Sequence> byEarliestFinish() {
        List<PartialMachine> machines = emptyMachines();
        int[] unassigned = problem.allJobs();
        int count = unassigned.length;
        for (; count > 0; count--) {
            PartialMachine best = machines.get(0);
            int bestIndex = 0;
            double least = Double.POSITIVE_INFINITY;
            for (PartialMachine machine : machines) {
                for (int at = 0; at < count; at++) {
                    double cost = machine.overrunWith(unassigned[at])
                            + ADDED_LOAD_WEIGHT * machine.type.arc(machine.last, unassigned[at]);
                    if (cost < least) {
                        least = cost;
                        best = machine;
                        bestIndex = at;
                    }
                }
            }
            if (least == Double.POSITIVE_INFINITY) {
                break;
            }
            best.append(unassigned[bestIndex]);
            unassigned[bestIndex] = unassigned[count - 1];
        }
        return completeByListScheduling(machines, Arrays.copyOf(unassigned, count));
    }

    /**
     * Fills one machine after another up to its share of the total load. The next job is always the one that wastes the
     * least time there, counting its setup and its {@linkplain RelativeSpeeds#regret regret}.
     */
    List<Sequence> byNearestNeighbour() {
        List<PartialMachine> machines = emptyMachines();
        int[] unassigned = problem.allJobs();
        int count = unassigned.length;
        double processingLeft =
                Arrays.stream(unassigned).mapToDouble(speeds::processing).sum();
        double processingAssigned = 0;
        double timeTaken = 0;
        for (int index = 0; index < machines.size() && count > 0 && !run.shouldStop(); index++) {
            PartialMachine machine = machines.get(index);
            // Estimate from the machines filled so far how much setups and ill-suited jobs add to the processing time.
            double overhead = processingAssigned > 0 ? timeTaken / processingAssigned : 1;
            double targetLoad = machine.type.window()
                    + commonOverrun(machines.subList(index, machines.size()), overhead * processingLeft);
            while (count > 0 && (count % STEPS_BETWEEN_POLLS > 0 || !run.shouldStop())) {
                int at = nearest(machine, unassigned, count);
                if (at < 0 || machine.load + machine.type.arc(machine.last, unassigned[at]) / 2 > targetLoad) {
                    break;
                }
                machine.append(unassigned[at]);
                processingLeft -= speeds.processing(unassigned[at]);
                processingAssigned += speeds.processing(unassigned[at]);
                unassigned[at] = unassigned[--count];
            }
            timeTaken += speeds.of(machine.type) * machine.load;
        }
        return completeByListScheduling(machines, Arrays.copyOf(unassigned, count));
    }

    /**
     * The time by which each of these machines would overrun its window, if they shared the given processing time so
     * that all overran equally. It is negative if they have time to spare.
     */
    private double commonOverrun(List<PartialMachine> machines, double processing) {
        double overrun = Double.POSITIVE_INFINITY;
        // Each pass leaves out the machines that would get no load under the previous pass's estimate.
        for (int pass = 0; pass < 3; pass++) {
            double speed = 0;
            double capacity = 0;
            for (PartialMachine machine : machines) {
                if (machine.type.window() + overrun >= 0) {
                    speed += speeds.of(machine.type);
                    capacity += speeds.of(machine.type) * machine.type.window();
                }
            }
            overrun = speed > 0 ? (processing - capacity) / speed : overrun;
        }
        return overrun;
    }

    /** The index of the best next job among the first {@code count} of {@code jobs}, or -1 if none is allowed. */
    private int nearest(PartialMachine machine, int[] jobs, int count) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < count && least > 0; at++) {
            double waste = machine.type.setup(machine.last, jobs[at]) + speeds.regret(machine.type, jobs[at]);
            if (waste < least) {
                least = waste;
                nearest = at;
            }
        }
        return nearest;
    }

    private List<PartialMachine> emptyMachines() {
        return problem.types().stream()
                .flatMap(type -> Stream.generate(() -> new PartialMachine(type)).limit(type.count()))
                .toList();
    }

    /**
     * Adds the given jobs by list scheduling, starting with those that the fewest machine types may run. Only the least
     * loaded machine of each type is considered for a job.
     */
    private List<Sequence> completeByListScheduling(List<PartialMachine> machines, int[] jobs) {
        List<PriorityQueue<PartialMachine>> byType = Stream.generate(
                        () -> new PriorityQueue<PartialMachine>(Comparator.comparingDouble(machine -> machine.load)))
                .limit(problem.types().size())
                .toList();
        machines.forEach(machine -> byType.get(machine.type.index()).add(machine));
        int[] allowedTypes = new int[problem.jobs()];
        for (int job : jobs) {
            allowedTypes[job] = (int)
                    problem.types().stream().filter(type -> type.allows(job)).count();
        }
        Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingInt(job -> allowedTypes[job]))
                .forEachOrdered(job -> {
                    PriorityQueue<PartialMachine> best = byType.stream()
                            .filter(queue -> queue.element().type.allows(job))
                            .min(Comparator.comparingDouble(
                                    queue -> queue.element().overrunWith(job)))
                            .orElseThrow();
                    PartialMachine machine = best.remove();
                    machine.append(job);
                    best.add(machine);
                });
        return machines.stream()
                .map(machine -> new Sequence(machine.type, machine.jobs.build().toArray()))
                .toList();
    }
}
