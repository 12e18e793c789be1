package dev.ontime.solver;

import static dev.ontime.solver.TwoJobs.GOOD;
import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @Test
    void defaultsAreTheDocumentedOnes() {
        // Scripts rely on them.
        Settings settings = Settings.defaults();

        assertThat(settings.solver()).isEqualTo("bnb");
        assertThat(settings.timeLimit()).hasSeconds(10);
        assertThat(settings.workLimit()).isEmpty();
        assertThat(settings.gap()).isZero();
        assertThat(settings.seed()).isEqualTo(1);
        assertThat(settings.start()).isEmpty();
    }

    @Test
    void refusesLimitsThatNoRunCouldMeet() {
        // Each is refused at once, where the caller can still see which one it was.
        Settings.Builder builder = Settings.builder();

        assertRefused(() -> builder.timeLimit(Duration.ZERO), "time limit is 0.0s", "positive");
        assertRefused(() -> builder.timeLimit(Duration.ofMillis(-1500)), "time limit is -1.5s", "positive");
        assertRefused(() -> builder.workLimit(0), "work limit is 0", "1 or more");
        assertRefused(() -> builder.threads(0), "threads is 0", "use 1 to");
        assertRefused(() -> builder.threads(Settings.MAX_THREADS + 1), "threads is 257", "use 1 to 256");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 5, Double.NaN})
    void refusesAGapThatIsNoShare(double bad) {
        // A gap of 5 most likely means 5%.
        assertRefused(() -> Settings.builder().gap(bad), "gap is " + bad, "0.05 for 5%");
    }

    @Test
    void aCopyKeepsEverySetting() {
        // Each run works on a copy.
        Settings.Builder builder = Settings.builder()
                .solver("other")
                .timeLimit(Duration.ofSeconds(3))
                .workLimit(4)
                .gap(0.5)
                .threads(77)
                .seed(8)
                .option("depth", 9)
                .start(GOOD)
                .onProgress(new ArrayList<Progress>()::add)
                .cancelWhen(() -> true);

        assertThat(builder.build().toBuilder()).usingRecursiveComparison().isEqualTo(builder);
    }

    @Test
    void cannotBeChangedOnceBuilt() {
        // One value may serve many runs at once.
        Settings.Builder builder = Settings.builder().option("depth", 9);
        Settings settings = builder.build();

        builder.seed(2).option("width", 1);
        settings.toBuilder().seed(3).clearOptions();

        assertThat(settings.seed()).isEqualTo(1);
        assertThat(settings.options()).containsExactly(entry("depth", "9"));
        assertThatThrownBy(settings.options()::clear).isInstanceOf(UnsupportedOperationException.class);
    }
}
