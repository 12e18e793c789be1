package dev.ontime.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Break;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.testing.RandomOrders;
import dev.ontime.testing.Refusals;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DueDateFilesTest {
    private static final String VALID = """
            {"format": 3, "breaks": [[50, 90]], "machines": [{"id": "P", "breaks": [[7, 8]], "initialFamily": "x"}, {"id": "Q"}],
             "familySetups": {"x": {"y": 1}, "y": {"x": 1}},
             "jobs": [{"id": "A", "family": "x", "mean": 10, "stdDev": 1, "dueDate": -5, "weight": 2},
                      {"id": "B", "family": "y", "mean": 45, "stdDev": 2, "dueDate": 80}]}""";

    @TempDir
    Path folder;

    private InstanceReader reader(String text) throws IOException {
        return InstanceReader.of(Files.writeString(folder.resolve("plan.json"), text));
    }

    private static String written(Instance instance) throws IOException {
        StringWriter text = new StringWriter();
        Json.write(instance, text);
        return text.toString();
    }

    @Test
    void aWrittenInstanceReadsBackWhole() throws IOException {
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = RandomOrders.draw(seed, 1, 8);

            Instance read = reader(written(instance)).read();

            assertThat(read.jobs()).isEqualTo(instance.jobs());
            assertThat(read.goal()).isEqualTo(instance.goal());
            assertThat(read.commonDueDate()).isEqualTo(instance.commonDueDate());
            for (int machine = 0; machine < instance.machines(); machine++) {
                assertThat(read.timesOn(machine).breaks())
                        .isEqualTo(instance.timesOn(machine).breaks());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "machines": 1, "breaks": []                   | "weight": 1 | 1
            "machines": [{"id": "P"}]                     | "weight": 1 | 2
            "machines": 1                                 | "weight": 0 | 3
            "machines": 1, "breaks": [[1, 2]]             | "weight": 1 | 3
            "machines": [{"id": "P", "breaks": [[1, 2]]}] | "weight": 1 | 3
            """)
    void theFormatIsTheLowestThatHoldsTheContent(String shop, String weight, int format) throws IOException {
        String text = "{%s, \"dueDate\": 9, \"jobs\": [{\"id\": \"A\", \"mean\": 1, \"stdDev\": 0, %s}]}";

        assertThat(written(reader(text.formatted(shop, weight)).read())).contains("\"format\": " + format);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[50, 90]]      | [50, 90]          | breaks[0] is 50; write each break as a list of its start and its end
            [[50, 90]]      | "nights"          | breaks is "nights"; use a list such as [[960, 1440]
            [[50, 90]]      | [[]]              | breaks[0] is empty
            [[50, 90]]      | [[50]]            | breaks[0] has only the time 50
            [[50, 90]]      | [[50, 40]]        | breaks[0][1] is 40; that is before the break's start at 50
            [[50, 90]]      | [[50, 90, 95]]    | breaks[0][2] is 95; a break has only its start and its end
            [[7, 8]]        | [[7, "22:00"]]    | machines[0].breaks[0][1] is "22:00"; write the time from the start of the plan
            -5              | "2031-03-02"      | jobs[0].dueDate is "2031-03-02"; write the time from the start of the plan
            -5              | -1e19             | jobs[0].dueDate is -1e19; use a finite number within 1.0E18 of 0
            "weight": 2     | "weight": -1      | jobs[0].weight is -1; use a number from 0 to 1.0E12
            "weight": 2     | "weight": "high"  | jobs[0].weight is "high"; use a number from 0 to 1.0E12
            "format": 3     | "format": 2       | breaks needs format 3
            "format": 3     | "minimise": "risk"| Jobs have due dates of their own ('A', 'B')
            , "dueDate": 80 | ``                | "dueDate" is missing for 'B'; give each job one, or give --due
            """)
    void anErrorNamesThePlaceTheValueAndTheFix(String right, String wrong, String message) throws IOException {
        assertThat(VALID).contains(right);
        Refusals.assertRefused(reader(VALID.replace(right, wrong))::read, "plan.json", message);
    }

    @Test
    void tooManyBreaksAreRefused() throws IOException {
        String text = VALID.replace("[[50, 90]", "[" + "[1, 2], ".repeat(Limits.MAX_BREAKS) + "[50, 90]");

        Refusals.assertRefused(reader(text)::read, "plan.json", "breaks[10000] is past the limit");
    }

    @Test
    void optionsThatRebuildJobsOrMachinesKeepDatesWeightsAndBreaks() throws IOException {
        // A table of setups replaces a machine's initial family, for which the machine is made anew.
        Path setups = Files.writeString(folder.resolve("setups.csv"), "from,to,time\nx,y,3\ny,x,4\n");

        Instance instance =
                reader(VALID).setups(setups).machines(1).unit(ChronoUnit.HOURS).read();

        assertThat(instance.timesOn(0).setup(0, 1)).isEqualTo(3);
        assertThat(instance.timesOn(0).breaks()).containsExactly(new Break(7, 8));
        assertThat(instance.breaks()).containsExactly(new Break(50, 90));
        assertThat(instance.jobs()).isEqualTo(reader(VALID).read().jobs());
    }

    @Test
    void whatCannotChangeTheScheduleIsAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();

        reader(VALID).onWarning(warnings::add).read();
        assertThat(warnings).isEmpty();

        reader(VALID).goal(Goal.MAKESPAN).onWarning(warnings::add).read();
        reader(VALID.replaceAll(", \"dueDate\": -?\\d+", ""))
                .dueDate(9)
                .onWarning(warnings::add)
                .read();
        reader(VALID).dueDate(9).onWarning(warnings::add).read();
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("makespan ignores the jobs' due dates and weights"),
                        second -> assertThat(second).contains("risk ignores the jobs' weights"),
                        third -> assertThat(third).contains("--due is not used"));
    }
}
