package dev.ontime.bench.stats;

import static dev.ontime.testing.PlantedRuns.proof;
import static dev.ontime.testing.PlantedRuns.stopped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.bench.results.Moment;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.model.scale.ObjectiveScale;
import dev.ontime.testing.PlantedRuns;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatisticsTest {
    @TempDir
    Path folder;

    @Test
    void shiftedGeometricMean() {
        // 2 × 4 × 8 = 4³.
        assertThat(Summaries.shiftedGeometricMean(DoubleStream.of(1, 3, 7), 1)).isCloseTo(3, within(1e-12));
    }

    @Test
    void primalIntegral() {
        // 1 s with nothing, 2 s at twice the best risk (a gap of a half), 7 s at the best; later news does not count.
        List<Moment> trace = List.of(new Moment(1, 0.4, 0), new Moment(3, 0.2, 0), new Moment(12, 0.2, 0.2));

        assertThat(Summaries.primalIntegral(ObjectiveScale.OF_RISK, trace, 0.2, 10))
                .isCloseTo(0.2, within(1e-12));
        assertThat(Summaries.primalIntegral(ObjectiveScale.OF_RISK, List.of(), 0.2, 10))
                .isEqualTo(1);
        assertThat(Summaries.primalIntegral(ObjectiveScale.OF_RISK, trace, 0, 10))
                .isEqualTo(1);
    }

    @Test
    void profilesAndMeansChargeARunWithoutAProof() {
        // y is 4 times slower on a, fastest on b, and gives up on c: (3.9 + 0.1)(0.1 + 0.1)(10 + 0.1) = 8.08.
        Results results = Results.read(List.of(new PlantedRuns()
                .run("a", "x", proof(1, 0.975, 1))
                .run("a", "y", proof(1, 3.9, 1))
                .run("b", "x", proof(1, 0.3, 1))
                .run("b", "y", proof(1, 0.1, 1))
                .run("c", "x", proof(2, 1, 1))
                .run("c", "y", stopped("FINISHED", 2.5, 0))
                .saveTo(folder)));
        List<Row> y = results.rowsOf(results.solvers().get(1));

        assertThat(Profiles.ratios(y, results.rows())).containsExactly(1, 4);
        assertThat(Summaries.typicalSeconds(y)).isCloseTo(Math.cbrt(8.08) - 0.1, within(1e-12));
        assertThat(results.aboveBest(y.get(2))).isEqualTo(0.25);
    }

    @Test
    void signedRanksByCountingSigns() {
        // Of 64 ways to sign six ranks, one is all negative and one all positive. Equal pairs carry no rank.
        assertThat(SignedRanks.of(new double[] {-1, -2, -3, 0, -4, -5, -6, 0}))
                .isEqualTo(new SignedRanks(6, 2, 0, true, 2.0 / 64));
        // The ranks are 1.5, 1.5, 3 and 4, and 3 of their 16 subsets sum to at most 1.5.
        assertThat(SignedRanks.of(new double[] {-1, 1, 2, 3})).isEqualTo(new SignedRanks(1, 0, 3, false, 6.0 / 16));
        assertThat(SignedRanks.of(new double[] {0, 0}).p()).isEqualTo(1);
    }

    @Test
    void signedRanksAgreeWithTheLibraryWhereNothingIsTied() {
        // Its exact test enumerates every signing.
        double[] differences = new Random(1).doubles(14, -0.3, 1).toArray();

        assertThat(SignedRanks.of(differences).p())
                .isCloseTo(
                        new WilcoxonSignedRankTest().wilcoxonSignedRankTest(differences, new double[14], true),
                        within(1e-12));
    }

    @Test
    void signedRanksOfManyEqualSizesAreASignTest() {
        // 220 heads in 400 tosses: z = 2, and twice the normal tail beyond that is 0.0455.
        double[] differences =
                IntStream.range(0, 400).mapToDouble(i -> i < 220 ? 1 : -1).toArray();

        assertThat(SignedRanks.of(differences).p()).isCloseTo(0.0455, within(2e-4));
    }

    @Test
    void holmsCorrection() {
        // Times 3, 2 and 1 in rising order, and never falling.
        assertThat(SignedRanks.corrected(new double[] {0.04, 0.01, 0.03}))
                .containsExactly(new double[] {0.06, 0.03, 0.06}, within(1e-12));
    }
}
