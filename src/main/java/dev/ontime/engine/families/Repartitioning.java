package dev.ontime.engine.families;

import dev.ontime.engine.core.MachineType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Repartitions the small jobs of two machines, so that one gets the <i>steady</i> jobs, which have little variance for
 * their mean, and the other gets the <i>erratic</i> ones. Once the loads are free to adjust, risk is concave in the
 * variance. The best partition of small jobs is therefore a cut in their order by that ratio, which single exchanges
 * would need hundreds of steps to find. It is used only without changeovers, because it gains nothing where there are
 * families.
 */
final class Repartitioning {
    private final Families families;
    private final Assignment assignment;

    /** All jobs, the steadiest first. */
    private final int[] steadiestFirst;

    private final int[] movable;

    /** The machines, the most erratic first. */
    private final int[] ranking;

    private final Change toSteady = new Change();
    private final Change toErratic = new Change();
    private long steps;

    /** What a new partition would add to one machine's sums. */
    private final class Change {
        int machine;
        double load;
        double processing;
        double variance;
        double third;

        void reset(int of) {
            machine = of;
            load = 0;
            processing = 0;
            variance = 0;
            third = 0;
        }

        void add(int job, int sign) {
            MachineType type = assignment.type(machine);
            load += sign * (type.mean(job) + families.within(type, families.of(job)));
            processing += sign * type.mean(job);
            variance += sign * type.variance(job);
            third += sign * type.third(job);
        }

        double risk() {
            return assignment.riskWith(machine, load, processing, variance, third);
        }
    }

    Repartitioning(Families families, Assignment assignment) {
        this.families = families;
        this.assignment = assignment;
        double[] ratios = new double[families.problem().jobs()];
        for (MachineType type : families.problem().types()) {
            Arrays.setAll(
                    ratios, job -> type.allows(job) ? type.variance(job) / (type.mean(job) + 1e-100) : ratios[job]);
        }
        steadiestFirst = IntStream.range(0, ratios.length)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> ratios[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        movable = new int[ratios.length];
        ranking = new int[assignment.machines()];
    }

    /**
     * Repartitions each machine with the next steadier one, so that a surplus reaches all. All must have been scored.
     */
    void repartitionAll(double limit) {
        for (int at = 0; at < ranking.length; at++) {
            int place = at;
            for (; place > 0 && assignment.variance(ranking[place - 1]) < assignment.variance(at); place--) {
                ranking[place] = ranking[place - 1];
            }
            ranking[place] = at;
        }
        for (int at = 1; at < ranking.length; at++) {
            repartitionPair(ranking[at - 1], ranking[at], limit);
        }
    }

    /** Repartitions the jobs that are shorter than a limit, and scores both machines. */
    void repartitionPair(int one, int other, double limit) {
        assignment.score(one);
        assignment.score(other);
        boolean isSteadier = assignment.variance(one) < assignment.variance(other);
        repartition(isSteadier ? one : other, isSteadier ? other : one, limit);
        assignment.score(one);
        assignment.score(other);
    }

    private void repartition(int steady, int erratic, double limit) {
        int count = collect(steady, erratic, limit);
        int cut = 0;
        double least = toSteady.risk() + toErratic.risk();
        for (int taken = 1; taken <= count; taken++) {
            toSteady.add(movable[taken - 1], 1);
            toErratic.add(movable[taken - 1], -1);
            double risk = toSteady.risk();
            if (risk > least) {
                break;
            }
            risk += toErratic.risk();
            cut = risk < least ? taken : cut;
            least = Math.min(least, risk);
        }
        for (int at = 0; at < count; at++) {
            int to = at < cut ? steady : erratic;
            if (assignment.machineOf()[movable[at]] != to) {
                assignment.move(movable[at], to);
            }
        }
    }

    /** Lists the jobs that may move, and sets the sums as if the erratic machine had them all. */
    private int collect(int steady, int erratic, double limit) {
        toSteady.reset(steady);
        toErratic.reset(erratic);

        int[] machineOf = assignment.machineOf();
        int count = 0;
        for (int job : steadiestFirst) {
            int machine = machineOf[job];
            if ((machine == steady || machine == erratic)
                    && assignment.mean(job) < limit
                    && assignment.allows(steady + erratic - machine, job)) {
                movable[count++] = job;
                if (machine == steady) {
                    toSteady.add(job, -1);
                    toErratic.add(job, 1);
                }
            }
        }
        steps += steadiestFirst.length / 8 + count;
        return count;
    }

    long takeWork() {
        long units = steps / 10;
        steps %= 10;
        return units;
    }
}
