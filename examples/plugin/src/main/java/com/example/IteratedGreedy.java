package com.example;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Iterated greedy: remove a few jobs at random, put each back where it fits best, improve the result by local search, and go on
 * from there unless it is much worse. One object serves every run, so it has no fields.
 */
public final class IteratedGreedy implements Solver {
    private static final Option<Integer> D =
            Option.integer("d", 4, 1, 1000, "How many jobs each iteration removes and puts back.");

    /** A schedule whose objective is worse by this share is accepted about one time in three. */
    private static final double TEMPERATURE = 0.002;

    @Override
    public String name() {
        return "iterated-greedy";
    }

    @Override
    public String description() {
        return "Removes d jobs and puts each back where it fits best, again and again. No bound.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(D);
    }

    /** The search sees the instance only through the scorer, which knows every goal and feature. */
    @Override
    public Set<Goal> supportedGoals() {
        return Set.copyOf(Goal.all());
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE, Feature.BREAKS);
    }

    @Override
    public void solve(Instance instance, Run run) {
        Random random = new Random(run.settings().seed());
        List<Integer> jobs = IntStream.range(0, instance.jobCount()).boxed().collect(Collectors.toList());
        Collections.shuffle(jobs, random);
        Draft draft = new Draft(instance, run);
        // However short the limits, the user should get a schedule, so this part does not ask whether to stop.
        run.best()
                .ifPresentOrElse(
                        start -> draft.restore(start.schedule().sequences()), () -> jobs.forEach(draft::insert));
        draft.offer();

        int d = Math.min(run.option(D), jobs.size());
        run.log("Each iteration removes " + d + " of " + jobs.size() + " jobs.");
        int[][] current = draft.sequences();
        Score currentScore = draft.score();
        long iterations = 0;
        long accepted = 0;
        for (; !run.shouldStop(); iterations++) {
            Collections.shuffle(jobs, random);
            jobs.subList(0, d).forEach(draft::remove);
            jobs.subList(0, d).forEach(draft::insert);
            descend(draft, jobs, run);
            draft.offer();
            Score score = draft.score();
            if (score.isWithin(-TEMPERATURE * StrictMath.log(random.nextDouble()), currentScore)) {
                current = draft.sequences();
                currentScore = score;
                accepted++;
            } else {
                draft.restore(current);
            }
        }
        run.log("Accepted " + accepted + " of " + iterations + " iterations.");
        run.statistic("iterations", iterations);
    }

    /** Moves each job in turn to its best position, until a whole pass gains nothing. */
    private static void descend(Draft draft, List<Integer> jobs, Run run) {
        Score before;
        do {
            before = draft.score();
            for (int at = 0; at < jobs.size() && !run.shouldStop(); at++) {
                draft.remove(jobs.get(at));
                draft.insert(jobs.get(at));
            }
        } while (draft.score().isBetterThan(before));
    }
}
