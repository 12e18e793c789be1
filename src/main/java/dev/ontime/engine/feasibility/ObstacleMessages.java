package dev.ontime.engine.feasibility;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the sentence that explains each of the {@link Obstacles} to the user, with the names that the planner gave to
 * jobs, families and machines.
 */
final class ObstacleMessages {
    private static final int MAX_NAMES = 6;

    private final StepGraph graph;
    private final Instance instance;

    ObstacleMessages(StepGraph graph) {
        this.graph = graph;
        instance = graph.problem().instance();
    }

    String deadEnd(int node) {
        return graph.isReached(node)
                ? "No machine that can get to " + describeOneJob(node)
                        + " can finish after it: every way out takes a forbidden step."
                : "No machine can get to " + describeOneJob(node) + ": every way in takes a forbidden step.";
    }

    String tooFewMachines(BitSet separateClasses) {
        BitSet kinds = new BitSet();
        separateClasses.stream().forEach(node -> kinds.or(graph.usableKinds(node)));
        return "No allowed steps lead from one to another of "
                + list(separateClasses.stream().mapToObj(this::describeOneJob).toList())
                + ", so they need " + count(separateClasses.cardinality(), "machine") + ", but only " + machines(kinds)
                + " can run them.";
    }

    String tooFewNeighbours(BitSet consumers, int needed, BitSet suppliers, BitSet kinds, boolean before) {
        List<String> places = new ArrayList<>();
        if (!kinds.isEmpty()) {
            places.add((before ? "first on " : "last on ") + machines(kinds));
        }
        if (!suppliers.isEmpty()) {
            places.add((before ? "right after " : "right before ") + describeAllJobs(suppliers));
        }
        int offered = suppliers.stream().map(graph::size).sum()
                + kinds.stream().map(graph::machines).sum();
        return "It takes " + count(needed, "place") + " to " + (before ? "start " : "finish ")
                + describeAllJobs(consumers)
                + ", but forbidden steps leave only " + offered + (places.isEmpty() ? "" : ": ")
                + String.join(", or ", places) + ".";
    }

    /** Names one job as the representative of its class. */
    private String describeOneJob(int node) {
        Job job = instance.job(graph.members(node)[0]);
        return "job '" + job.id() + "'"
                + job.family().map(family -> " (family '" + family + "')").orElse("");
    }

    /** Names all jobs of some classes. A family of several jobs is named as a whole if all its jobs are included. */
    private String describeAllJobs(BitSet nodes) {
        List<Job> jobs = nodes.stream()
                .flatMap(node -> Arrays.stream(graph.members(node)))
                .sorted()
                .mapToObj(instance::job)
                .toList();
        Map<Optional<String>, Long> sizes = familySizes(instance.jobs());
        Map<Optional<String>, Long> includedSizes = familySizes(jobs);
        return list(jobs.stream()
                .map(job -> {
                    long size = sizes.getOrDefault(job.family(), 0L);
                    return job.family()
                            .filter(family -> size > 1 && size == includedSizes.getOrDefault(job.family(), 0L))
                            .map(family -> "the " + size + " jobs of family '" + family + "'")
                            .orElse("job '" + job.id() + "'");
                })
                .distinct()
                .toList());
    }

    private static Map<Optional<String>, Long> familySizes(List<Job> jobs) {
        return jobs.stream().collect(Collectors.groupingBy(Job::family, Collectors.counting()));
    }

    private String machines(BitSet kinds) {
        if (!instance.hasNamedMachines()) {
            return count(kinds.stream().map(graph::machines).sum(), "machine");
        }
        Set<MachineTimes> times = Collections.newSetFromMap(new IdentityHashMap<>());
        kinds.stream().forEach(kind -> graph.types(kind).forEach(type -> times.add(type.times())));
        List<String> names = IntStream.range(0, instance.machines())
                .filter(machine -> times.contains(instance.timesOn(machine)))
                .mapToObj(machine -> "'" + instance.machine(machine).id() + "'")
                .toList();
        return (names.size() == 1 ? "machine " : "machines ") + list(names);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String list(List<String> names) {
        if (names.size() < 2) {
            return String.join("", names);
        }
        boolean truncated = names.size() > MAX_NAMES;
        int head = Math.min(names.size(), MAX_NAMES) - 1;
        return String.join(", ", names.subList(0, head)) + " and "
                + (truncated ? names.size() - head + " more" : names.get(head));
    }
}
