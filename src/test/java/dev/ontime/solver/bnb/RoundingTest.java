package dev.ontime.solver.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Where the last bit of a sum decides the score, no order that the evaluator prefers may be cut off. */
class RoundingTest {
    @Test
    void boundHoldsWhenTheSpreadIsBelowTheRoundingOfTheLoad() {
        assertBoundCovers(oneMachine(17.1, 1.6, 1e-15, 1.5, 4.7, 7.7), 2, 0, 1);
    }

    @Test
    void boundHoldsAtTheEdgeOfTheAllowanceForCertainLoads() {
        assertBoundCovers(oneMachine(27.399999972599996, 1.9, 0, 7.1, 6.1, 6.2, 2.3), 3, 1, 2, 0);
    }

    private static void assertBoundCovers(Instance instance, int... order) {
        double known = OnTime.evaluate(instance, Schedule.of(instance, order)).logServiceLevel();
        assertThat(OnTime.solve(instance).logBound().orElseThrow()).isGreaterThanOrEqualTo(known);
    }

    private static Instance oneMachine(double dueDate, double setup, double stdDev, double... means) {
        double[][] setups = new double[means.length][means.length];
        Instance.Builder builder = Instance.builder().machines(1).dueDate(dueDate);
        for (int job = 0; job < means.length; job++) {
            builder.addJob(Job.withStdDev("J" + job, means[job], stdDev));
            Arrays.fill(setups[job], setup);
        }
        return builder.setups(Setups.matrix(setups)).build();
    }
}
