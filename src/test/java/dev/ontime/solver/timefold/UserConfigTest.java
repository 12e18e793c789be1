package dev.ontime.solver.timefold;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.solver.timefold.binding.PhaseStep;
import dev.ontime.solver.timefold.binding.Tail;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UserConfigTest {
    private static final Path EXAMPLE = Path.of("examples/timefold/solverConfig.xml");
    private static final Instance SMALL = RandomInstances.typical(1, 10, 3);
    private static final Instance HUGE = RandomInstances.typical(2, 300, 5);

    @TempDir
    Path folder;

    @Test
    void theExampleFindsTheOptimumButOnlyTimefoldBnbClaimsIt() {
        // Both run the same phases, and the oracle knows the optimum.
        double least = SubsetOracle.leastRisk(SMALL);

        Result proven = solve(SMALL, endless(EXAMPLE).solver("timefold-bnb"));
        Result found = solve(SMALL, endless(EXAMPLE));

        Claims.assertProven(proven, least);
        Claims.assertSameRisk("risk", -found.logServiceLevel(), least);
        assertThat(found.logBound()).isEmpty();
    }

    /** Pins every job of the first machine. */
    public static final class PinFirstMachine extends PhaseStep<Plan> {
        @Override
        protected void step(Plan plan, BooleanSupplier isTerminated, Consumer<List<Tail>> editor) {
            plan.getMachines().get(0).setPinned(true);
        }
    }

    @Test
    void aBoundUnderPinsIsNotClaimedForTheRun() throws IOException {
        // Eight of ten jobs are pinned to one machine, so the best plan that keeps the pins is far from the optimum.
        String pin = "<customPhaseCommandClass>" + PinFirstMachine.class.getName() + "</customPhaseCommandClass>";
        Path file = file(Xml.bnb().replace("<customPhase>", "<customPhase>" + pin));
        Schedule start = Schedule.of(SMALL, new int[] {0, 1, 2, 3, 4, 5, 6, 7}, new int[] {8, 9});

        Result result = solve(SMALL, endless(file).solver("timefold-bnb").start(start));

        assertThat(result.best().orElseThrow().schedule().sequence(0)).isEqualTo(start.sequence(0));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objectiveBound()).isEmpty();
    }

    @Test
    void theFilesOwnTerminationHolds() throws IOException {
        // Our limit is an hour away. The file needs no model, and no construction before its local search.
        Path file = file("<termination><moveCountLimit>123</moveCountLimit></termination><localSearch/>");

        Result result = solve(SMALL, endless(file));

        assertThat(result.stoppedBy()).isEqualTo(StopReason.FINISHED);
        assertThat(result.statistics()).containsEntry("work", 123L);
    }

    static Stream<String> endlessFiles() {
        return Stream.of("", "<daemon>true</daemon><termination/><localSearch/>", Xml.bnb());
    }

    @ParameterizedTest
    @MethodSource("endlessFiles")
    void ourLimitsEndAFileThatHasNone(String content) throws IOException {
        // Each limit comes long before a construction heuristic is done, and still there must be a schedule.
        Path file = file(content);
        AtomicInteger polls = new AtomicInteger();

        Result timed = solve(HUGE, endless(file).timeLimit(Duration.ofMillis(200)));
        Result counted = solve(HUGE, endless(file).workLimit(500));
        Result cancelled = solve(HUGE, endless(file).cancelWhen(() -> polls.incrementAndGet() > 10));

        assertThat(Stream.of(timed, counted, cancelled))
                .allMatch(result -> result.best().isPresent())
                .extracting(Result::stoppedBy)
                .containsExactly(StopReason.TIME_LIMIT, StopReason.WORK_LIMIT, StopReason.CANCELLED);
    }

    @Test
    void ourSeedSteersAFileWithoutOne() throws IOException {
        // Two short walks among 40 jobs do not end alike by chance.
        Instance instance = RandomInstances.typical(3, 40, 4);
        Settings.Builder settings = endless(file("<localSearch/>")).workLimit(5000);

        assertThat(solve(instance, settings.seed(1)).best().map(Evaluation::schedule))
                .isEqualTo(solve(instance, settings.seed(1)).best().map(Evaluation::schedule))
                .isNotEqualTo(solve(instance, settings.seed(2)).best().map(Evaluation::schedule));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aByteOrderMarkIsUnderstood(String encoding) throws IOException {
        // Windows editors write one. The limit shows that the content was read.
        String xml = "\uFEFF<solver>" + Xml.localSearch(7) + "</solver>";
        Path file = Files.writeString(folder.resolve("marked.xml"), xml, Charset.forName(encoding));

        assertThat(solve(SMALL, endless(file)).statistics()).containsEntry("work", 7L);
    }

    static Stream<Arguments> faults() {
        String annealing = "<localSearch><acceptor><simulatedAnnealingStartingTemperature>%s"
                + "</simulatedAnnealingStartingTemperature></acceptor>"
                + "<forager><acceptedCountLimit>1</acceptedCountLimit></forager></localSearch>";
        return Stream.of(
                Arguments.of("<localSearch>", "line 3"),
                Arguments.of("<localSaerch/>", "localSaerch"),
                Arguments.of("<solutionClass>java.lang.String</solutionClass>", "use " + Plan.class.getName()),
                Arguments.of(Xml.bnb().replace("BnbPhase", "BnbFase"), "BnbFase' cannot be loaded"),
                Arguments.of(Xml.bnb("treads", "2"), "treads"),
                Arguments.of(Xml.bnb("gap", "5"), "use 0 to 1"),
                Arguments.of(Xml.bnb("memory", "0"), "memory is '0'"),
                Arguments.of("<moveThreadCount>2</moveThreadCount>", "Enterprise"),
                Arguments.of(annealing.formatted("warm"), "warm"),
                Arguments.of(annealing.formatted("0hard/-1soft"), "negative"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsRefusedWithTheFileAndTheCause(String content, String cause) throws IOException {
        // They are found at four stages: parsing, validating, building the solver, and starting a phase.
        Path file = file(content);

        assertRefused(() -> solve(SMALL, endless(file)), file.toString(), cause);
    }

    @Test
    void aMissingFileOrADocumentTypeIsRefused() throws IOException {
        // A document type could make the parser read other files.
        Path typed = Files.writeString(folder.resolve("typed.xml"), "<!DOCTYPE solver []><solver/>");

        assertRefused(() -> solve(SMALL, endless(folder.resolve("none.xml"))), "none.xml", "no such file");
        assertRefused(() -> solve(SMALL, endless(typed)), "line 1", "DOCTYPE");
    }

    @Test
    void aListenersFailureEndsTheSearchAndIsNotBlamedOnTheFile() throws IOException {
        // The search has no end of its own, and the listener is called from the watching thread.
        IllegalStateException failure = new IllegalStateException("listener");
        Settings.Builder settings = endless(file("")).onProgress(progress -> {
            throw failure;
        });

        assertThatThrownBy(() -> solve(SMALL, settings)).isSameAs(failure);
    }

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("solverConfig.xml"), "<solver>\n" + content + "\n</solver>");
    }

    private static Settings.Builder endless(Path file) {
        return Settings.builder()
                .solver("timefold")
                .timeLimit(Duration.ofHours(1))
                .option("solverConfig", file);
    }

    private static Result solve(Instance instance, Settings.Builder settings) {
        return Solvers.solve(instance, settings.build());
    }
}
