package dev.ontime.engine.core;

import dev.ontime.model.Break;
import dev.ontime.model.Instance;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.internal.WorkingTime;
import java.util.ArrayList;
import java.util.List;

/**
 * The scale on which searches over dates take their steps. <i>Shop time</i> counts from the first ready time, and stands still during
 * a <i>pause</i>, which is a break that all machines share. Plain dates would not do, since they may be timestamps, and since a
 * step within a pause changes no machine's window.
 */
public final class ShopClock {
    private final WorkingTime time;

    public ShopClock(Instance instance) {
        List<Break> pauses = Fleet.kinds(instance).stream()
                .map(MachineTimes::breaks)
                .reduce(ShopClock::overlaps)
                .orElseThrow();
        time = Fleet.calendar(Fleet.firstReadyTime(instance), pauses, 0);
    }

    /** Both lists must be in order, and free of overlaps within themselves. */
    private static List<Break> overlaps(List<Break> first, List<Break> second) {
        List<Break> shared = new ArrayList<>();
        int inFirst = 0;
        int inSecond = 0;
        while (inFirst < first.size() && inSecond < second.size()) {
            Break one = first.get(inFirst);
            Break other = second.get(inSecond);
            if (Math.max(one.from(), other.from()) < Math.min(one.to(), other.to())) {
                shared.add(new Break(Math.max(one.from(), other.from()), Math.min(one.to(), other.to())));
            }
            if (one.to() < other.to()) {
                inFirst++;
            } else {
                inSecond++;
            }
        }
        return shared;
    }

    /** The shop time at a date. It is negative before the first ready time. */
    public double timeAt(double date) {
        return time.by(date);
    }

    /** The first date with this shop time. */
    public double dateAt(double shopTime) {
        return time.endOf(shopTime);
    }

    /** The shop time from one date to another. */
    public double between(double from, double to) {
        return timeAt(to) - timeAt(from);
    }

    /** The date that lies this much shop time before another. */
    public double before(double date, double shopTime) {
        return dateAt(timeAt(date) - shopTime);
    }

    /** The date halfway between two others, in shop time. */
    public double halfway(double from, double to) {
        return dateAt((timeAt(from) + timeAt(to)) / 2);
    }

    /** The start of the pause that holds a date, or else the date itself. Every machine has the same window at both. */
    public double startOfPause(double date) {
        int pause = time.firstEndingAfter(Math.nextDown(date));
        return pause < time.breaks() ? Math.min(date, time.start(pause)) : date;
    }

    /** The end of the pause that holds a date, or else the date itself. Every machine has the same window at both. */
    public double endOfPause(double date) {
        int pause = time.firstEndingAfter(date);
        return pause < time.breaks() && time.start(pause) <= date ? time.end(pause) : date;
    }
}
