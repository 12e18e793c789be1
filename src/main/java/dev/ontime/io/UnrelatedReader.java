package dev.ontime.io;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.io.internal.InputFile;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the text format of Vallada and Ruiz's benchmark for unrelated machines: the sizes, a line to skip, each job's pairs of machine and
 * time, {@code SSD}, and a matrix of setups for each machine. Jobs and machines are named from 0.
 */
final class UnrelatedReader {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** The sizes, any line, and the first job's time on machine 0. */
    private static final Pattern OPENING =
            Pattern.compile("\\s*\\d+[ \\t]+\\d+([ \\t]+\\d+)?[ \\t]*\\R[^\\r\\n]*\\R\\s*0[ \\t]+\\d");

    private static final int OPENING_LENGTH = 1000;

    private final InputFile file;
    private final BufferedReader text;
    private int line;

    private UnrelatedReader(InputFile file, BufferedReader text) {
        this.file = file;
        this.text = text;
    }

    /** No table of jobs opens like this, as it has a header. */
    static boolean recognises(InputFile file) {
        if (file.endsIn("csv", "tsv", "tab", "xlsx", "xlsm", "xls", "json", "yaml", "yml")
                || file.beginsWith('P', 'K')) {
            return false;
        }
        try (Reader text = new BufferedReader(file.text())) {
            char[] opening = new char[OPENING_LENGTH];
            return OPENING.matcher(new String(opening, 0, Math.max(0, text.read(opening))))
                    .lookingAt();
        } catch (IOException e) {
            throw FileProblems.cannotRead(file.path(), e);
        }
    }

    static InstanceParts read(InputFile file) {
        try (BufferedReader text = new BufferedReader(file.text())) {
            return new UnrelatedReader(file, text).read();
        } catch (IOException e) {
            throw FileProblems.cannotRead(file.path(), e);
        }
    }

    private InstanceParts read() throws IOException {
        String[] sizes = next("the numbers of jobs and machines");
        long jobs = number(sizes[0], "the number of jobs");
        long machines = number(sizes[1], "the number of machines");
        if (jobs < 1
                || machines < 1
                || jobs > Limits.MAX_SETUP_ROWS
                || machines > Limits.MAX_MACHINE_TYPES
                || machines * jobs * jobs > Limits.MAX_OWN_SETUPS) {
            throw error("there are " + jobs + " jobs on " + machines + " machines; use at least 1 of each, at most "
                    + Limits.MAX_MACHINE_TYPES + " machines, and at most " + Limits.MAX_OWN_SETUPS + " setups in all.");
        }
        text.readLine();
        line++;
        Instance.Builder builder = Instance.builder();
        for (int job = 0; job < jobs; job++) {
            builder.addJob(Job.withTimes(Integer.toString(job), timesOf(job, (int) machines)));
        }
        expect("SSD");
        List<MachineSpec> named = new ArrayList<>();
        for (int machine = 0; machine < machines; machine++) {
            expect("M" + machine);
            named.add(MachineSpec.named(Integer.toString(machine)).withSetups(setupsOf(machine, (int) jobs)));
        }
        Optional<String[]> rest = nextIfAny();
        if (rest.isPresent()) {
            throw error("'" + Excerpt.of(rest.get()[0])
                    + "' follows the last machine's setups, and would not be enforced; remove the rest of the file.");
        }
        return new InstanceParts(builder, null, named.size(), named, true, Terms.NONE, Optional.empty());
    }

    private Map<String, JobTime> timesOf(int job, int machines) throws IOException {
        String[] words = next(2 * machines, "the machines and times of job " + job);
        Map<String, JobTime> times = new LinkedHashMap<>();
        for (int at = 0; at < words.length; at += 2) {
            long machine = number(words[at], "a machine of job " + job);
            JobTime time = JobTime.withVariance((double) number(words[at + 1], "a time of job " + job), 0);
            if (machine >= machines || times.put(Long.toString(machine), time) != null) {
                throw error("job " + job + " has a time on machine " + machine
                        + "; give one for each machine from 0 to " + (machines - 1) + ".");
            }
        }
        return times;
    }

    private Setups setupsOf(int machine, int jobs) throws IOException {
        double[][] table = new double[jobs][];
        for (int from = 0; from < jobs; from++) {
            String what = "the setups after job " + from + " on machine " + machine;
            table[from] = Arrays.stream(next(jobs, what))
                    .mapToDouble(word -> (double) number(word, "one of " + what))
                    .toArray();
        }
        return Setups.matrix(table);
    }

    private void expect(String heading) throws IOException {
        String found = String.join(" ", next("'" + heading + "'"));
        if (!found.equalsIgnoreCase(heading)) {
            throw error("'" + Excerpt.of(found) + "' stands where '" + heading
                    + "' belongs; check the sizes in the first line.");
        }
    }

    private String[] next(int count, String what) throws IOException {
        String[] words = next(what);
        if (words.length != count) {
            throw error(what + " are " + words.length + " numbers and not " + count
                    + "; check the sizes in the first line.");
        }
        return words;
    }

    private String[] next(String what) throws IOException {
        return nextIfAny().orElseThrow(() -> error("the file ends before " + what + "; get the whole file."));
    }

    private Optional<String[]> nextIfAny() throws IOException {
        for (String content = text.readLine(); content != null; content = text.readLine()) {
            line++;
            if (!content.isBlank()) {
                return Optional.of(SPACE.split(content.strip(), -1));
            }
        }
        return Optional.empty();
    }

    private long number(String word, String what) {
        if (word.length() > 15 || !word.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
            throw error(what + " is '" + Excerpt.of(word) + "'; use a whole number of up to 15 digits.");
        }
        return Long.parseLong(word);
    }

    private InvalidInputException error(String problem) {
        return new InvalidInputException(file.path() + ", line " + line + ": " + problem);
    }
}
