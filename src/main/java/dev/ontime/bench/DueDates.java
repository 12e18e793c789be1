package dev.ontime.bench;

import dev.ontime.engine.core.Bisection;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachinePlan;
import dev.ontime.model.Risk;
import dev.ontime.model.Setups;
import java.util.Arrays;

/** Due dates that make a random instance neither trivial nor hopeless. The instance's own due date is ignored. */
final class DueDates {
    private final int jobs;
    /** Machines beyond one for each job cannot take any load, so they do not count. */
    private final int machines;

    private final Setups setups;
    private final int[] jobsInRow;
    private double totalMean;
    private double totalVariance;

    DueDates(Instance instance) {
        jobs = instance.jobCount();
        machines = Math.min(instance.machines(), jobs);
        setups = instance.setups();
        jobsInRow = new int[setups.rows()];
        for (int index = 0; index < jobs; index++) {
            Job job = instance.job(index);
            totalMean += job.mean();
            totalVariance += job.variance();
            jobsInRow[instance.setupRow(index)]++;
        }
    }

    /** Our reading of Liu and Zhang's rule, whose terms the paper does not define. */
    double byPaperRule() {
        return balancedLoad(averageSetup()) + Math.sqrt(totalVariance) - 5;
    }

    /** A balanced load with cheap setups, plus {@code slack} standard deviations of one machine's share. */
    double withSlack(double slack) {
        return balancedLoad(averageCheapestSetup()) + slack * Math.sqrt(totalVariance / machines);
    }

    /**
     * Where machines differ, or under skew or a pace, the balanced load is that of a rough schedule. At the date returned, that schedule has the chance
     * that it would have with {@code slack} standard deviations to spare on each busy machine.
     */
    static double withSlack(Draft draft, double slack) {
        Evaluation rough = draft.rough();
        long busy =
                rough.machines().stream().filter(plan -> !plan.jobs().isEmpty()).count();
        double risk = busy * Risk.of(0, 1, slack);
        double widest =
                rough.machines().stream().mapToDouble(MachinePlan::stdDev).max().orElse(0);
        double reach = rough.makespan() + (Math.abs(slack) + 1) * widest;
        // A skewed tail reaches further.
        while (reach > 0 && reach <= Limits.MAX_TIME && rough.riskAt(reach) > risk) {
            reach *= 2;
        }
        return reach > Limits.MAX_TIME
                ? Math.copySign(reach, slack)
                : Bisection.of(date -> rough.riskAt(date) <= risk, -reach, reach, 50)
                        .high();
    }

    /** Every job but a machine's first has a setup. */
    private double balancedLoad(double setup) {
        return jobs == machines ? totalMean / machines : (totalMean + (jobs - machines) * setup) / machines;
    }

    private double averageSetup() {
        double sum = 0;
        for (int from = 0; from < jobsInRow.length; from++) {
            for (int to = 0; to < jobsInRow.length; to++) {
                sum += jobPairs(from, to) * setups.between(from, to);
            }
        }
        return sum / (jobs * (jobs - 1.0));
    }

    private double averageCheapestSetup() {
        double[] cheapestInto = new double[jobsInRow.length];
        Arrays.fill(cheapestInto, Double.MAX_VALUE);
        for (int from = 0; from < jobsInRow.length; from++) {
            for (int to = 0; to < jobsInRow.length; to++) {
                if (jobPairs(from, to) > 0) {
                    cheapestInto[to] = Math.min(cheapestInto[to], setups.between(from, to));
                }
            }
        }
        double sum = 0;
        for (int to = 0; to < jobsInRow.length; to++) {
            sum += jobsInRow[to] * cheapestInto[to];
        }
        return sum / jobs;
    }

    /** The ordered pairs of different jobs that share one entry of the setup table. */
    private double jobPairs(int fromRow, int toRow) {
        return (double) jobsInRow[fromRow] * (fromRow == toRow ? jobsInRow[toRow] - 1 : jobsInRow[toRow]);
    }
}
