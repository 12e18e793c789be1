package dev.ontime.solver.partition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.Generator;
import dev.ontime.solver.internal.Problem;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TacticsTest {
    @Test
    void everySizeThatFitsTheMemoryGetsItsTurn() {
        // A machine has ten jobs, so 100 jobs are ten machines.
        assertThat(sizesTried(Market.MOST_JOBS)).containsExactlyInAnyOrder(25, 14, 8, 4);
        assertThat(sizesTried(100)).containsExactlyInAnyOrder(10, 8, 4);
        assertThat(sizesTried(30)).containsExactly(3);
    }

    private static Set<Integer> sizesTried(int mostJobs) {
        Tactics tactics = new Tactics(new Problem(Generator.of(300, 30).generate()), mostJobs);
        Set<Integer> sizes = new HashSet<>();
        for (int turn = 0; turn < 100; turn++) {
            Tactics.Tactic tactic = tactics.next(Long.MAX_VALUE);
            tactics.record(tactic, tactics.workOfDive(tactic.machines()), false);
            sizes.add(tactic.machines());
        }
        return sizes;
    }
}
