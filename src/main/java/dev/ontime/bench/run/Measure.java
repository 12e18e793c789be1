package dev.ontime.bench.run;

import dev.ontime.analysis.Quote;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Moment;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks a solver one question, and puts its answer in the form in which a run is saved. */
final class Measure {
    private Measure() {}

    /** A quote for a service level, or a solve if that is 0. */
    static Measurement of(Instance instance, double serviceLevel, Settings settings) {
        return serviceLevel > 0 ? quote(instance, serviceLevel, settings) : solve(instance, settings);
    }

    private static Measurement solve(Instance instance, Settings settings) {
        Trace trace = new Trace();
        CpuClock cpu = new CpuClock();
        Result result = Solvers.solve(
                instance,
                settings.toBuilder()
                        .onProgress(progress -> trace.add(new Moment(
                                progress.seconds(),
                                progress.best().map(Evaluation::objective).orElse(Double.POSITIVE_INFINITY),
                                progress.objectiveBound().orElse(0))))
                        .build());
        return new Measurement(
                result.infeasible() ? Measurement.INFEASIBLE : result.status().name(),
                result.stoppedBy().name(),
                result.objective(),
                result.objectiveBound().orElse(0),
                result.seconds(),
                result.secondsToBest(),
                cpu.seconds(),
                peakMegabytes(),
                asDoubles(result.statistics()),
                methodsOf(result.methods()),
                trace.moments(),
                machinesOf(result.best()));
    }

    /** Its status is about the date alone. A schedule that does not reach the level counts as none. */
    private static Measurement quote(Instance instance, double serviceLevel, Settings settings) {
        CpuClock cpu = new CpuClock();
        Quote quote = Quote.earliestDueDate(instance, serviceLevel, settings);
        Trace trace = new Trace();
        quote.steps().forEach(step -> trace.add(new Moment(step.seconds(), step.dueDate(), step.dueDateBound())));
        double date = quote.reached() ? quote.instance().dueDate() : Double.POSITIVE_INFINITY;
        String status = quote.reached()
                ? (quote.proven() ? Status.OPTIMAL : Status.FEASIBLE).name()
                : quote.proven() ? Measurement.INFEASIBLE : Status.UNKNOWN.name();
        return new Measurement(
                status,
                quote.stoppedBy().name(),
                date,
                quote.dueDateBound().orElse(0),
                quote.seconds(),
                quote.steps().stream()
                        .filter(step -> step.dueDate() <= date)
                        .mapToDouble(Quote.Step::seconds)
                        .findFirst()
                        .orElse(quote.seconds()),
                cpu.seconds(),
                peakMegabytes(),
                asDoubles(quote.statistics()),
                methodsOf(quote.methods()),
                trace.moments(),
                machinesOf(quote.best().filter(any -> quote.reached())));
    }

    private static int peakMegabytes() {
        return SystemFiles.peakMegabytes(ProcessHandle.current().pid()).orElse(0);
    }

    private static Map<String, Double> asDoubles(Map<String, Number> statistics) {
        Map<String, Double> doubles = new LinkedHashMap<>();
        statistics.forEach((name, value) -> doubles.put(name, value.doubleValue()));
        return doubles;
    }

    private static List<Measurement.Method> methodsOf(List<MethodSummary> methods) {
        return methods.stream()
                .map(method -> new Measurement.Method(method.name(), method.seconds(), method.work()))
                .toList();
    }

    private static List<Measurement.Machine> machinesOf(Optional<Evaluation> schedule) {
        return schedule.stream()
                .flatMap(best -> best.machines().stream()
                        .map(machine -> new Measurement.Machine(
                                best.instance().hasNamedMachines()
                                        ? machine.machine().id()
                                        : "",
                                machine.jobs().stream().map(Job::id).toList())))
                .toList();
    }
}
