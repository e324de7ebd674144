package org.gridsieve.scheduling.internal.shared.store;

import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.day.Series;
import org.gridsieve.scheduling.result.Audit;
import org.gridsieve.scheduling.result.ReachedLimit;

/**
 * What a schedule leaves undone, in MWh over the day.
 *
 * @param shed the load that is not served
 * @param overflow the flows beyond their limits
 * @param reserve the reserve that is not held
 */
public record Shortfalls(double shed, double overflow, double reserve) {
    /** Less than this is the rounding of solvers. */
    private static final double NOISE = 1e-6;

    /** Adds them up. */
    public static Shortfalls of(Day day, DaySchedule schedule, Audit audit) {
        return new Shortfalls(
                energy(day, schedule.shed()),
                day.stepHours()
                        * audit.reached().stream()
                                .mapToDouble(ReachedLimit::overflow)
                                .sum(),
                energy(day, audit.shortfalls()));
    }

    private static double energy(Day day, List<Series> all) {
        return day.stepHours()
                * all.stream()
                        .flatMapToDouble(
                                series -> IntStream.range(0, day.steps()).mapToDouble(series::at))
                        .filter(power -> power > NOISE)
                        .sum();
    }
}
