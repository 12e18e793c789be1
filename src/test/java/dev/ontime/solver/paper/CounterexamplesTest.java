package dev.ontime.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The counterexamples of docs/paper.md: each printed rule loses the best completion, and its correction keeps it. */
class CounterexamplesTest {
    @Test
    void upperBound1OverlooksThatVarianceHelpsALateMachine() {
        // Φ(−2/1) now, but Φ(−4/√17) with the second job.
        Node node = new Node(instance(1, 20, 0, 22, 1, 2, 16), true, new int[] {0});

        assertFailsOnlyAsPrinted(node, 1, 0.0228, 0.1660);
    }

    @Test
    void upperBound2ChargesASetupThatAFirstJobDoesNotPay() {
        // Φ((44 − 45)/√8) with the setup, but Φ(1)² with a job on each machine.
        Node node = new Node(instance(2, 22, 5, 20, 4, 20, 4), true, new int[] {0});

        assertFailsOnlyAsPrinted(node, 2, 0.3618, 0.7079);
    }

    @Test
    void upperBound3GivesTheGreatestVarianceToMachinesWithSlack() {
        // Φ(7/√40)² with two virtual jobs, but Φ(7/√40) Φ(7/√5) with the real ones.
        Node node = new Node(instance(2, 52, 5, 20, 4, 20, 4, 20, 1, 20, 36), false, new int[] {0}, new int[] {1});

        assertFailsOnlyAsPrinted(node, 3, 0.7496, 0.8651);
    }

    @Test
    void dominance2OverlooksTheLastJob() {
        // AB is lighter than BA by 1, but C then costs 10 after B and 5 after A.
        Instance instance = instance(1, 73, 0, 20, 4, 20, 4, 20, 4).toBuilder()
                .setups(Setups.matrix(new double[][] {{0, 5, 5}, {6, 0, 10}, {10, 10, 0}}))
                .build();
        MachineType type = new Problem(instance).onlyType();
        Node ab = new Node(instance, true, new int[] {0, 1});
        Node ba = new Node(instance, true, new int[] {1, 0});

        assertServiceLevel(ab.bestCompletion(), 0.2819);
        assertServiceLevel(ba.bestCompletion(), 0.7181);
        assertThat(removes(new PrintedDominance2(type), ab, ba)).isTrue();
        assertThat(removes(new Dominance2(type, new IdleMachinesLast()), ab, ba))
                .isFalse();
    }

    @Test
    void dominance2AlsoNeedsTheSameVariance() {
        // Both nodes end in C with loads 10 and 30. One has less closed risk, but the erratic job where D must go.
        Instance instance = instance(2, 40, 0, 10, 0, 10, 100, 20, 0, 9, 0);
        MachineType type = new Problem(instance).onlyType();
        Node erraticOpen = new Node(instance, true, new int[] {0}, new int[] {1, 2});
        Node steadyOpen = new Node(instance, true, new int[] {1}, new int[] {0, 2});

        assertThat(erraticOpen.schedule().closedRisk())
                .isLessThan(steadyOpen.schedule().closedRisk());
        assertThat(steadyOpen.bestCompletion()).isLessThan(erraticOpen.bestCompletion());
        assertThat(removes(new Dominance2(type, new IdleMachinesLast()), erraticOpen, steadyOpen))
                .isFalse();
    }

    @Test
    void theFinalSchemeOverlooksThatAnIdleMachineCanBeBest() {
        // Apart, the long job has Φ(−2). Together, the short job's variance lifts that to Φ(−4/√17).
        // The bounds are off, so that only the scheme can be at fault.
        Instance instance = instance(2, 20, 0, 22, 1, 2, 16);
        String noBounds = "bound1=false bound2=false bound3=false";
        Result corrected = Runs.solve(instance, noBounds);

        assertServiceLevel(-Runs.solve(instance, noBounds + " asPrinted=true").logServiceLevel(), 0.0228);
        assertServiceLevel(-corrected.logServiceLevel(), 0.1660);
        assertThat(corrected.status()).isEqualTo(Status.OPTIMAL);
    }

    private static void assertFailsOnlyAsPrinted(Node node, int bound, double printed, double best) {
        assertServiceLevel(node.bound(bound, true), printed);
        assertServiceLevel(node.bestCompletion(), best);
        assertThat(node.bound(bound, false)).isLessThanOrEqualTo(node.bestCompletion());
    }

    private static boolean removes(Dominance rule, Node older, Node newer) {
        DominanceTable table = new DominanceTable(rule, true, new MemoryAllowance(1 << 20));
        assertThat(table.admits(older.schedule())).isTrue();
        return !table.admits(newer.schedule());
    }

    private static void assertServiceLevel(double risk, double expected) {
        assertThat(Math.exp(-risk)).isCloseTo(expected, within(5e-5));
    }

    /** The jobs come as mean, variance, mean, variance and so on. */
    static Instance instance(int machines, double dueDate, double setup, double... jobs) {
        double[][] setups = new double[jobs.length / 2][jobs.length / 2];
        Instance.Builder builder = Instance.builder().machines(machines).dueDate(dueDate);
        for (int job = 0; job < setups.length; job++) {
            builder.addJob(Job.withVariance(Character.toString('A' + job), jobs[2 * job], jobs[2 * job + 1]));
            Arrays.fill(setups[job], setup);
        }
        return builder.setups(Setups.matrix(setups)).build();
    }
}
