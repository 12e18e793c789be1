package dev.ontime.solver.paper;

import static dev.ontime.solver.paper.CounterexamplesTest.instance;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import org.junit.jupiter.api.Test;

class GreedyTest {
    @Test
    void countsLoadInEachMachinesOwnStandardDeviations() {
        // Against the average of 20, A's machine is at −10/10 and B's at −2/1, so D joins B though A's is lighter.
        // Then the loads are 10, 28 and 32, and only A's machine is below the average.
        assertThat(machines(instance(3, 50, 5, 10, 100, 18, 1, 32, 4, 5, 1, 5, 1)))
                .isEqualTo("[[A, E], [B, D], [C]]");
    }

    @Test
    void countsSetupsAsLoad() {
        // C and its setup take A's machine from 10 to 16, past B's 12.
        assertThat(machines(instance(2, 50, 5, 10, 1, 12, 1, 1, 1, 1, 1))).isEqualTo("[[A, C], [B, D]]");
    }

    @Test
    void takesTheLightestMachineWhenThereIsNoVariance() {
        // ρ is −∞ on both machines below the average.
        assertThat(machines(instance(3, 50, 0, 12, 0, 10, 0, 38, 0, 5, 0))).isEqualTo("[[A], [B, D], [C]]");
    }

    @Test
    void leavesSpareMachinesIdle() {
        // The first step runs out of jobs.
        assertThat(machines(instance(3, 50, 0, 12, 1, 10, 1))).isEqualTo("[[A], [B], []]");
    }

    private static String machines(Instance instance) {
        Result result =
                OnTime.solve(instance, Settings.builder().solver("greedy").build());
        assertThat(result.logBound()).isEmpty();
        return result.machines().stream()
                .map(machine -> machine.jobs().stream().map(job -> job.id()).toList())
                .toList()
                .toString();
    }
}
