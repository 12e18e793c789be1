package dev.ontime.engine.families;

import dev.ontime.engine.core.FastRandom;

/**
 * The random moves of batch annealing. One job or a whole batch goes to another machine, and sometimes one comes back.
 * That alone would unbalance the loads and nearly always be rejected, so {@link Levelling} follows before the move is
 * judged.
 */
final class BatchMoves {
    private final Families families;
    private final Assignment assignment;
    private final FastRandom random;
    private final Levelling levelling;
    private final Repartitioning repartitioning;
    private long tried;

    BatchMoves(Families families, Assignment assignment, FastRandom random) {
        this.families = families;
        this.assignment = assignment;
        this.random = random;
        levelling = new Levelling(assignment, random);
        repartitioning = new Repartitioning(families, assignment);
    }

    /**
     * Makes a move, which the assignment can undo. If the move would lengthen the changeovers by more than
     * {@code mostAdded}, it returns false and changes nothing. Most moves would, and they are not worth levelling.
     */
    boolean make(double mostAdded) {
        tried++;
        int job = anyJob();
        int first = assignment.machineOf()[job];
        int second = random.below(assignment.machines() - 1);
        second += second >= first ? 1 : 0;
        boolean whole = families.count() > 1 && random.below(3) > 0;
        int family = whole ? random.anyBitOf(assignment.familiesOn(first)) : families.of(job);
        long theirs = assignment.familiesOn(second);
        int back = theirs == 0 || random.below(2) == 0 ? -1 : random.anyBitOf(theirs);
        boolean wholeBack = back >= 0 && back != family && random.below(3) > 0;
        long firstSet = after(first, family, whole, back);
        long secondSet = after(second, back, wholeBack, family);
        if (assignment.addedChangeovers(first, firstSet) + assignment.addedChangeovers(second, secondSet) > mostAdded) {
            return false;
        }
        if (wholeBack) {
            sendBatch(second, back, first);
        } else if (back >= 0) {
            assignment.move(assignment.anyJob(second, back, random), first);
        }
        if (whole) {
            sendBatch(first, family, second);
        } else {
            assignment.move(job, second);
        }
        if (families.count() == 1) {
            // Only shorter jobs are repartitioned, or the job that moved might be sent straight back.
            double limit = assignment.mean(job) * (1 + random.below(8)) / 8;
            repartitioning.repartitionPair(first, second, limit);
            if (random.below(3) == 0) {
                repartitioning.repartitionAll(limit);
            }
        }
        levelling.level(first, second, whole ? -1 : job);
        return true;
    }

    /**
     * Moves a job, or swaps two, within the families that two random machines share. Returns false if they share none.
     */
    boolean exchange() {
        tried++;
        int first = random.below(assignment.machines());
        int second = random.below(assignment.machines() - 1);
        second += second >= first ? 1 : 0;
        long common = assignment.familiesOn(first) & assignment.familiesOn(second);
        if (common == 0) {
            return false;
        }
        int job = assignment.anyJob(first, random.anyBitOf(common), random);
        int back = assignment.anyJob(second, random.anyBitOf(common), random);
        assignment.move(job, second);
        if (random.below(3) > 0) {
            assignment.move(back, first);
        }
        levelling.level(first, second, job);
        return true;
    }

    /** A random job. Without families the longest jobs matter most, so it sometimes takes the longest of several. */
    private int anyJob() {
        int jobs = assignment.machineOf().length;
        int job = random.below(jobs);
        for (int draws = families.count() == 1 && random.below(3) == 0 ? 1 << random.below(6) : 0; draws > 0; draws--) {
            int other = random.below(jobs);
            job = assignment.mean(other) > assignment.mean(job) ? other : job;
        }
        return job;
    }

    /**
     * A machine's set after it gives away a job or batch of one family and gets jobs of another. −1 stands for no
     * family.
     */
    private long after(int machine, int given, boolean whole, int got) {
        long set = assignment.familiesOn(machine);
        if (given >= 0 && (whole || assignment.batchSize(machine, given) == 1)) {
            set &= ~(1L << given);
        }
        return got >= 0 ? set | 1L << got : set;
    }

    private void sendBatch(int from, int family, int to) {
        for (int place = assignment.batchSize(from, family) - 1; place >= 0; place--) {
            assignment.move(assignment.jobOf(from, family, place), to);
        }
    }

    /** The units of work done since the last call. */
    long takeWork() {
        long units = tried / 2 + assignment.takeWork() + repartitioning.takeWork();
        tried = 0;
        return units;
    }
}
