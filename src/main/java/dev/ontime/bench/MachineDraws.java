package dev.ontime.bench;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** How each {@link Trait} of machines is drawn. Sizes are checked first, so that a refusal comes before the memory is gone. */
final class MachineDraws {
    private static final double FORBIDDEN_SHARE = 0.3;

    private MachineDraws() {}

    static void speeds(Draft draft, Draw draw) {
        draft.machines.replaceAll(machine -> machine.withSpeed(Draw.round(draw.uniform(0.6, 1.6))));
    }

    static void eligibility(Draft draft, Draw draw) {
        checkJobTimes(draft);
        draft.jobs.replaceAll(job -> job.onlyOn(someMachines(draft, draw)));
    }

    /** The ids of one machine for sure, and of each other with a chance of one half. */
    static List<String> someMachines(Draft draft, Draw draw) {
        int sure = draw.uniformWhole(0, draft.machines.size() - 1);
        return IntStream.range(0, draft.machines.size())
                .filter(machine -> draw.happens(0.5) || machine == sure)
                .mapToObj(machine -> draft.machines.get(machine).id())
                .toList();
    }

    static void ownTimes(Draft draft, Draw draw) {
        checkJobTimes(draft);
        draft.jobs.replaceAll(job -> {
            Map<String, JobTime> times = new LinkedHashMap<>();
            for (MachineSpec machine : draft.machines) {
                double factor = draw.uniform(0.5, 1.5) / machine.speed();
                if (job.machines().map(ids -> ids.contains(machine.id())).orElse(true)) {
                    double variance = Draw.round(job.variance() * factor * factor);
                    times.put(machine.id(), JobTime.withVariance(Draw.round(job.mean() * factor), variance));
                }
            }
            Job timed = Job.withTimes(job.id(), times);
            return job.family().map(timed::inFamily).orElse(timed);
        });
    }

    static void ownTables(Draft draft, Draw draw) {
        if (draft.kind == InstanceKind.NONE) {
            throw new InvalidInputException(
                    draft.isReshaped
                            ? "The trait 'shards' has no setups, so it cannot go with 'tables'; leave one out."
                            : "The kind 'none' has no setups, so it cannot have the trait 'tables'; use another kind.");
        }
        long entries = (long) draft.setups.rows() * draft.setups.rows() * draft.machines.size();
        checkSize(entries, Limits.MAX_OWN_SETUPS, "setups in the machines' own tables");
        draft.machines.replaceAll(machine -> machine.withSetups(
                draft.isReshaped ? ShapeDraws.changeovers(draft.setups.families(), draw) : draw.setups()));
        draft.setups = Setups.none();
    }

    static void startStates(Draft draft, Draw draw) {
        checkJobTimes(draft);
        draft.machines.replaceAll(machine -> {
            List<String> families = machine.setups().orElse(draft.setups).families();
            return families.isEmpty()
                    ? machine.withInitialSetups(draft.jobs.stream()
                            .mapToDouble(job -> draw.uniformWhole(0, 30))
                            .toArray())
                    : machine.withInitialFamily(families.get(draw.uniformWhole(0, families.size() - 1)));
        });
    }

    /** The first machine starts late and the last ends early for sure, so that even two machines show both. */
    static void windows(Draft draft, Draw draw) {
        double load = draft.evenLoad();
        int last = draft.machines.size() - 1;
        for (int index = 0; index <= last; index++) {
            if (draw.happens(0.5) || index == 0) {
                double ready = Draw.round(draw.uniform(0.05, 0.3) * load);
                draft.machines.set(index, draft.machines.get(index).withReadyTime(ready));
            }
            if (draw.happens(1.0 / 3) || index == last) {
                draft.earlyEnds[index] = Draw.round(draw.uniform(0.05, 0.2) * load);
            }
        }
    }

    static void forbiddenSteps(Draft draft, Draw draw) {
        if (draft.kind == InstanceKind.NONE) {
            checkSize(draft.jobs.size(), Limits.MAX_SETUP_ROWS, "rows in the table of forbidden steps");
            draft.setups = Setups.matrix(new double[draft.jobs.size()][draft.jobs.size()]);
        }
        Instance instance = draft.undated();
        Schedule planted = draft.planted();
        Set<List<Integer>> kept = new HashSet<>();
        for (int machine = 0; machine < planted.machines(); machine++) {
            MachineTimes times = instance.timesOn(machine);
            int from = instance.machine(machine)
                    .initialFamily()
                    .map(times.setups().families()::indexOf)
                    .orElse(-1);
            for (int job : planted.sequence(machine)) {
                kept.add(List.of(from, times.setupRow(job)));
                from = times.setupRow(job);
            }
        }
        draft.setups = forbidSome(draft.setups, kept, draw);
        draft.machines.replaceAll(machine -> machine.setups()
                .map(own -> machine.withSetups(forbidSome(own, kept, draw)))
                .orElse(machine));
    }

    /** @param kept the steps that stay allowed, as pairs of rows */
    private static Setups forbidSome(Setups setups, Set<List<Integer>> kept, Draw draw) {
        double[][] table = new double[setups.rows()][setups.rows()];
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; to < table.length; to++) {
                boolean forbidden = from != to && draw.happens(FORBIDDEN_SHARE) && !kept.contains(List.of(from, to));
                table[from][to] = forbidden ? Setups.FORBIDDEN : setups.between(from, to);
            }
        }
        return switch (setups.kind()) {
            case NONE -> setups;
            case MATRIX -> Setups.matrix(table);
            case FAMILY -> Setups.byFamily(setups.families(), table);
        };
    }

    static void checkJobTimes(Draft draft) {
        checkSize((long) draft.jobs.size() * draft.machines.size(), Limits.MAX_JOB_TIMES, "pairs of job and machine");
    }

    private static void checkSize(long size, int limit, String what) {
        if (size > limit) {
            throw new InvalidInputException("These traits need " + size + " " + what + ", and the limit is " + limit
                    + "; use fewer jobs, machines or traits.");
        }
    }
}
