package dev.ontime.model;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
    @Test
    void bothWaysToGiveTheSpreadAgree() {
        // A variance is the square of a standard deviation.
        Job job = Job.withStdDev("A", 20, 3);

        assertThat(job).isEqualTo(Job.withVariance("A", 20, 9)).hasSameHashCodeAs(Job.withVariance("A", 20, 9));
        assertThat(job.stdDev()).isEqualTo(3);
        assertThat(job).isNotEqualTo(Job.withVariance("A", 20, 3)).isNotEqualTo(Job.withVariance("B", 20, 9));
    }

    @Test
    void negativeZeroIsZero() {
        // The two compare as equal, so their jobs must hash alike.
        assertThat(Job.withVariance("A", -0.0, -0.0)).hasSameHashCodeAs(Job.withVariance("A", 0, 0));
    }

    @Test
    void joiningAFamilyMakesAnotherJob() {
        // Jobs are immutable.
        Job job = Job.withStdDev("A", 20, 3);

        assertThat(job.inFamily("red").family()).contains("red");
        assertThat(job.inFamily("red")).isNotEqualTo(job);
        assertThat(job.family()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void refusesANumberThatIsNoTime(double bad) {
        // Squaring must not hide a negative standard deviation.
        assertRefused(() -> Job.withStdDev("A", bad, 1), "mean of job 'A' is " + bad, "0 or more");
        assertRefused(() -> Job.withStdDev("A", 1, bad), "stdDev of job 'A' is " + bad, "0 or more");
        assertRefused(() -> Job.withVariance("A", 1, bad), "variance of job 'A' is " + bad, "0 or more");
    }

    @Test
    void takesTimesUpToTheLimit() {
        // The limit is inclusive, and a variance's is its square.
        assertThat(Job.withStdDev("A", Limits.MAX_TIME, Limits.MAX_TIME).stdDev())
                .isEqualTo(Limits.MAX_TIME);
        assertRefused(() -> Job.withStdDev("A", 2e18, 1), "mean of job 'A' is 2.0E18", "larger time unit");
        assertRefused(() -> Job.withVariance("A", 1, 1e37), "variance of job 'A'", "larger time unit");
    }

    @Test
    void refusesABlankName() {
        // A blank cell could not be told from a missing one.
        assertRefused(() -> Job.withStdDev(" ", 1, 1), "id is empty", "give every job a name");
        assertRefused(() -> Job.withStdDev("A", 1, 1).inFamily(""), "family of job 'A' is empty", "leave it out");
    }
}
