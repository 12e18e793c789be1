package dev.ontime.io.table;

import dev.ontime.io.internal.CsvOutput;
import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.sheet.Cell;
import dev.ontime.io.sheet.FullWidth;
import dev.ontime.io.sheet.Header;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.PlanUnit;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a row for each machine: its name, and any of speed, rate, hours, current product and the products that it may run. */
final class MachinesTable {
    private static final String NAMES =
            "(?i).*(machine|(?<!dead|time|base)line|resource|equipment|work ?cent|station|press|maschine|linie|anlage).*";
    private static final List<Role> TRAITS = List.of(
            Role.SPEED,
            Role.RATE,
            Role.PIECE_TIME,
            Role.READY,
            Role.SHIFT_END,
            Role.SHIFT,
            Role.CURRENT,
            Role.PRODUCTS);

    /** Any other column that is not read may well limit a machine, as a status does. */
    private static final Pattern REMARK =
            Pattern.compile(".*(name|description|notes?|comments?|remarks?|location|site|area|model|maker|type|id|no)");

    private final Layout layout;
    private final Sheet sheet;
    private final Hints hints;
    private final PlanUnit plan;
    private final Map<String, Line> rows = new LinkedHashMap<>();
    private final Map<Role, Header> used = new EnumMap<>(Role.class);
    private Optional<Rates> rates = Optional.empty();

    MachinesTable(Sheet written, Hints given, PlanUnit plan) {
        hints = given.presentIn(written);
        this.plan = plan;
        layout = layoutOf(written, hints);
        sheet = layout.sheet();
        Header name = nameColumn(layout).orElseGet(() -> layout.required(Role.MACHINE, "the machines' names"));
        used.put(Role.MACHINE, name);
        Totals totals = new Totals(true);
        List<Header> filled = Stream.concat(
                        Stream.of(name), TRAITS.stream().flatMap(role -> layout.candidates(role).stream()))
                .toList();
        layout.forEachRow(filled, row -> {
            String id = CsvOutput.unguard(sheet.nameIn(row, name.column()));
            if (totals.skips(sheet.nameOfLine(row.number()), id, () -> Double.NaN)) {
                return;
            }
            if (id.isBlank() || rows.put(id, row) != null) {
                throw sheet.error(
                        row,
                        name.column(),
                        (id.isBlank() ? "the name is empty" : "machine '" + Excerpt.of(id) + "' has an earlier row")
                                + "; give each machine one row and its own name. A row for each product and machine belongs in --products.");
            }
            if (rows.size() > Limits.MAX_MACHINES) {
                throw sheet.error(
                        row,
                        name.column(),
                        "this is past the limit of " + Limits.MAX_MACHINES + " machines; split the plan.");
            }
        });
        if (rows.isEmpty()) {
            throw sheet.error("There are no machines below the header; add a row for each.");
        }
        totals.report(sheet::notice, sheet::notice);
    }

    private static Layout layoutOf(Sheet sheet, Hints hints) {
        return Layout.findEitherWay(
                sheet,
                hints,
                Stream.concat(Stream.of(Role.MACHINE), TRAITS.stream()).toArray(Role[]::new));
    }

    /** Beside traits, the first column names the machines whatever it is called, such as "Oven". */
    private static Optional<Header> nameColumn(Layout layout) {
        return layout.candidates(Role.MACHINE).stream()
                .findFirst()
                .or(() -> layout.headers().stream()
                        .findFirst()
                        .filter(first -> TRAITS.stream()
                                .noneMatch(role -> layout.candidates(role).contains(first)))
                        .filter(first -> first.key().matches("id|name")
                                || TRAITS.stream().anyMatch(layout::has)));
    }

    /** How many machines a sheet that nobody named seems to list; 0 if it looks like something else. */
    static long countIn(Sheet sheet, Hints hints) {
        Layout layout = layoutOf(sheet, hints.presentIn(sheet));
        boolean hasTraits = TRAITS.stream().anyMatch(layout::has);
        boolean isCalledSo = sheet.name().matches(NAMES);
        if (!(isCalledSo
                        || (layout.has(Role.MACHINE)
                                && !layout.has(Role.PRODUCT)
                                && (hasTraits || layout.headers().size() == 1)))
                || layout.candidates(Role.ID).stream()
                        .anyMatch(header -> header.key().matches("(job|order|lot|task).*"))) {
            return 0;
        }
        List<String> names = nameColumn(layout).stream()
                .flatMap(layout::sample)
                .map(Cell::text)
                .toList();
        boolean isCount = !hasTraits && names.size() == 1 && names.get(0).matches("\\d+");
        return isCount || (layout.has(Role.PRODUCT) && Set.copyOf(names).size() < names.size()) ? 0 : names.size();
    }

