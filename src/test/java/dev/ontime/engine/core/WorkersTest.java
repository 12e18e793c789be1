package dev.ontime.engine.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.RandomInstances;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void threadsThatHaveStartedEndBeforeTheFailureToStartAnotherIsThrown() {
        // The first worker runs until it is told to stop. The second has been started before, so starting it fails.
        List<Thread> made = new ArrayList<>();
        ThreadFactory factory = task -> {
            made.add(new Thread(task));
            if (made.size() == 2) {
                made.set(1, new Thread(() -> {}));
                made.get(1).start();
            }
            return made.get(made.size() - 1);
        };

        Solvers.run(RandomInstances.typical(0, 3, 1), Settings.defaults(), run -> {
            assertThatThrownBy(() -> Workers.run(
                            run,
                            3,
                            worker -> {
                                while (!run.shouldStop()) {
                                    Thread.yield();
                                }
                            },
                            factory))
                    .isInstanceOf(IllegalThreadStateException.class);
            assertThat(made).hasSize(2).noneMatch(Thread::isAlive);
        });
    }
}
