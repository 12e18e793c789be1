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
 * Greedy schedules for machines that differ, in the order of {@link Problem#sequencesOf}. Each job goes to a machine that may
 * run it. A forbidden step is taken only where the rule sees no other, and then makes its machine's load infinite.
 */
final class GreedyStart {
    private static final int STEPS_BETWEEN_POLLS = 128;
    private static final double EXTRA_WEIGHT = 2;

    private final Problem problem;
    private final Run run;
    private final RelativeSpeeds speeds;

    /** A machine while it is filled. */
    private static final class Filling {
        private final MachineType type;
        private final IntStream.Builder jobs = IntStream.builder();
        private int last;
        private double load;

        Filling(MachineType type) {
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
        return finish(emptyMachines(), problem.allJobs());
    }

    /**
     * For unrelated machines: always takes the job and machine that end first (min-min; Ibarra and Kim, 1977). The step's own time counts
     * extra, or the emptiest machine would get jobs that do not suit it.
     */
    List<Sequence> byEarliestFinish() {
        List<Filling> machines = emptyMachines();
        int[] left = problem.allJobs();
        int count = left.length;
        for (; count > 0; count--) {
            Filling best = machines.get(0);
            int place = 0;
            double least = Double.POSITIVE_INFINITY;
            for (Filling machine : machines) {
                for (int at = 0; at < count; at++) {
                    double cost =
                            machine.overrunWith(left[at]) + EXTRA_WEIGHT * machine.type.arc(machine.last, left[at]);
                    if (cost < least) {
                        least = cost;
                        best = machine;
                        place = at;
                    }
                }
            }
            if (least == Double.POSITIVE_INFINITY) {
                break;
            }
            best.append(left[place]);
            left[place] = left[count - 1];
        }
        return finish(machines, Arrays.copyOf(left, count));
    }

    /** Fills one machine after another up to its share of the work, always with the job that wastes least time there. */
    List<Sequence> byNearestNeighbour() {
        List<Filling> machines = emptyMachines();
        int[] left = problem.allJobs();
        int count = left.length;
        double workLeft = Arrays.stream(left).mapToDouble(speeds::processing).sum();
        double workDone = 0;
        double timeTaken = 0;
        for (int index = 0; index < machines.size() && count > 0 && !run.shouldStop(); index++) {
            Filling machine = machines.get(index);
            // The machines so far show how much setups and misfits add to the work.
            double overhead = workDone > 0 ? timeTaken / workDone : 1;
            double share = machine.type.window()
                    + commonOverrun(machines.subList(index, machines.size()), overhead * workLeft);
            while (count > 0 && (count % STEPS_BETWEEN_POLLS > 0 || !run.shouldStop())) {
                int at = nearest(machine, left, count);
                if (at < 0 || machine.load + machine.type.arc(machine.last, left[at]) / 2 > share) {
                    break;
                }
                machine.append(left[at]);
                workLeft -= speeds.processing(left[at]);
                workDone += speeds.processing(left[at]);
                left[at] = left[--count];
            }
            timeTaken += speeds.of(machine.type) * machine.load;
        }
        return finish(machines, Arrays.copyOf(left, count));
    }

    /** By how much these machines would all pass their windows if they shared so much work evenly. It may be negative. */
    private double commonOverrun(List<Filling> machines, double work) {
        double overrun = Double.POSITIVE_INFINITY;
        // Each pass leaves out the machines that would get nothing at the last estimate.
        for (int pass = 0; pass < 3; pass++) {
            double speed = 0;
            double capacity = 0;
            for (Filling machine : machines) {
                if (machine.type.window() + overrun >= 0) {
                    speed += speeds.of(machine.type);
                    capacity += speeds.of(machine.type) * machine.type.window();
                }
            }
            overrun = speed > 0 ? (work - capacity) / speed : overrun;
        }
        return overrun;
    }

    /** The place of the best next job among the first so many; -1 if none is allowed. */
    private int nearest(Filling machine, int[] jobs, int count) {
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

    private List<Filling> emptyMachines() {
        return problem.types().stream()
                .flatMap(type -> Stream.generate(() -> new Filling(type)).limit(type.count()))
                .toList();
    }

    /** Places the jobs by list scheduling, those with the fewest types to go to first. Of each type, the emptiest is tried. */
    private List<Sequence> finish(List<Filling> machines, int[] jobs) {
        List<PriorityQueue<Filling>> byType = Stream.generate(
                        () -> new PriorityQueue<Filling>(Comparator.comparingDouble(machine -> machine.load)))
                .limit(problem.types().size())
                .toList();
        machines.forEach(machine -> byType.get(machine.type.index()).add(machine));
        int[] choices = new int[problem.jobs()];
        for (int job : jobs) {
            choices[job] = (int)
                    problem.types().stream().filter(type -> type.allows(job)).count();
        }
        Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingInt(job -> choices[job]))
                .forEachOrdered(job -> {
                    PriorityQueue<Filling> best = byType.stream()
                            .filter(queue -> queue.element().type.allows(job))
                            .min(Comparator.comparingDouble(
                                    queue -> queue.element().overrunWith(job)))
                            .orElseThrow();
                    Filling machine = best.remove();
                    machine.append(job);
                    best.add(machine);
                });
        return machines.stream()
                .map(machine -> new Sequence(machine.type, machine.jobs.build().toArray()))
                .toList();
    }
}
