package dev.ontime.engine.methods;

import dev.ontime.engine.families.BatchAnnealer;
import dev.ontime.engine.families.Families;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Heuristic;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import java.util.Optional;

/** Annealing on whole batches, for few families on long machines. Each thread has its own {@link BatchAnnealer}. */
final class BatchMethod implements Heuristic {

    private static final int OPENING_ROUNDS = 2;

    private final Search search;
    private final PerThread<BatchAnnealer> annealers;
    private final Optional<Families> families;

    BatchMethod(Search search) {
        this.search = search;
        families = Families.of(search.problem());
        annealers =
                new PerThread<>(search.run(), seed -> new BatchAnnealer(families.orElseThrow(), search.run(), seed));
    }

    /** The problem's families, if its setups depend on nothing else. */
    Optional<Families> families() {
        return families;
    }

    @Override
    public Fit fit() {
        if (families().isEmpty()) {
            return Fit.impossible("the setups are not by family, or there are too many families");
        }
        return BatchAnnealer.suits(families().get())
                ? Fit.suits("there are few families on a few long machines")
                : Fit.unpromising("the machines are too short or too many, or the families too small");
    }

    @Override
    public Outcome step(Turn turn) {
        for (int round = 0; round < OPENING_ROUNDS && isReady(turn); round++) {
            improve(turn);
        }
        return Outcome.DONE;
    }

    @Override
    public boolean isReady(Turn turn) {
        return search.hasScale();
    }

    @Override
    public int passesEvery() {
        return 2;
    }

    @Override
    public long improve(Turn turn) {
        boolean isBrief = turn.kind() == Turn.Kind.BRIEF;
        return annealers.sum(turn, annealer -> {
            long work = 0;
            do {
                long affordable = search.budget().left() / search.threads() * 3 / 4;
                work += annealer.anneal(isBrief ? Math.min(turn.work(), affordable) : affordable);
            } while (turn.kind() == Turn.Kind.REST
                    && isReady(turn)
                    && !search.run().shouldStop());
            return work;
        });
    }
}
