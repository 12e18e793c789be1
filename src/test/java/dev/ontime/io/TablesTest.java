package dev.ontime.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small plan, saved in many ways. In the tables here, / ends a line and ~ is a tab. */
class TablesTest {
    private static final String JOBS = "job,mean,stdDev,family/007,1200,1.5,Crème/B,90,30,red/C,45.5,0,Crème";
    private static final String SETUPS = "from,to,time/Crème,red,10/red,Crème,75";
    private static final String PLAN = "007 1200.0 2.25, B 90.0 900.0, C 45.5 0.0 [10.0, 0.0, 75.0, 75.0, 0.0, 10.0]";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                JOBS,
                "job~mean~stdDev~family/007~1200~1.5~Crème/B~90~30~red/C~45.5~0~Crème",
                "job;mean;stdDev;family/007;1.200;1,5;Crème/B;90;30;red/C;45,5;0;Crème",
                "sep=;/job;mean;stdDev;family/007;1 200,0;1,5;Crème/B;90;30;red/C;45,5;0;Crème",
                "job,mean,stdDev,family/007,\"1,200\",1.5,Crème/B,90,30,red/C,45.5,0,Crème",
                "ORDER NO.,MEAN,STD DEV,PRODUCT/007,1200,1.5,CRÈME/B,90,30,Red/C,45.5,0,crème",
                "Week 12, line 3//,,,/Lot,Note,Mean (min),Variance (min²),Product/007,rush,1200,2.25,Crème//B,,90,900,red/,,,,/C,,45.5,0,Crème/Total,,1335.5,,",
                "job , mean , stdDev , family/ 007 , 1200 , 1.5 , Crème / B , 90 , 30 , red / C , 45.5 , 0 , Crème ",
                "job,mean,stdDev,family/007,20:00,0:01:30,Crème/B,1:30,0:30,red/C,0:45:30,0:00,Crème",
                "job,mean (mm:ss),stdDev (mm:ss),family/007,1200:00,1:30,Crème/B,90:00,30:00,red/C,45:30,0:00,Crème",
                "job,mean_minutes,sd [s],family/007,1200,90,Crème/B,90,1800,red/C,45.5,0,Crème",
                "job,duration,sigma,family/007,1200 min,90 s,Crème/B,1.5 h,30 min,red/C,45.5 min,0,Crème",
                "job,min,most likely,max,family/007,1195.5,1200,1204.5,Crème/B,10,85,190,red/C,45.5,45.5,45.5,Crème",
                "job,Time (min),Time (likely),Time (max),family/007,1195.5,1200,1204.5,Crème/B,10,85,190,red/C,45.5,45.5,45.5,Crème",
                "job,mean,stdDev,family,product/007,1200,1.5,x,Crème/B,90,30,x,red/C,45.5,0,x,Crème"
            })
    void everyWayToSaveJobsGivesThePlan(String jobs) throws IOException {
        assertThat(describe(reader(jobs, SETUPS).read())).isEqualTo(PLAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Crème,red,10/red,Crème,75",
                "To Product;Minutes;From Product/RED;10;crème/Crème;75;red/red;10;Crème/blue;5;red",
                ",red,Crème/Crème,10,-/red,,75",
                "Changeovers//Product,blue,Crème,red/Code,11,12,13/,,,/red,1,75,0/blue,0,1,1/Crème,1,0,10",
                "to \\ from,Crème,red/Crème,0,75/red,10,0",
                "Crème,red/Crème,0,10/red,75,0",
                "Code,Name,Crème,red/1,Crème,0,0:10/2,red,1:15,0",
                ",C,B,7/7,0,10,x/B,75,x,75/C,x,10,0",
                "from,to,setup/007,B,10/007,C,0/B,007,75/B,C,75/C,007,0/C,B,10",
                "0,10,0/75,0,75/0,10,0",
                "Setups/-;10,0;0/75;-;75/0;10;",
                "0  10 0/75 0 75/0  10 0"
            })
    void everyWayToSaveSetupsGivesThePlan(String setups) throws IOException {
        assertThat(describe(reader(JOBS, setups).read())).isEqualTo(PLAN);
    }

    @Test
    void everyEncodingAndLineEndGivesThePlan() throws IOException {
        // The setups stay UTF-8, so a misread accent would leave a family without its row.
        InstanceReader reader = reader(JOBS, SETUPS);
        for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE, Charset.forName("windows-1252"))) {
            for (String end : List.of("\r\n", "\r")) {
                Files.writeString(
                        folder.resolve("jobs.csv"),
                        (charset == UTF_8 ? "\uFEFF" : "") + JOBS.replace("/", end),
                        charset);
                assertThat(describe(reader.read())).as(charset.name()).isEqualTo(PLAN);
            }
        }
    }

    @Test
    void numericNamesAreLabelsOnlyWhereTheyCannotBeTimes() throws IOException {
        // With three jobs in two families, both tables are 3 by 3 and all numbers.
        String jobs = JOBS.replace("Crème", "10").replace("red", "75");

        assertThat(describe(reader(jobs, ",10,75/10,0,10/75,75,0").read())).isEqualTo(PLAN);
        assertThat(describe(reader(jobs, "0,10,75/10,0,10/75,75,0").read()))
                .endsWith("[10.0, 75.0, 10.0, 10.0, 75.0, 75.0]");
    }

    @Test
    void differingUnitsAreConvertedToThatOfTheMeans() throws IOException {
        // 8:30 is 8.5 hours, and 90 minutes are 1.5.
        Instance instance = reader(
                        "job,Mean (h),SD (min),family/A,2,30,x/B,1,6,y", "Changeovers in minutes/,x,y/x,0,90/y,30,0")
                .dueIn(Duration.ofMinutes(510))
                .read();

        assertThat(List.of(instance.job(0).stdDev(), instance.setup(0, 1), instance.dueDate()))
                .containsExactly(0.5, 1.5, 8.5);
        assertThat(notices).anyMatch(notice -> notice.contains("setups in minutes are converted to hours"));
    }

    @Test
    void optionsNameColumnsAndFillGapsAndNoticesSayWhatWasDone() throws IOException {
        Instance instance = reader("Ref,Takt,Paint,Note/A,5,x,/B,6,y,", "from,to,time/x,y,3/z,y,1")
                .column("id", "ref")
                .column("mean", "Takt")
                .column("stdDev", "none")
                .column("family", "Paint")
                .defaultSetup(9)
                .read();

        assertThat(describe(instance)).isEqualTo("A 5.0 0.0, B 6.0 0.0 [3.0, 9.0]");
        assertThat(String.join("\n", notices))
                .contains(
                        "'Ref' as id, 'Takt' as mean, 'Paint' as family",
                        "Not used: 'Note'",
                        "get the default: 1",
                        "no job has them: 'z'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "job,mean/A,1||no column for the spread among 'job', 'mean'",
                "job,mean,sd/A,1,||line 2, column C: 'sd' of job 'A' is empty",
                "job,mean,sd//A,x,1||line 3, column B: 'mean' of job 'A' is 'x'",
                "job,mean,sd/A,-1,1||use a time of 0 or more",
                "job,mean,sd/A,1,5,0,3||past the header's last column",
                "job;mean;sd/A;1.200;3||'1.200' is ambiguous",
                "job,mean,Mean,sd/A,1,2,1||both 'mean' and 'Mean'",
                "job,mean,sd/A,1,1/A,2,1||'A' is also in row 2",
                "job,mean,sd/,1,1||the id is empty",
                "job,mean,sd/\"A,1,1||line 2: a quote is opened",
                "job,min,likely,max/A,3,2,4||put them in rising order",
                "job,min,max/A,3,4||no column for the likely times",
                "job,mean,sd (h),family/A,1,1,x/B,1,1,y|from,to,minutes/x,y,1/y,x,1|have no unit",
                "|from,to,time/Crème,red,10|lacks the setup from 'red' to 'Crème'",
                "|,red,Crème/Crème,-,0/red,0,75|lacks the setup from 'Crème' to 'red'",
                "|from,to,time/Crème,red,10/red,Crème,75/red,crème,70|line 4, column C: the setup from 'red' to 'Crème' is 70.0 here, but 75.0",
                "|0,1/1,0|2 rows for 3 jobs",
                "|,x,y/x,0,1/y,1,0|names no job by id ('007', 'B' and 1 more) or 'family'",
                "job,mean,sd,family/A,1,1,red/B,1,1,/C,1,1,Crème||Job 'B' has no family"
            })
    void whatCannotBeReadIsRefusedWithItsPlace(String jobs, String setups, String message) throws IOException {
        InstanceReader reader = reader(jobs == null ? JOBS : jobs, setups == null ? SETUPS : setups);

        assertThatThrownBy(reader::read)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private InstanceReader reader(String jobs, String setups) throws IOException {
        return InstanceReader.of(save("jobs.csv", jobs))
                .setups(save("setups.csv", setups))
                .machines(2)
                .dueDate(10)
                .onNotice(notices::add);
    }

    private Path save(String name, String table) throws IOException {
        return Files.writeString(folder.resolve(name), table.replace('/', '\n').replace('~', '\t'));
    }

    static String describe(Instance instance) {
        int jobs = instance.jobCount();
        return instance.jobs().stream()
                        .map(job -> job.id() + " " + job.mean() + " " + job.variance())
                        .collect(Collectors.joining(", "))
                + " "
                + IntStream.range(0, jobs * jobs)
                        .filter(pair -> pair / jobs != pair % jobs)
                        .mapToObj(pair -> instance.setup(pair / jobs, pair % jobs))
                        .toList();
    }
}
