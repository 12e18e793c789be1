package dev.ontime.engine.families;

import dev.ontime.engine.core.FastRandom;

/**
 * Rebalances the loads greedily after a move. It only passes jobs of families that the receiver already visits, so it
 * adds no changeovers. It alternates between the machine whose risk has risen most and the one whose risk has fallen
 * most, pairs that with a machine that shares a family, and passes the best of a few random jobs if that lowers the
 * risk. In this way a surplus can travel along a chain of machines.
 */
final class Levelling {
    private static final int SAMPLES = 3;
    private static final int MOST_FAILURES = 3;
    private static final int MOST_STEPS = 80;

    private final Assignment assignment;
    private final FastRandom random;

    Levelling(Assignment assignment, FastRandom random) {
        this.assignment = assignment;
        this.random = random;
    }

    /** Levels after a move between two machines. The job {@code keptJob} stays where it is, and may be −1 for none. */
    void level(int first, int second, int keptJob) {
        assignment.score(first);
        assignment.score(second);
        boolean sheds = true;
        int failures = assignment.hasWalks(first, second) ? 0 : MOST_FAILURES;
        for (int step = 0; failures < MOST_FAILURES && step < MOST_STEPS; step++, sheds = !sheds) {
            int machine = mostChanged(sheds, -1, -1);
            int partner = mostChanged(!sheds, machine, assignment.familiesOn(machine));
            boolean passed = partner >= 0 && pass(sheds ? machine : partner, sheds ? partner : machine, keptJob);
            failures += passed ? 0 : 1;
        }
    }

    /**
     * Of the machines that have one of these families, the one whose risk has risen, or fallen, by the greatest factor.
     */
    private int mostChanged(boolean risen, int except, long sharing) {
        int count = assignment.machines();
        int best = -1;
        double extreme = 0;
        // A random start breaks the ties among the machines that have not changed.
        for (int seen = 0, machine = random.below(count);
                seen < count;
                seen++, machine = machine + 1 == count ? 0 : machine + 1) {
            if (machine != except && (assignment.familiesOn(machine) & sharing) != 0) {
                double change = risen ? assignment.growth(machine) : -assignment.growth(machine);
                if (best < 0 || change > extreme) {
                    best = machine;
                    extreme = change;
                }
            }
        }
        return best;
    }

    private boolean pass(int giver, int taker, int keptJob) {
        long common = assignment.familiesOn(giver) & assignment.familiesOn(taker);
        double least = assignment.risk(giver) + assignment.risk(taker);
        int best = -1;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int job = assignment.anyJob(giver, random.anyBitOf(common), random);
            if (job != keptJob && assignment.allows(taker, job)) {
                double risk = assignment.riskWith(taker, job, 1);
                risk += risk < least ? assignment.riskWith(giver, job, -1) : 0;
                best = risk < least ? job : best;
                least = Math.min(least, risk);
            }
        }
        if (best >= 0) {
            assignment.move(best, taker);
            assignment.score(giver);
            assignment.score(taker);
        }
        return best >= 0;
    }
}
