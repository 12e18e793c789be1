package dev.ontime.bench;

import dev.ontime.model.Break;
import dev.ontime.model.internal.WorkingTime;
import java.util.ArrayList;
import java.util.List;

/**
 * The working hours that all machines share: weeks of five days, with nights that are half as long as the days. The generator draws
 * every time as working time, which stands still during these breaks, and moves it to the clock at the end.
 */
final class Calendar {
    static final int DAYS_IN_WEEK = 5;

    private static final int MOST_WEEKS = 52;

    private final List<Break> breaks = new ArrayList<>();
    private final WorkingTime workingTime;

    /**
     * @param day the working time in one day; 0 for no breaks
     * @param horizon about when the work ends. The weeks go on for twice as long, so that a poor schedule also meets its breaks
     */
    Calendar(double day, double horizon) {
        double weeks = day == 0 ? 0 : Math.min(MOST_WEEKS, Math.floor(2 * horizon / (DAYS_IN_WEEK * day)) + 1);
        double dayAndNight = 1.5 * day;
        for (int week = 0; week < weeks; week++) {
            for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
                double morning = (7 * week + weekday) * dayAndNight;
                int daysToNext = weekday == DAYS_IN_WEEK - 1 ? 3 : 1;
                breaks.add(new Break(morning + day, morning + daysToNext * dayAndNight));
            }
        }
        workingTime = new WorkingTime(
                0,
                breaks.stream()
                        .map(pause -> new double[] {pause.from(), pause.to()})
                        .toArray(double[][]::new));
    }

    List<Break> breaks() {
        return breaks;
    }

    /** The time on the clock after so much working time. The end of a day stays in its evening. */
    double clock(double time) {
        return Draw.round(workingTime.endOf(time));
    }
}
