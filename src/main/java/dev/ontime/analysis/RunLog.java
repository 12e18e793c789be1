package dev.ontime.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A log of past durations. Each row holds a job's number and one duration. The rows are sorted by run, such as a day or
 * a build, and rows that belong to no run come last.
 */
final class RunLog {
    private final int[] job;
    private final double[] time;
    /** The first row of each run, followed by the index just past the last run's rows. */
    private final int[] starts;

    private final int rows;
    private final int jobs;

    private RunLog(int[] job, double[] time, int[] starts, int rows, int jobs) {
        this.job = job;
        this.time = time;
        this.starts = starts;
        this.rows = rows;
        this.jobs = jobs;
    }

    int rows() {
        return rows;
    }

    int jobs() {
        return jobs;
    }

    int runs() {
        return starts.length - 1;
    }

    /** The first row of a run. Its rows end just before {@code start(run + 1)}. */
    int start(int run) {
        return starts[run];
    }

    int job(int row) {
        return job[row];
    }

    double time(int row) {
        return time[row];
    }

    /**
     * The runs from {@code from} (inclusive) to {@code to} (exclusive). Jobs are renumbered, so that those absent from
     * the slice take no time or memory later.
     */
    RunLog slice(int from, int to) {
        int[] numberPlusOne = new int[jobs];
        int[] renumbered = Arrays.copyOfRange(job, starts[from], starts[to]);
        int present = 0;
        for (int row = 0; row < renumbered.length; row++) {
            if (numberPlusOne[renumbered[row]] == 0) {
                numberPlusOne[renumbered[row]] = ++present;
            }
            renumbered[row] = numberPlusOne[renumbered[row]] - 1;
        }
        return new RunLog(
                renumbered,
                Arrays.copyOfRange(time, starts[from], starts[to]),
                Arrays.stream(starts, from, to + 1)
                        .map(row -> row - starts[from])
                        .toArray(),
                renumbered.length,
                present);
    }

    /** The log without its last run. Jobs keep their numbers, so some of them may have no rows. */
    RunLog withoutLastRun() {
        return new RunLog(job, time, Arrays.copyOf(starts, runs()), starts[runs() - 1], jobs);
    }

    /** Collects rows in any order, at 16 bytes each. */
    static final class Rows {
        private static final int NO_RUN = -1;
        private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,18})");
        private static final Pattern ISO_DATE = Pattern.compile("\\d{4}([-/.])\\d\\d\\1\\d\\d([T ]\\d\\d.*)?");

        /** The number of each run of the current log, by name. */
        private final Map<String, Integer> runNumbers = new LinkedHashMap<>();

        /** The numbers of the runs of all previous logs, in chronological order. */
        private final List<Integer> earlierRuns = new ArrayList<>();

        private int[] run = new int[64];
        private int[] job = new int[64];
        private double[] time = new double[64];
        private int size;

        void add(@Nullable String runName, int jobNumber, double duration) {
            if (size == time.length) {
                run = Arrays.copyOf(run, 2 * size);
                job = Arrays.copyOf(job, 2 * size);
                time = Arrays.copyOf(time, 2 * size);
            }
            run[size] = runName == null
                    ? NO_RUN
                    : runNumbers.computeIfAbsent(runName, any -> earlierRuns.size() + runNumbers.size());
            job[size] = jobNumber;
            time[size++] = duration;
        }

        void nextLog() {
            earlierRuns.addAll(inOrderOfTime());
            runNumbers.clear();
        }

        /**
         * The current log's runs in chronological order. Exports often list the newest run first, so runs are sorted if
         * their names are all ISO dates, or all numbers with a common prefix. Other names, such as 3/4/26, have no
         * unambiguous order and stay as they were added.
         */
        private List<Integer> inOrderOfTime() {
            List<String> names = new ArrayList<>(runNumbers.keySet());
            if (names.stream().allMatch(name -> ISO_DATE.matcher(name).matches())) {
                Collections.sort(names);
            } else if (!names.isEmpty()) {
                Matcher first = NUMBERED.matcher(names.get(0));
                String prefix = first.matches() ? first.group(1) : "";
                Pattern samePrefix = Pattern.compile(Pattern.quote(prefix) + "\\d{1,18}");
                if (names.stream().allMatch(name -> samePrefix.matcher(name).matches())) {
                    names.sort(
                            Comparator.comparingLong(name -> Long.parseLong(name, prefix.length(), name.length(), 10)));
                }
            }
            return names.stream()
                    .map(name -> Objects.requireNonNull(runNumbers.get(name)))
                    .toList();
        }

        /**
         * The rows in the order in which they were added, without runs. Sums over them are therefore rounded in the
         * same way whether or not the log has runs.
         */
        RunLog asAdded(int jobs) {
            return new RunLog(job, time, new int[1], size, jobs);
        }

        RunLog sorted(int jobs) {
            List<Integer> order = new ArrayList<>(earlierRuns);
            order.addAll(inOrderOfTime());
            int runs = order.size();
            int[] sortedIndex = new int[runs];
            for (int index = 0; index < runs; index++) {
                sortedIndex[order.get(index)] = index;
            }
            int[] starts = new int[runs + 1];
            for (int row = 0; row < size; row++) {
                if (run[row] != NO_RUN) {
                    starts[sortedIndex[run[row]] + 1]++;
                }
            }
            for (int index = 0; index < runs; index++) {
                starts[index + 1] += starts[index];
            }
            int[] next = starts.clone();
            int[] sortedJob = new int[size];
            double[] sortedTime = new double[size];
            for (int row = 0; row < size; row++) {
                int to = next[run[row] == NO_RUN ? runs : sortedIndex[run[row]]]++;
                sortedJob[to] = job[row];
                sortedTime[to] = time[row];
            }
            return new RunLog(sortedJob, sortedTime, starts, size, jobs);
        }
    }
}
