package dev.ontime.engine.tidy;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.MachineTimes;
import java.util.Arrays;

/** A descent that moves up to three consecutive batches to any place where they need less setup time (Or-opt; Or, 1976). */
final class BatchRelocation {

    private static final int MOST_BATCHES = 3;
    private static final int PLACES_PER_UNIT_OF_WORK = 8;

    private final Draft draft;
    private final WorkBudget budget;

    BatchRelocation(Draft draft, WorkBudget budget) {
        this.draft = draft;
        this.budget = budget;
    }

    /** Moves batches from one machine to another, or within it, until no move saves setup time. Returns whether any did. */
    boolean descend(int source, int target) {
        boolean hasGained = false;
        while (pass(source, target)) {
            hasGained = true;
        }
        return hasGained;
    }

    private boolean pass(int source, int target) {
        boolean hasGained = false;
        int[] limits = draft.batchLimits(source);
        int[] places = draft.batchLimits(target);
        for (int first = 0; first < limits.length - 1 && !budget.isUsedUp(); first++) {
            for (int end = first + 1; end <= first + MOST_BATCHES && end < limits.length; end++) {
                if (move(source, limits[first], limits[end], target, places)) {
                    hasGained = true;
                    limits = draft.batchLimits(source);
                    places = draft.batchLimits(target);
                    break;
                }
            }
        }
        return hasGained;
    }

    /** Tries the jobs from one position up to another at the place on the target where they need the least setup time. */
    private boolean move(int source, int from, int to, int target, int[] places) {
        budget.spend(1 + (to - from + places.length) / PLACES_PER_UNIT_OF_WORK);
        int[] jobs = draft.jobsOn(source);
        int[] others = draft.jobsOn(target);
        MachineTimes here = draft.instance.timesOn(source);
        MachineTimes there = draft.instance.timesOn(target);
        double saved = detour(here, jobAt(jobs, from - 1), jobs[from], jobs[to - 1], jobAt(jobs, to));
        // Another machine may have other setups between the moved jobs too.
        double least = saved * (1 - ErrorBudget.TIE);
        for (int at = from + 1; at < to && source != target; at++) {
            least += here.setup(jobs[at - 1], jobs[at]) - there.setup(jobs[at - 1], jobs[at]);
        }
        int best = -1;
        for (int place : places) {
            double added = detour(there, jobAt(others, place - 1), jobs[from], jobs[to - 1], jobAt(others, place));
            if (added < least - ErrorBudget.TIE * Math.abs(added) && (source != target || place < from || place > to)) {
                least = added;
                best = place;
            }
        }
        if (best < 0) {
            return false;
        }
        int[] moved = Arrays.copyOfRange(jobs, from, to);
        int[] rest = spliced(jobs, from, to, new int[0]);
        if (source != target) {
            return draft.tryChange(source, rest, target, spliced(others, best, best, moved));
        }
        int place = best < from ? best : best - moved.length;
        return draft.tryOrder(source, spliced(rest, place, place, moved));
    }

    /** The setup time that a run of jobs adds between two others. */
    private static double detour(MachineTimes times, int before, int first, int last, int after) {
        return Draft.setup(times, before, first) + Draft.setup(times, last, after) - Draft.setup(times, before, after);
    }

    private static int jobAt(int[] jobs, int position) {
        return position >= 0 && position < jobs.length ? jobs[position] : -1;
    }

    /** The jobs with those from one position up to another replaced. */
    private static int[] spliced(int[] jobs, int from, int to, int[] replacement) {
        int[] result = Arrays.copyOf(jobs, jobs.length - (to - from) + replacement.length);
        System.arraycopy(replacement, 0, result, from, replacement.length);
        System.arraycopy(jobs, to, result, from + replacement.length, jobs.length - to);
        return result;
    }
}