    static boolean isCalledSo(Sheet sheet) {
        return sheet.name().matches(NAMES);
    }

    List<String> ids() {
        return List.copyOf(rows.keySet());
    }

    /**
     * The column of rates, if there is one. A bare "Speed" is one where the jobs have no other way to a time.
     *
     * @param hasQuantity whether the jobs have one
     * @param hasTimes whether the jobs or their products have times or rates
     */
    Optional<TimeColumn> rateColumn(boolean hasQuantity, boolean hasTimes) {
        Optional<Header> rate = layout.optional(Role.RATE);
        Optional<Header> speed = layout.optional(Role.SPEED);
        if (speed.isPresent() && speed.equals(rate)) {
            boolean namesUnit = Rates.isRate(rate.get())
                    || layout.sample(rate.get()).anyMatch(cell -> cell.text().contains("/"));
            boolean isRate = namesUnit || (hasQuantity && !hasTimes && !isPercent(speed.get()));
            rate = rate.filter(any -> isRate);
            speed = speed.filter(any -> !isRate);
        }
        speed.ifPresent(header -> {
            used.put(Role.SPEED, header);
            checkIsFactor(header, hasQuantity);
        });
        Optional<Header> piece = layout.optional(Role.PIECE_TIME);
        if (rate.isPresent() && piece.isPresent()) {
            throw sheet.error("Both " + rate.get() + " and " + piece.get() + " could give the times; leave one out with"
                    + " --column rate=none or --column timePerPiece=none.");
        }
        return rate.map(header -> TimeColumn.of(header, Role.RATE))
                .or(() -> piece.map(header -> TimeColumn.of(header, Role.PIECE_TIME)));
    }

    private boolean isPercent(Header header) {
        return header.text().contains("%")
                || layout.sample(header).anyMatch(cell -> cell.text().endsWith("%"));
    }

    /** Factors lie near 1. Beside quantities small rates do too, so there one machine must be the standard. */
    private void checkIsFactor(Header header, boolean hasQuantity) {
        List<Double> speeds = rows.keySet().stream().map(this::speedOf).toList();
        boolean isDoubtful = hasQuantity && header.key().equals("speed") && !isPercent(header) && !speeds.contains(1.0);
        if (hints.header(Role.SPEED).isEmpty()
                && (isDoubtful || speeds.stream().anyMatch(speed -> speed < 0.1 || speed > 5))) {
            throw sheet.error(
                    header + " could be a factor that divides the jobs' times, such as 1.25 or 125%, or a rate"
                            + " that divides their quantities; say which with --column speed=HEADER or --column rate=HEADER.");
        }
    }

    double speedOf(String machine) {
        Header header = used.get(Role.SPEED);
        Line row = rowOf(machine);
        if (header == null || row.cell(header.column()).isEmpty()) {
            return 1;
        }
        int column = header.column();
        String text = FullWidth.fold(row.text(column));
        Supplier<String> subject = () -> header + " of machine '" + Excerpt.of(machine) + "'";
        double speed = Rates.amount(
                text.endsWith("%") ? Cell.of(text.substring(0, text.length() - 1)) : row.cell(column),
                row,
                column,
                sheet,
                hints.decimals(sheet, at -> at == column),
                subject);
        if (speed == 0) {
            throw sheet.error(row, column, subject.get() + " is 0; leave out a machine that does not run.");
        }
        return text.endsWith("%") || header.text().contains("%") ? speed / 100 : speed;
    }

    /** Makes these rates the source of the jobs' times. */
    void useRates(TimeColumn column, Header quantity) {
        used.put(column.role(), column.header());
        rates = Optional.of(new Rates(layout, column.header(), column.header(), column.role(), hints, plan));
        rates.get().checkAgainst(quantity);
    }

    /** The time of a quantity on each machine, at its rate. */
    Map<String, Double> meansOf(double quantity) {
        Map<String, Double> means = new LinkedHashMap<>();
        rows.forEach((id, row) -> means.put(
                id, rates.orElseThrow().timeFor(quantity, row, () -> "the rate of machine '" + Excerpt.of(id) + "'")));
        return means;
    }

    private Line rowOf(String machine) {
        return Objects.requireNonNull(rows.get(machine));
    }

