package dev.ontime.solver.bnb;

import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.StopReason;
import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Proofs;
import dev.ontime.solver.internal.Workers;
import dev.ontime.solver.partition.cover.Incumbent;
import dev.ontime.solver.search.Annealer;
import dev.ontime.solver.tour.OneMachine;
import java.util.stream.IntStream;

/** The method for one machine: a search for the shortest tour, with annealing beside it or between its attempts. */
final class TourMethod {
    private static final long FIRST_WORK = 4_000_000;
    private static final int GROWTH = 5;

    /** Up to this many jobs, the search usually ends; beyond, annealing gets most of the time. */
    private static final int USUALLY_PROVEN = 150;

    private TourMethod() {}

    static void solve(Problem problem, Run run) {
        long seed = run.settings().seed() + 1;
        Workers.run(run, run.settings().threads(), worker -> {
            Annealer annealer = new Annealer(problem, run, seed + ((long) worker << 32));
            if (worker > 0) {
                annealer.annealToTheEnd();
                return;
            }
            double movesPerWork = problem.jobs() <= USUALLY_PROVEN ? 0.5 : 10;
            for (long work = FIRST_WORK; !run.shouldStop(); work = Math.min(work * GROWTH, 1L << 50)) {
                search(problem, run, new Effort(run).atMost(work));
                annealer.anneal((long) (movesPerWork * work), 1);
            }
        });
    }

    private static void search(Problem problem, Run run, Effort effort) {
        boolean complete = new OneMachine(
                        problem, IntStream.range(0, problem.jobs()).toArray())
                .search(
                        () -> Incumbent.toBeat(run.bestRisk()),
                        order -> run.offer(Schedule.of(problem.instance(), order)),
                        bound -> Proofs.claim(run, bound),
                        effort);
        if (complete) {
            run.stop(StopReason.FINISHED);
        }
    }
}
