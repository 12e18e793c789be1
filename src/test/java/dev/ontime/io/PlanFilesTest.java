package dev.ontime.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.OnTime;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import dev.ontime.solver.Settings;
import dev.ontime.testing.RandomInstances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanFilesTest {
    private static final Instance INSTANCE = Instance.builder()
            .name("<i>plan")
            .machines(3)
            .dueDate(9)
            .addJobs(Stream.of("=A3", "007", "<script>é,\"", "1-2")
                    .map(id -> Job.withStdDev(id, 2.1, 1))
                    .toList())
            .setups(Setups.matrix(new double[][] {{0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 0.2}, {1, 1, 1, 0}}))
            .initialSetups(0.5, 0, 0, 0)
            .build();
    private static final Schedule SCHEDULE = Schedule.of(INSTANCE, new int[] {0, 1}, new int[0], new int[] {2, 3});

    @TempDir
    Path folder;

    @Test
    void aPlanHasEachJobsTimesAsTextThatExcelLeavesAloneAndReadsBack() throws IOException {
        Path file = write("plan.csv", INSTANCE);

        assertThat(Files.readString(file).split("\r\n"))
                .containsExactly(
                        "\uFEFFmachine,position,job,setup,expected start,expected end",
                        "1,1,'=A3,0.5,0.5,2.6",
                        "1,2,007,1,3.6,5.7",
                        "3,1,\"<script>é,\"\"\",0,0,2.1",
                        "3,2,'1-2,0.2,2.3,4.4");
        assertThat(OnTime.readSchedule(INSTANCE, file)).isEqualTo(SCHEDULE);
    }

    @Test
    void anEditedPlanReadsBackAsExcelSavesIt() throws IOException {
        // It has dropped the zeros of 007. One job is moved between two others, and one row has no position.
        Path file = Files.writeString(folder.resolve("plan.csv"), """
                Machine;Position;Job;Expected end
                2;1;=A3;stale
                2;2;7;
                2;;1-2;
                2;1,5;"<script>é,\"\"";
                """);

        assertThat(OnTime.readSchedule(INSTANCE, file))
                .isEqualTo(Schedule.of(INSTANCE, new int[0], new int[] {0, 2, 1, 3}));
        Files.writeString(file, "machine,job\n1,007\n2,7");
        assertThatThrownBy(() -> OnTime.readSchedule(INSTANCE, file))
                .hasMessageContaining("line 3, column A: the job '7' is also in row 2");
        Files.writeString(file, "machine,job\n1,007\n2,=A3\n3,1-2\nl,\"<script>é,\"\"\"");
        assertThatThrownBy(() -> OnTime.readSchedule(INSTANCE, file))
                .hasMessageContaining("4 machines ('1', '2', '3', 'l'), but the instance has 3");
    }

    @Test
    void aPageKeepsNamesAsText() throws IOException {
        assertThat(Files.readString(write("plan.html", INSTANCE)))
                .contains("&lt;i&gt;plan", "&lt;script&gt;é,&quot;", "Due at 9", "Which machine carries the risk")
                .doesNotContain("<i>", "<script");
    }

    @Test
    void aPageOfAnAwkwardScheduleHoldsOnlyFiniteNumbers() throws IOException {
        // These include no variance, no load, certain lateness and extreme time units.
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 8);
            Path file = folder.resolve("plan.html");
            OnTime.write(
                    OnTime.solve(instance, Settings.builder().solver("greedy").build()), file);

            assertThat(Files.readString(file)).as(instance.name()).doesNotContain("NaN", "Infinity");
        }
    }

    private Path write(String name, Instance instance) {
        OnTime.write(Evaluation.of(instance, SCHEDULE), folder.resolve(name));
        return folder.resolve(name);
    }
}
