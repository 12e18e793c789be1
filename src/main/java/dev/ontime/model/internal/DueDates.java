package dev.ontime.model.internal;

/** The jobs' due dates as one machine sees them, and how late a job is that ends at an uncertain working time. */
public final class DueDates {

    private final WorkingTime calendar;

    // By job: the working time before its date, the first break that ends after that date, and the part of that break
    // after it.
    private final double[] limits;
    private final int[] firstBreaks;
    private final double[] firstWaits;

    /** @param dates by job, on the clock, and already capped at the end of the machine's shift */
    public DueDates(WorkingTime calendar, double[] dates) {
        this.calendar = calendar;
        limits = new double[dates.length];
        firstBreaks = new int[dates.length];
        firstWaits = new double[dates.length];
        for (int job = 0; job < dates.length; job++) {
            limits[job] = calendar.by(dates[job]);
            int first = calendar.firstEndingAfter(dates[job]);
            firstBreaks[job] = first;
            firstWaits[job] =
                    first < calendar.breaks() ? calendar.end(first) - Math.max(calendar.start(first), dates[job]) : 0;
        }
    }

    /** What is known of the working time at which a job ends: its distribution, or lower bounds that hold for many. */
    public interface End {
        /** The job is sure to end after any working time below this one. */
        double earliest();

        /** The chance that it ends after this much working time. It does not rise with the limit. */
        double chanceAfter(double limit);

        /** The expected working time by which it ends after a limit, counting 0 if it ends before. */
        double excessOver(double limit);
    }

    /** The working time before a job's due date. It is negative if the machine is not ready by then. */
    public double limit(int job) {
        return limits[job];
    }

    public boolean hasBreaks() {
        return calendar.breaks() > 0;
    }

    public double chanceLate(int job, End end) {
        return end.chanceAfter(limits[job]);
    }

    /**
     * The expected time on the clock by which a job is late: the work that is left at its due date, and each later break for the
     * chance that the job runs into it.
     */
    public double tardiness(int job, End end) {
        double late = end.excessOver(limits[job]);
        int first = firstBreaks[job];
        if (first == calendar.breaks() || late == 0) {
            return late;
        }
        int next = calendar.firstAfter(end.earliest(), first);
        if (next > first) {
            late += firstWaits[job] + calendar.pausedBetween(first + 1, next);
        }
        for (; next < calendar.breaks(); next++) {
            double chance = end.chanceAfter(calendar.before(next));
            late += chance * (next == first ? firstWaits[job] : calendar.end(next) - calendar.start(next));
            if (chance * (calendar.end(calendar.breaks() - 1) - calendar.end(next)) <= 1e-16 * late) {
                break;
            }
        }
        return late;
    }
}
