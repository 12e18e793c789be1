package dev.ontime.model;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.testing.RandomInstances;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    /** The jobs J0, J1 and J2, on two machines. */
    private static final Instance INSTANCE = RandomInstances.typical(1, 3, 2);

    private static Schedule of(int[][] sequences) {
        return Schedule.of(INSTANCE, sequences);
    }

    @Test
    void hasEveryMachineOfTheInstanceAndKeepsTheirNumbers() {
        // Idle machines may be left out, and surplus idle ones say nothing.
        assertThat(of(new int[][] {{2, 0, 1}}).sequences()).isDeepEqualTo(new int[][] {{2, 0, 1}, {}});
        assertThat(of(new int[][] {{}, {2, 0, 1}}).sequences()).isDeepEqualTo(new int[][] {{}, {2, 0, 1}});
        assertThat(of(new int[][] {{}, {1}, {}, {2, 0}}).sequences()).isDeepEqualTo(new int[][] {{1}, {2, 0}});
    }

    @Test
    void idsAndNumbersNameTheSameSchedule() {
        // Schedules are values, and order is part of them.
        Schedule byId = Schedule.ofIds(INSTANCE, List.of(List.of("J2", "J0"), List.of("J1")));
        Schedule byNumber = of(new int[][] {{2, 0}, {1}});

        assertThat(byId).isEqualTo(byNumber).hasSameHashCodeAs(byNumber).isNotEqualTo(of(new int[][] {{0, 2}, {1}}));
    }

    @Test
    void refusesAnythingButEachJobOnce() {
        // Otherwise its score would be that of another problem.
        assertRefused(() -> of(new int[][] {{0}, {1}}), "'J2' is on no machine", "add it");
        assertRefused(() -> of(new int[][] {{0, 1}, {2, 1}}), "'J1' is on machine 1 and again on machine 2", "keep");
        assertRefused(() -> of(new int[][] {{0, 1}, {2, 3}}), "Machine 2 has job number 3", "use 0 to 2");
        assertRefused(() -> of(new int[][] {{-1}}), "Machine 1 has job number -1", "use 0 to 2");
        assertRefused(() -> of(new int[][] {{0}, {1}, {2}}), "uses 3 machines", "has 2", "merge");
        assertRefused(
                () -> Schedule.ofIds(INSTANCE, List.of(List.of("J0"), List.of("J9"))), "Machine 2", "'J9'", "spelling");
    }

    @Test
    void namesMachinesAsTheUserNumberedThem() {
        // The user looks for the fault in their own list, idle machines and all.
        assertRefused(() -> of(new int[][] {{}, {0, 1}, {}, {2, 1}}), "on machine 2 and again on machine 4");
    }

    @Test
    void sharesNoArrayWithItsCallers() {
        // Solvers go on changing the arrays that they offered.
        int[][] sequences = {{0, 1}, {2}};
        Schedule schedule = of(sequences);

        sequences[0][0] = 9;
        schedule.sequence(0)[1] = 9;
        schedule.sequences()[1][0] = 9;

        assertThat(schedule.sequences()).isDeepEqualTo(new int[][] {{0, 1}, {2}});
    }
}