    /** What each machine is set up for now, where that is given. */
    Map<String, String> currentProducts() {
        Map<String, String> products = new LinkedHashMap<>();
        layout.optional(Role.CURRENT).ifPresent(header -> {
            used.put(Role.CURRENT, header);
            rows.forEach((id, row) -> {
                if (!row.cell(header.column()).isVoid()
                        && !row.text(header.column()).matches("(?i)none|n/a")) {
                    products.put(id, CsvOutput.unguard(sheet.nameIn(row, header.column())));
                }
            });
        });
        return products;
    }

    /** The jobs, each kept to the machines that may run its product. The lists may go by any of these groupings. */
    List<Job> restrict(List<Job> jobs, List<Grouping> groupings) {
        Optional<Header> column = layout.optional(Role.PRODUCTS);
        if (column.isEmpty()) {
            return jobs;
        }
        Header header = column.get();
        used.put(Role.PRODUCTS, header);
        Set<String> known = groupings.stream()
                .flatMap(grouping -> grouping.distinct().stream())
                .map(Labels::fold)
                .collect(Collectors.toSet());
        Map<String, Set<String>> lists = new LinkedHashMap<>();
        rows.forEach((id, row) -> {
            List<String> names = NameLists.in(sheet, row, header.column(), name -> known.contains(Labels.fold(name)));
            if (names.stream()
                    .anyMatch(name -> !known.contains(Labels.fold(name))
                            && name.matches("(?i).*\\*.*|(all|any|not|except)\\b.*|!.*"))) {
                throw sheet.error(
                        row,
                        header.column(),
                        "'" + Excerpt.of(row.text(header.column()))
                                + "' is a rule; list the products by name, or leave the cell empty for all.");
            }
            lists.put(id, names.stream().map(Labels::fold).collect(Collectors.toSet()));
        });
        List<String> unknown = lists.values().stream()
                .flatMap(Set::stream)
                .filter(name -> !known.contains(name))
                .distinct()
                .sorted()
                .toList();
        if (!unknown.isEmpty()) {
            sheet.notice("No job is of " + Excerpt.listed(unknown, 8) + ", under " + header + ".");
        }
        unknown.stream()
                .limit(Labels.MOST_COMPARED)
                .forEach(name -> Labels.mistyped(name, known)
                        .ifPresent(meant -> hints.warn(
                                sheet,
                                "'" + Excerpt.of(name) + "' under " + header + " may mean '" + Excerpt.of(meant)
                                        + "'. If so, spell the two alike, or that machine gets no such job.")));
        // A job's id counts only where no product is listed, since both may be small numbers.
        Set<String> listed = lists.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        Grouping by = Grouping.mostNamedBy(groupings.subList(1, groupings.size()), listed)
                .orElse(groupings.get(0));
        if (groupings.size() == 1 && !listed.isEmpty() && unknown.size() == listed.size()) {
            throw sheet.error(
                    header + " lists products, but the jobs have none; name their column with --column family=HEADER.");
        }
        List<Job> kept = new ArrayList<>();
        for (Job job : jobs) {
            String product = by.labels().get(kept.size());
            String folded = Labels.fold(product);
            List<String> allowed = lists.keySet().stream()
                    .filter(job::mayRunOn)
                    .filter(id -> lists.getOrDefault(id, Set.of()).isEmpty()
                            || lists.getOrDefault(id, Set.of()).contains(folded))
                    .toList();
            if (allowed.isEmpty()) {
                throw sheet.error("No machine may run job '" + Excerpt.of(job.id()) + "'; add '" + Excerpt.of(product)
                        + "' to one of its machines under " + header + ".");
            }
            kept.add(allowed.size() == rows.size() ? job : job.onlyOn(allowed));
        }
        return kept;
    }

    /** The machines with their speeds and hours. Call it once the plan has its unit. */
    List<MachineSpec> specs() {
        WorkingHours hours = new WorkingHours(layout, hints, plan);
        used.putAll(hours.columns());
        return rows.keySet().stream()
                .map(id -> hours.applyTo(MachineSpec.named(id).withSpeed(speedOf(id)), rowOf(id)))
                .toList();
    }

    /** Says how each column was read. */
    void explain() {
        sheet.notice(rows.size()
                + (rows.size() == 1 ? " machine, with " : " machines, with ")
                + used.entrySet().stream()
                        .map(column -> column.getValue() + " as " + column.getKey())
                        .collect(Collectors.joining(", ", "", "."))
                + (used.containsKey(Role.SPEED) ? " The speed is a factor that divides the jobs' times." : ""));
        layout.reportUnread(
                List.copyOf(used.values()),
                header -> !REMARK.matcher(header.key()).matches());
    }
}
