package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan as a workbook, and the names that a plan gives its machines. */
class PlanWorkbookTest {
    @TempDir
    Path folder;

    static String part(Path workbook, String name) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seed 1", "--unit s", "--unit days", "--begins 23:30", "--begins 2031-03-02T23:30"})
    void anyNameComesBackAsItWas(String flags) throws IOException {
        List<String> ids =
                List.of("=1+1", "'=1+1", "007", "7", "1-2", "a\\u0001b", "_x0041_", "A", "<&>\\uffff", "日本😀");
        Path jobs = Files.writeString(
                folder.resolve("jobs.json"),
                ids.stream()
                        .map("{\"id\": \"%s\", \"mean\": 10, \"stdDev\": 1, \"family\": \"job\"}"::formatted)
                        .collect(Collectors.joining(
                                ",",
                                "{\"dueDate\": 55, \"machines\": [{\"id\": \"01\"}, {\"id\": \"@B\"}], \"jobs\": [",
                                "]}")));
        Path plan = folder.resolve("plan.xlsx");

        Outcome solved = Outcome.of("solve", jobs, flags, "--json --out", plan);
        Outcome again = Outcome.of("evaluate", jobs, plan, "--json");

        assertThat(again.err()).doesNotContain("Warning");
        assertThat(again.json().get("machines"))
                .hasSize(2)
                .isEqualTo(solved.json().get("machines"));
        assertThat(part(plan, "worksheets/sheet1")).doesNotContain("<f>").contains("state=\"frozen\"");
    }

    @Test
    void itHoldsTheVerdictTheWarningsAndRealTimes() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "id,mean (h),sd (h),crew\na,12,1,Ann\n");
        Path plan = folder.resolve("plan.xlsx");

        Outcome.of("solve", jobs, "--machines 1 --begins 2031-03-02T18:00 --due 07:00 --out", plan);

        // 2 March 2031 is day 47909 of a spreadsheet's calendar.
        assertThat(part(plan, "worksheets/sheet1")).contains("<v>47909.75</v>", "<v>47910.25</v>");
        assertThat(part(plan, "styles")).contains("yyyy-mm-dd hh:mm");
        assertThat(part(plan, "sharedStrings")).contains("84.13%", "Proven best", "not enforced");
        assertThat(Outcome.of("solve", jobs, "--machines 1 --due 13 --start", plan)
                        .status())
                .isZero();
    }

    @Test
    void machinesGivenAsACountTakeThePlansNames() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "id,mean,sd\na,60,0\nb,90,0\n");
        Path plan = Files.writeString(folder.resolve("plan.csv"), "machine,job\nL2,a\n3,b\n");
        Path saved = folder.resolve("plan.json");

        JsonNode machines = Outcome.of("evaluate", jobs, plan, "--machines 3 --due 100 --json --out", saved)
                .json()
                .get("machines");

        assertThat(machines.findValuesAsText("id")).containsExactly("L2", "3", "4");
        assertThat(machines.get(0).get("mean").asDouble()).isEqualTo(60);
        assertThat(Outcome.of("evaluate", jobs, saved, "--json").json().get("machines"))
                .isEqualTo(machines);
        assertThat(Outcome.of("solve", jobs, "--machines 2 --due 100 --start", plan)
                        .out())
                .contains("L2");
    }

    @Test
    void namesDoNotStandInForMachinesThatDiffer() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.json"), """
                {"dueDate": 9, "machines": 2, "jobs": [{"id": "a", "mean": 5, "stdDev": 1, "machines": ["2"]}]}""");
        Path plan = Files.writeString(folder.resolve("plan.csv"), "machine,job\nL2,a\n");

        assertThat(Outcome.of("evaluate", jobs, plan).err()).contains("'L2' is not in the instance");
    }
}
