package dev.ontime.io.table;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.sheet.Header;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.PlanUnit;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.io.sheet.Times;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The column of a table of jobs with a setup that comes before each job, whichever job it follows. */
public final class OwnSetups {
    /** They become a matrix of jobs by jobs. */
    static final int MAX_JOBS = 2_000;

    private final Header header;
    private final Times reader;
    private final List<Double> times = new ArrayList<>();

    private OwnSetups(Layout layout, Header header, Hints hints, PlanUnit plan) {
        this.header = header;
        Sheet sheet = layout.sheet();
        reader = new Times(
                sheet,
                hints.decimals(sheet, column -> column == header.column()),
                plan,
                Optional.of(header),
                Optional.empty(),
                "times under " + header);
    }

    /** The column, if the user names one, or if one holds times that the jobs' own do not say that they include. */
    static Optional<OwnSetups> in(Layout layout, List<Header> timeColumns, Hints hints, PlanUnit plan) {
        boolean isNamed = hints.header(Role.OWN_SETUP).isPresent();
        boolean isIncluded = timeColumns.stream().anyMatch(time -> time.key().matches(".*(total|incl|gesamt|setup).*"));
        return layout.candidates(Role.OWN_SETUP).stream()
                .findFirst()
                .filter(header ->
                        isNamed || (!isIncluded && layout.sample(header).anyMatch(Times::isTime)))
                .map(header -> new OwnSetups(layout, header, hints, plan));
    }

    Header header() {
        return header;
    }

    /** Reads the setups from each job's row. */
    void read(List<Line> rows, List<Job> jobs) {
        for (Line row : rows) {
            Job job = jobs.get(times.size());
            times.add(
                    row.cell(header.column()).isVoid()
                            ? 0
                            : reader.time(
                                    row, header.column(), () -> header + " of job '" + Excerpt.of(job.id()) + "'"));
        }
    }

    /** The instance with each job's own setup added to every step that leads to it. */
    public Instance addTo(Instance instance) {
        if (times.stream().allMatch(time -> time == 0)) {
            return instance;
        }
        IdentityHashMap<Setups, Setups> sums = new IdentityHashMap<>();
        Function<Setups, Setups> sum = table -> sums.computeIfAbsent(table, any -> {
            if ((sums.size() + 1L) * times.size() * times.size() > Limits.MAX_OWN_SETUPS) {
                throw new InvalidInputException("With " + header + ", the machines' tables would have more than "
                        + Limits.MAX_OWN_SETUPS + " setups; give --column jobSetup=none, or split the plan.");
            }
            return plus(table, instance.jobs());
        });
        Instance.Builder builder = instance.toBuilder()
                .setups(sum.apply(instance.setups()))
                .initialSetups(plus(job -> instance.defaultInitialSetups()[job]));
        if (instance.hasNamedMachines()) {
            builder.machines(IntStream.range(0, instance.machines())
                    .mapToObj(index -> plus(instance.machine(index), instance.timesOn(index), sum))
                    .toList());
        }
        return builder.build();
    }

    /** A matrix has no row for an initial family, so a machine is made anew with the first setups that it led to. */
    private MachineSpec plus(MachineSpec given, MachineTimes on, Function<Setups, Setups> sum) {
        MachineSpec machine = MachineCopies.withoutInitialState(given);
        if (given.initialFamily().isPresent() || given.initialSetups().isPresent()) {
            machine = machine.withInitialSetups(plus(on::initialSetup));
        }
        return given.setups().map(sum).map(machine::withSetups).orElse(machine);
    }

    private Setups plus(Setups table, List<Job> jobs) {
        int[] rows = IntStream.range(0, jobs.size())
                .map(job -> switch (table.kind()) {
                    case NONE -> 0;
                    case MATRIX -> job;
                    case FAMILY ->
                        table.families().indexOf(jobs.get(job).family().orElse(""));
                })
                .toArray();
        double[][] matrix = new double[rows.length][];
        // A table lacks a pair only where one of the jobs may not run on its machines.
        Arrays.setAll(
                matrix,
                from -> plus(to -> {
                    double time = rows[from] < 0 || rows[to] < 0 ? Double.NaN : table.between(rows[from], rows[to]);
                    return Double.isNaN(time) ? Setups.FORBIDDEN : time;
                }));
        return Setups.matrix(matrix);
    }

    private double[] plus(IntToDoubleFunction setupBefore) {
        return IntStream.range(0, times.size())
                .mapToDouble(job -> setupBefore.applyAsDouble(job) + times.get(job))
                .toArray();
    }
}
