package dev.ontime.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Every run that a folder of results should hold.
 *
 * @param memory the cap on each run, in megabytes
 * @param warmUp in seconds
 * @param serviceLevel that of its quotes; 0 if it solves
 * @param optima the least value of each instance for which the suite gives it
 * @param known the same for values that some schedule is known to reach
 */
public record RunPlan(
        String suite,
        Criterion minimises,
        int memory,
        double warmUp,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) double serviceLevel,
        List<InstanceInfo> instances,
        List<SolverInfo> solvers,
        Map<String, Double> optima,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> known,
        List<RunKey> runs) {

    /** What a later plan takes away or alters, so that runs made under this one would not belong with it. */
    public Optional<String> changeIn(RunPlan later) {
        if (memory != later.memory || warmUp != later.warmUp || serviceLevel != later.serviceLevel) {
            return Optional.of("its memory, warmUp or quote is another");
        }
        if (!minimises.equals(later.minimises)) {
            return Optional.of("it minimises the " + later.minimises + ", and not the " + minimises);
        }
        return firstLost(instances, later.instances)
                .map(instance -> "the instance " + instance.name() + " is changed or gone")
                .or(() -> firstLost(solversWithAnyFiles(), later.solversWithAnyFiles())
                        .map(solver -> "the solver " + solver.name() + " is changed or gone"))
                .or(() -> firstLost(runs, later.runs).map(run -> "the run of " + run + " is gone"));
    }

    private List<SolverInfo> solversWithAnyFiles() {
        return solvers.stream().map(SolverInfo::withAnyFiles).toList();
    }

    private static <T> Optional<T> firstLost(List<T> before, List<T> after) {
        Set<T> kept = new HashSet<>(after);
        return before.stream().filter(item -> !kept.contains(item)).findFirst();
    }
}
