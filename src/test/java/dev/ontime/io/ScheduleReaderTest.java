package dev.ontime.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.testing.Refusals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleReaderTest {
    private final Instance instance = OnTime.readInstance(Path.of("examples/matrix.json"));

    @TempDir
    Path folder;

    @Test
    void aSavedEvaluationReadsBackWithItsIdleMachine() {
        // Machines keep their numbers, so the schedule is equal and not merely as good.
        Schedule schedule = Schedule.of(instance, new int[0], new int[] {3, 1, 0, 2});
        Path file = folder.resolve("plan.json");
        OnTime.write(OnTime.evaluate(instance, schedule), file);
        assertThat(OnTime.readSchedule(instance, file)).isEqualTo(schedule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"machines": [{"jobs": ["A", "B", "C"]}]}     | Job 'D' is on no machine
            {"machines": [{"jobs": ["A", "b"]}]}          | job 'b', which is not in the instance
            {"machines": [{"jobs": ["A", null]}]}         | machines[0].jobs[1] is null
            {"machines": [{"job": ["A"]}]}                | machines[0] has no "jobs"
            {"machines": [{"jobs": [], "jobs": []}]}      | machines[0].jobs is given twice
            {"machines": [], "machines": []}              | machines is given twice
            {"machines": [["A"]]}                         | machines[0] is a list; use an object
            {"machines": 2}                               | that makes this an instance
            {"status": "UNKNOWN", "machines": []}         | holds no schedule
            {"format": 4}                                 | reads only up to format 3
            """)
    void namesTheFileAndTheFault(String text, String message) throws IOException {
        // With two files on the command line, the user has to be told which one to mend.
        Path file = Files.writeString(folder.resolve("plan.json"), text);
        Refusals.assertRefused(() -> OnTime.readSchedule(instance, file), file.toString(), message);
    }
}
