package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Setups;
import java.util.List;
import java.util.Optional;

/**
 * A random walk over schedules by the Metropolis rule, which remembers the best schedule that it passes. Every move exchanges two
 * runs of consecutive jobs, of which the second may be empty, on one machine or between two.
 */
final class Walk {

    private static final int MOVES_PER_UNIT_OF_WORK = 3;

    /**
     * Of a hundred moves, how many go next to a partner, and how many exchange two runs. Of a hundred runs, how many are a single
     * job. A run that is neither that nor the rest of a batch has two jobs, and on average about {@code extraJobs} more.
     */
    private record Mix(int toPartner, int exchanges, int singleJobs, double extraJobs) {}

    // With a matrix, good schedules are chains of short setups, which are worth moving whole.
    private static final Mix FOR_MATRIX = new Mix(70, 30, 30, 6);
    private static final Mix FOR_FAMILIES = new Mix(50, 40, 45, 2);
    private static final Mix WITHOUT_SETUPS = new Mix(0, 50, 85, 0.7);

    // Of a hundred moves, how many exchange the ends of two lines. Of a hundred runs, how many are the rest of a batch.
    private static final int EXCHANGE_ENDS = 3;
    private static final int WHOLE_BATCH = 30;

    // Of ten other places: how many are anywhere, and near the job's due date. The others are near its present time.
    private static final int ANYWHERE = 2;
    private static final int NEAR_DUE_DATE = 2;
    private static final double MEAN_DISTANCE = 2;

    private final Partners partners;
    private final FastRandom random;
    private final List<JobCosts> costs;
    private final Line[] lines;
    private final int[] lineOf;
    private final int[] positionOf;
    private final int[] buffer;
    private final int[] otherBuffer;
    private final boolean hasSetups;
    private final Mix mix;
    private final Sequence[] best;
    private final boolean[] differsFromBest;
    private double total;
    private double least;
    private boolean hasImproved;

    /** A move that takes the total cost below this is refused. */
    double floor = Double.NEGATIVE_INFINITY;

    // The move: a range of positions on one line, and another on the same line or a second one.
    private int source;
    private int from;
    private int to;
    private int target;
    private int otherFrom;
    private int otherTo;

    Walk(Problem problem, List<JobCosts> costs, Partners partners, long seed) {
        this.costs = costs;
        this.partners = partners;
        random = new FastRandom(seed);
        lines = new Line[problem.machines()];
        lineOf = new int[problem.jobs()];
        positionOf = new int[problem.jobs()];
        buffer = new int[problem.jobs()];
        otherBuffer = new int[problem.jobs()];
        hasSetups = problem.hasSetups();
        boolean hasMatrix =
                problem.types().stream().anyMatch(type -> type.times().setups().kind() == Setups.Kind.MATRIX);
        mix = !hasSetups ? WITHOUT_SETUPS : hasMatrix ? FOR_MATRIX : FOR_FAMILIES;
        best = new Sequence[lines.length];
        differsFromBest = new boolean[lines.length];
    }

    /** From the next start on, a chance of being late counts as 0 or 1 beyond this many standard deviations. */
    void ignoreTailsBeyond(double stdDevs) {
        costs.forEach(type -> type.ignoreTailsBeyond(stdDevs));
    }

    void startFrom(List<Sequence> sequences) {
        for (int index = 0; index < lines.length; index++) {
            Sequence sequence = sequences.get(index);
            lines[index] = new Line(costs.get(sequence.type().index()));
            replace(index, 0, 0, sequence.jobs(), sequence.jobs().length);
            best[index] = sequence;
            differsFromBest[index] = false;
        }
        total = sumOfCosts();
        least = total;
        hasImproved = false;
    }

    /** The cost of the best schedule since the start. */
    double least() {
        return least;
    }

    /** That schedule, if it has changed since it was last asked for. */
    Optional<List<Sequence>> takeImproved() {
        Optional<List<Sequence>> improved = hasImproved ? Optional.of(List.of(best)) : Optional.empty();
        hasImproved = false;
        return improved;
    }

    /** Tries some moves at one temperature, and returns the work that they took. */
    long step(int moves, double temperature) {
        for (int tried = 0; tried < moves && total > 0; tried++) {
            if (propose()) {
                double limit = temperature * random.exponential();
                if (source == target ? tryOnOneLine(limit) : tryBetweenLines(limit)) {
                    keepIfBest();
                }
            }
        }
        // A running total drifts by rounding.
        total = sumOfCosts();
        long scored = 0;
        for (Line line : lines) {
            scored += line.scored;
            line.scored = 0;
        }
        return 1 + moves / MOVES_PER_UNIT_OF_WORK + scored / costs.get(0).callsPerUnitOfWork();
    }

