package dev.ontime.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The fixed times between consecutive jobs: none, a matrix by job, or a table by family. They need be neither
 * symmetric nor bound by the triangle inequality.
 *
 * <p>All three are a square table in which each job has a row, see {@link Instance#setupRow}. Jobs of one family share
 * theirs, so families never cost a table of jobs by jobs.
 */
public final class Setups {
    /** How the setups were given. */
    public enum Kind {
        /** Every setup is 0. */
        NONE,
        /** A row and a column for each job. */
        MATRIX,
        /** A row and a column for each family. */
        FAMILY
    }

    private static final Setups NONE = new Setups(Kind.NONE, List.of(), new double[][] {{0}});

    private final Kind kind;
    private final List<String> families;
    private final double[][] times;

    private Setups(Kind kind, List<String> families, double[][] times) {
        this.kind = kind;
        this.families = families;
        this.times = times;
    }

    /** No setups between jobs. */
    public static Setups none() {
        return NONE;
    }

    /** Setups by job, in the instance's job order: row = from, column = to. The diagonal is ignored. */
    public static Setups matrix(double[][] times) {
        double[][] table = squareCopy(times, "setups");
        for (int from = 0; from < table.length; from++) {
            table[from][from] = 0;
            for (int to = 0; to < table.length; to++) {
                if (!Checks.isTime(table[from][to])) {
                    String place = "The setup in row " + (from + 1) + ", column " + (to + 1);
                    Checks.time(table[from][to], () -> place);
                }
            }
        }
        return new Setups(Kind.MATRIX, List.of(), table);
    }

    /**
     * Setups by family: row = from, column = to, both in the order of {@code families}. NaN stands for a time that is
     * not given. That is 0 within a family, and an error between two families that both have jobs.
     */
    public static Setups byFamily(List<String> families, double[][] times) {
        if (Set.copyOf(families).size() != families.size() || families.size() != times.length) {
            throw new InvalidInputException("The family setups have " + times.length + " rows for "
                    + Set.copyOf(families).size() + " different families; name each row's family once.");
        }
        double[][] table = squareCopy(times, "family setups");
        for (int from = 0; from < table.length; from++) {
            if (Double.isNaN(table[from][from])) {
                table[from][from] = 0;
            }
            for (int to = 0; to < table.length; to++) {
                if (!Double.isNaN(table[from][to]) && !Checks.isTime(table[from][to])) {
                    String place = familyPair(families.get(from), families.get(to));
                    Checks.time(table[from][to], () -> place);
                }
            }
        }
        return new Setups(Kind.FAMILY, List.copyOf(families), table);
    }

    /** Setups by family, as from → to → time. The time within a family is 0 unless given. */
    public static Setups byFamily(Map<String, ? extends Map<String, ? extends Number>> times) {
        Set<String> names = new LinkedHashSet<>(times.keySet());
        times.values().forEach(row -> names.addAll(row.keySet()));
        checkRows(names.size(), "family setups");
        List<String> families = List.copyOf(names);
        double[][] table = new double[families.size()][families.size()];
        for (int from = 0; from < table.length; from++) {
            Arrays.fill(table[from], Double.NaN);
            Map<String, ? extends Number> row = times.get(families.get(from));
            for (int to = 0; row != null && to < table.length; to++) {
                Number time = row.get(families.get(to));
                if (time != null) {
                    String place = familyPair(families.get(from), families.get(to));
                    table[from][to] = Checks.time(time.doubleValue(), () -> place);
                }
            }
        }
        return byFamily(families, table);
    }

    /** How the setups were given. */
    public Kind kind() {
        return kind;
    }

    /** The family of each row; empty unless the kind is {@link Kind#FAMILY}. */
    public List<String> families() {
        return families;
    }

    /** The number of rows, and of columns. */
    public int rows() {
        return times.length;
    }

    /** The time from one row to another; NaN for a pair of families that was not given. */
    public double between(int fromRow, int toRow) {
        return times[fromRow][toRow];
    }

    /** Each job's row. Fails unless every pair of these jobs has a time. */
    int[] rowsOf(List<Job> jobs) {
        int[] rows = new int[jobs.size()];
        if (kind == Kind.MATRIX) {
            if (times.length != jobs.size()) {
                throw new InvalidInputException("The setups have " + times.length + " rows for " + jobs.size()
                        + " jobs; give one row and one column for each job.");
            }
            Arrays.setAll(rows, job -> job);
        } else if (kind == Kind.FAMILY) {
            Map<String, Integer> rowOfFamily = new HashMap<>();
            families.forEach(family -> rowOfFamily.put(family, rowOfFamily.size()));
            Arrays.setAll(rows, job -> rowOf(jobs.get(job), rowOfFamily));
            checkPairsAreGiven(Arrays.stream(rows).distinct().toArray());
        }
        return rows;
    }

    private static int rowOf(Job job, Map<String, Integer> rowOfFamily) {
        String family = job.family()
                .orElseThrow(() -> new InvalidInputException(
                        "Job '" + job.id() + "' has no family, but the setups are by family; give it one."));
        Integer row = rowOfFamily.get(family);
        if (row == null) {
            throw new InvalidInputException("The family '" + family + "' of job '" + job.id()
                    + "' is not in the family setups; check its spelling, or add its times.");
        }
        return row;
    }

    private void checkPairsAreGiven(int[] usedRows) {
        for (int from : usedRows) {
            for (int to : usedRows) {
                if (Double.isNaN(times[from][to])) {
                    throw new InvalidInputException(familyPair(families.get(from), families.get(to))
                            + " is missing; add it, as 0 if there is none.");
                }
            }
        }
    }

    private static String familyPair(String from, String to) {
        return "The setup from family '" + from + "' to family '" + to + "'";
    }

    private static double[][] squareCopy(double[][] times, String what) {
        checkRows(times.length, what);
        double[][] copy = new double[times.length][];
        for (int row = 0; row < times.length; row++) {
            if (times[row].length != times.length) {
                throw new InvalidInputException("Row " + (row + 1) + " of the " + what + " has " + times[row].length
                        + " entries, but there are " + times.length + " rows; make the table square.");
            }
            copy[row] = times[row].clone();
        }
        return copy;
    }

    private static void checkRows(int rows, String what) {
        if (rows > Limits.MAX_SETUP_ROWS) {
            throw new InvalidInputException("The " + what + " have " + rows + " rows and the limit is "
                    + Limits.MAX_SETUP_ROWS + "; group the jobs into fewer families.");
        }
    }
}
