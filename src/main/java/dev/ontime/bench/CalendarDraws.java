package dev.ontime.bench;

import dev.ontime.model.Break;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@link Trait}s that give the machines working hours. */
final class CalendarDraws {
    /** Two shifts of eight hours, in minutes. */
    private static final double TWO_SHIFTS = 960;

    /** The share of a week that processing takes. Changeovers take the rest, or more. */
    private static final double UTILISATION = 0.85;

    private static final double[] SPEEDS = {0.75, 1, 1, 1.25};
    private static final int DAYS_OF_PROCESSING = 4;

    private CalendarDraws() {}

    /** The last machine has a stop for sure, so that the calendars always differ. */
    static void breaks(Draft draft, Draw draw) {
        if (draft.day == 0) {
            draft.day = Math.max(1, Math.ceil(draft.evenLoad() / DAYS_OF_PROCESSING));
        }
        int last = draft.machines.size() - 1;
        for (int machine = 0; machine <= last; machine++) {
            if (draw.happens(1.0 / 3) || machine == last) {
                double from = draft.machines.get(machine).readyTime() + draw.uniform(0.2, 1.5) * draft.day;
                draft.stops.putIfAbsent(machine, new Break(from, from + draw.uniform(0.2, 0.6) * draft.day));
            }
        }
    }

    static void week(Draft draft, Draw draw) {
        MachineDraws.checkJobTimes(draft);
        ShapeDraws.plant(draft, draw);
        MachineDraws.startStates(draft, draw);
        draft.machines.replaceAll(line -> line.withSpeed(SPEEDS[draw.uniformWhole(0, SPEEDS.length - 1)]));
        draft.day = TWO_SHIFTS;
        double maintenance = TWO_SHIFTS * draw.uniformWhole(1, 3);
        draft.stops.put(draw.uniformWhole(0, draft.machines.size() - 1), new Break(maintenance, maintenance + 240));

        double capacity = Calendar.DAYS_IN_WEEK
                * TWO_SHIFTS
                * draft.machines.stream()
                        .mapToDouble(MachineSpec::speed)
                        .average()
                        .orElseThrow();
        double scale = UTILISATION * capacity / draft.evenLoad();
        Map<String, List<String>> linesOf = linesOfProducts(draft, draw);
        List<Job> orders = draft.jobs.stream()
                .map(job -> {
                    String product = job.family().orElseThrow();
                    double minutes = Math.max(1, Math.rint(scale * job.mean()));
                    Job order = Job.withStdDev(job.id(), minutes, Draw.round(minutes * job.stdDev() / job.mean()))
                            .inFamily(product);
                    List<String> lines = linesOf.get(product);
                    return lines == null ? order : order.onlyOn(lines);
                })
                .toList();
        draft.reshape(orders, draft.setups);
    }

    /** The two most common products run on every line, so that no line has to carry most of the week. */
    private static Map<String, List<String>> linesOfProducts(Draft draft, Draw draw) {
        Map<String, List<String>> linesOf = new HashMap<>();
        List<String> products = draft.setups.families();
        for (String product : products.subList(2, products.size())) {
            if (draw.happens(0.5)) {
                linesOf.put(product, MachineDraws.someMachines(draft, draw));
            }
        }
        return linesOf;
    }
}
