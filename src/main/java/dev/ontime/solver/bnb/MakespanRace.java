package dev.ontime.solver.bnb;

import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Workers;
import dev.ontime.engine.local.Annealer;
import dev.ontime.engine.makespan.MakespanProof;
import dev.ontime.solver.Run;

/**
 * The method for the least makespan of certain times. One thread runs {@link MakespanProof} while the others anneal. A single thread
 * takes turns at both. This class only rations the work.
 */
final class MakespanRace {
    private final Problem problem;
    private final Run run;
    private final MakespanBound bound;

    MakespanRace(Problem problem, Run run, MakespanBound bound) {
        this.problem = problem;
        this.run = run;
        this.bound = bound;
    }

    void solve() {

        Workers.run(run, run.settings().threads(), this::work);
    }

    private void work(int worker) {
        Annealer annealer = new Annealer(problem, run, Workers.seed(run, worker));
        MakespanProof proof = new MakespanProof(problem.instance(), run, bound, MemoryBudget.bytes(run));

        long lead = 0;
        while (bound.isOpen(run)) {
            if (worker == 0 && lead > 0) {
                long work = 1 + proof.step();
                lead -= run.settings().threads() == 1 ? work : 0;
            } else {
                lead += 2 * annealer.annealToDeadline(bound.unit());
            }
        }
    }
}
