package dev.ontime.engine.bounds;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import java.util.Arrays;
import java.util.List;

/**
 * Evaluates the {@link FluidBound} for one choice of envelopes, one for each machine type. That class explains why the
 * sum is a lower bound.
 */
final class FluidCharges {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final int[] families;
    private final List<PlaneEnvelope> envelopes;

    /** For each job, its least charge on any type when it follows another job. */
    private final double[] charges;

    /** For each family, the least increase in the charge of one of its jobs when that job follows another family. */
    private final double[] surcharges;

    private double sum;
    /** The sum of the absolute values of the terms, on which the rounding error of their sum depends. */
    private double magnitude;

    /** The array {@code families} gives each job's family, numbered from 0. It is empty if families are not used. */
    FluidCharges(Problem problem, int[] families, List<PlaneEnvelope> envelopes) {
        this.problem = problem;
        this.families = families;
        this.envelopes = envelopes;
        charges = new double[problem.jobs()];
        surcharges = new double[Arrays.stream(families).max().orElse(-1) + 1];
        Arrays.fill(charges, NONE);
        Arrays.fill(surcharges, NONE);
    }

    double bound() {
        for (MachineType type : problem.types()) {
            add(type.count() * envelopes.get(type.index()).constant());
            Arrays.setAll(charges, job -> Math.min(charges[job], charge(type, job, type.leastLoadAfterJob(job))));
        }
        problem.types().forEach(this::findSurcharges);
        // A family that may not follow any other has to start a machine, so it has no surcharge.
        Arrays.setAll(surcharges, family -> surcharges[family] < NONE ? surcharges[family] : 0);
        Arrays.stream(charges).forEach(this::add);
        Arrays.stream(surcharges).forEach(this::add);
        problem.types().forEach(this::creditFirstJobs);
        return sum - ErrorBudget.LONG_SUM * magnitude;
    }

    private void add(double term) {
        sum += term;
        magnitude += Math.abs(term);
    }

    private double charge(MachineType type, int job, double load) {
        return load < NONE
                ? envelopes
                        .get(type.index())
                        .charge(load - type.mean(job), type.mean(job), type.variance(job), type.third(job))
                : NONE;
    }

    private void findSurcharges(MachineType type) {
        double[] entries = families.length > 0 ? type.cheapestEntries() : new double[0];
        for (int job = 0; job < families.length; job++) {
            if (type.allows(job)) {
                double entering =
                        charge(type, job, type.mean(job) + entries[type.times().setupRow(job)]);
                surcharges[families[job]] = Math.min(surcharges[families[job]], Math.max(0, entering - charges[job]));
            }
        }
    }

    /**
     * Subtracts the most that a type's machines could save on their first jobs. Each machine has at most one first job,
     * so the greatest savings are taken, one for each machine. A family that starts a machine also avoids its
     * surcharge, but only once. Adding the surcharge to the family's greatest saving is safe, because any first job of
     * that family could be exchanged for that one without lowering the total.
     */
    private void creditFirstJobs(MachineType type) {
        double[] savings = new double[charges.length];
        int[] bestFirstJobs = new int[surcharges.length];
        Arrays.fill(bestFirstJobs, -1);
        for (int job = 0; job < savings.length; job++) {
            savings[job] = charges[job] - charge(type, job, type.arc(type.depot(), job));
            if (families.length > 0
                    && (bestFirstJobs[families[job]] < 0 || savings[job] > savings[bestFirstJobs[families[job]]])) {
                bestFirstJobs[families[job]] = job;
            }
        }
        for (int family = 0; family < surcharges.length; family++) {
            savings[bestFirstJobs[family]] += surcharges[family];
        }
        Arrays.sort(savings);
        Arrays.stream(savings, savings.length - type.count(), savings.length)
                .forEach(saving -> add(-Math.max(0, saving)));
    }
}