    private boolean propose() {
        int job = random.below(lineOf.length);
        source = lineOf[job];
        Line line = lines[source];
        boolean forwards = random.below(2) == 0;
        int position = positionOf[job];
        int length = runLength(line, position, forwards);
        from = forwards ? position : position + 1 - length;
        to = from + length;

        int kind = random.below(100);
        if (kind < mix.toPartner) {
            // The run goes next to a partner of the job at its front or its back.
            int[] candidates = forwards ? partners.before[job] : partners.after[job];
            int partner = candidates[random.lowBelow(candidates.length)];
            target = lineOf[partner];
            otherFrom = positionOf[partner] + (forwards ? 1 : 0);
        } else {
            target = random.below(lines.length);
            otherFrom = placeNear(job, line.load(from), kind % 10);
        }
        otherTo = otherFrom;
        Line other = lines[target];
        int swap = random.below(100);
        if (swap < EXCHANGE_ENDS && target != source) {
            from = forwards ? from : to;
            to = line.size;
            otherTo = other.size;
        } else if (swap < mix.exchanges && forwards && otherFrom < other.size) {
            otherTo += runLength(other, otherFrom, true);
        } else if (swap < mix.exchanges && !forwards && otherFrom > 0) {
            otherFrom -= runLength(other, otherFrom - 1, false);
        }
        return target != source
                || (otherFrom < otherTo ? otherFrom >= to || otherTo <= from : otherFrom > to || otherFrom < from);
    }

    /** The length of the run that begins or ends at a position. */
    private int runLength(Line line, int position, boolean forwards) {
        int room = forwards ? line.size - position : position + 1;
        int kind = random.below(100);
        if (kind < mix.singleJobs) {
            return 1;
        }
        int length = 1;
        if (hasSetups && kind >= 100 - WHOLE_BATCH) {
            int row = line.type.times().setupRow(line.jobs[position]);
            while (length < room
                    && line.type.times().setupRow(line.jobs[forwards ? position + length : position - length]) == row) {
                length++;
            }
        }
        return length > 1 ? length : Math.min(room, 2 + (int) (mix.extraJobs * random.exponential()));
    }

    /** A place on the target line: near the run's present time, or near the job's due date, or anywhere. */
    private int placeNear(int job, double start, int kind) {
        Line other = lines[target];
        if (kind < ANYWHERE) {
            return kind == 0 && costs.get(0).countsJobs() ? other.size : random.below(other.size + 1);
        }
        double load =
                kind < ANYWHERE + NEAR_DUE_DATE ? costs.get(other.type.index()).limit(job) : start;
        int offset = (int) ((target == source ? 1 : 0.5) + MEAN_DISTANCE * random.exponential());
        return Math.max(0, Math.min(other.size, other.jobsWithin(load) + (random.below(2) == 0 ? offset : -offset)));
    }

    private boolean tryOnOneLine(double limit) {
        Line line = lines[source];
        int first = Math.min(from, otherFrom);
        int firstEnd = from < otherFrom ? to : otherTo;
        int second = Math.max(from, otherFrom);
        int end = Math.max(to, otherTo);
        int count = end - first;
        System.arraycopy(line.jobs, second, buffer, 0, end - second);
        System.arraycopy(line.jobs, firstEnd, buffer, end - second, second - firstEnd);
        System.arraycopy(line.jobs, first, buffer, end - firstEnd, firstEnd - first);
        double rise = line.riseIfReplaced(first, end, buffer, count, limit);
        if (!(rise <= limit) || total + rise < floor) {
            return false;
        }
        replace(source, first, end, buffer, count);
        return true;
    }

    private boolean tryBetweenLines(double limit) {
        Line line = lines[source];
        Line other = lines[target];
        int count = to - from;
        int otherCount = otherTo - otherFrom;
        System.arraycopy(line.jobs, from, buffer, 0, count);
        System.arraycopy(other.jobs, otherFrom, otherBuffer, 0, otherCount);
        if ((count > 0 && !other.type.allows(buffer[0])) || (otherCount > 0 && !line.type.allows(otherBuffer[0]))) {
            return false;
        }
        // The line that sheds load goes first. Its gain then tells how soon the other line's scoring can stop.
        double rise;
        if (line.load(to) - line.load(from) >= other.load(otherTo) - other.load(otherFrom)) {
            rise = line.riseIfReplaced(from, to, otherBuffer, otherCount, limit + other.costFrom(otherFrom));
            rise += rise < Double.POSITIVE_INFINITY
                    ? other.riseIfReplaced(otherFrom, otherTo, buffer, count, limit - rise)
                    : 0;
        } else {
            rise = other.riseIfReplaced(otherFrom, otherTo, buffer, count, limit + line.costFrom(from));
            rise += rise < Double.POSITIVE_INFINITY
                    ? line.riseIfReplaced(from, to, otherBuffer, otherCount, limit - rise)
                    : 0;
        }
        if (!(rise <= limit) || total + rise < floor) {
            return false;
        }
        replace(source, from, to, otherBuffer, otherCount);
        replace(target, otherFrom, otherTo, buffer, count);
        return true;
    }

    private void replace(int index, int first, int end, int[] jobs, int count) {
        Line line = lines[index];
        total -= line.cost();
        line.replace(first, end, jobs, count);
        total += line.cost();
        for (int at = first, last = count == end - first ? end : line.size; at < last; at++) {
            lineOf[line.jobs[at]] = index;
            positionOf[line.jobs[at]] = at;
        }
        differsFromBest[index] = true;
    }

    private void keepIfBest() {
        if (total < least * (1 - 1e-13)) {
            total = total < least / 2 ? sumOfCosts() : total;
            least = total;
            hasImproved = true;
            for (int index = 0; index < lines.length; index++) {
                if (differsFromBest[index]) {
                    best[index] = lines[index].sequence();
                    differsFromBest[index] = false;
                }
            }
        }
    }

    private double sumOfCosts() {
        double sum = 0;
        for (Line line : lines) {
            sum += line.cost();
        }
        return sum;
    }
}
