package dev.ontime.solver;

import static dev.ontime.solver.TwoJobs.GOOD;
import static dev.ontime.solver.TwoJobs.INSTANCE;
import static dev.ontime.solver.TwoJobs.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import dev.ontime.testing.RandomInstances;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A scripted solver counts as a third party's, because it is not in the product's own jar. */
class PluginFaultsTest {

    /** The caller gets the type that it always got. */
    private static void assertBlamed(Consumer<Run> script, Class<?> type, String... parts) {
        Throwable failure = catchThrowable(() -> solve(INSTANCE, script));

        assertThat(failure).isExactlyInstanceOf(type);
        assertThat(Solvers.describeFault(failure).orElseThrow())
                .startsWith("The solver fake (dev.ontime.testing.FakeSolver in ")
                .contains(type.getName())
                .contains(parts)
                .doesNotContain("org.junit");
    }

    /** Other languages of the JVM throw checked exceptions without declaring them. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void raise(Throwable failure) throws T {
        throw (T) failure;
    }

    private static void recurse(Run run) {
        run.shouldStop();
        recurse(run);
    }

    private static Consumer<Run> onItsOwnThread(Consumer<Run> script) {
        return run -> {
            Thread worker = new Thread(() -> {
                run.shouldStop();
                script.accept(run);
            });
            worker.start();
            try {
                worker.join();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            assertThat(run.shouldStop())
                    .as("the solver's other threads are told to stop")
                    .isTrue();
        };
    }

    @Test
    void blamesExceptionsAndErrors() {
        assertBlamed(
                run -> raise(new NoClassDefFoundError("org/acme/Lib")), NoClassDefFoundError.class, "org/acme/Lib");
        assertBlamed(run -> raise(new IOException("disk")), IOException.class, "disk");
        assertBlamed(PluginFaultsTest::recurse, StackOverflowError.class, "PluginFaultsTest.recurse(", " more");
    }

    @Test
    void aStackTraceThatTheCallerPrintsNamesThePluginToo() {
        assertThat(catchThrowable(() -> solve(INSTANCE, run -> run.best().orElseThrow())))
                .hasStackTraceContaining("The solver fake (");
    }

    @Test
    void blamesAnIllegalScheduleAndAFalseBound() {
        assertBlamed(run -> Schedule.of(INSTANCE, new int[] {0}), InvalidInputException.class, "'B' is on no machine");
        assertBlamed(TwoJobs.claim(GOOD, 9), IllegalStateException.class, "at least 9.0", "TwoJobs");
        // The run checks the bound again at its end, so swallowing the exception does not help.
        assertBlamed(
                run -> catchThrowable(() -> TwoJobs.claim(GOOD, 9).accept(run)), IllegalStateException.class, "9.0");
    }

    @Test
    void blamesWhatEndsAThreadOfTheSolver() {
        assertBlamed(onItsOwnThread(run -> Integer.parseInt("x")), NumberFormatException.class, "Thread.run(");
        assertBlamed(
                run -> CompletableFuture.runAsync(() -> run.best().orElseThrow())
                        .join(),
                CompletionException.class,
                "Caused by: java.util.NoSuchElementException");
    }

    @Test
    void aThreadThatRunsOutOfMemoryLeavesTheBestSchedule() {
        Result result = solve(INSTANCE, onItsOwnThread(run -> {
            run.offer(GOOD);
            throw new OutOfMemoryError();
        }));

        assertThat(result.stoppedBy()).isEqualTo(StopReason.MEMORY_LIMIT);
        assertThat(result.best()).isPresent();
    }

    @Test
    void doesNotBlameARefusalOrWhatTheCallerDid() {
        Schedule ofOtherJobs = Schedule.of(RandomInstances.typical(1, 1, 1), new int[] {0});
        List<Throwable> failures = List.of(
                catchThrowable(() -> solve(INSTANCE, run -> raise(new InvalidInputException("Too large.")))),
                catchThrowable(() -> solve(Settings.builder().start(ofOtherJobs), run -> {})),
                catchThrowable(() -> solve(
                        Settings.builder().onProgress(progress -> raise(new IllegalStateException())),
                        run -> run.offer(GOOD))));

        assertThat(failures)
                .allSatisfy(
                        failure -> assertThat(Solvers.describeFault(failure)).isEmpty());
    }

    @Test
    void ourOwnSolversAreNoThirdPartys() {
        assertThat(Solvers.all()).noneMatch(solver -> PluginFaults.isThirdParty(solver.getClass()));
    }
}
