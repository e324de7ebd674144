package org.gridsieve.cli.internal.command;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridsieve.cli.internal.text.AngleWatch;
import org.gridsieve.cli.internal.text.Console;
import org.gridsieve.cli.internal.text.DayText;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.grid.Limit;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.scheduling.internal.shared.cases.RollingWindow;
import org.gridsieve.scheduling.result.Audit;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;
import org.gridsieve.scheduling.result.ReachedLimit;

/** Schedules a case's periods, as one day or window by window, and holds the schedule against what the model lacks. */
final class CaseSchedule {
    private final CaseHorizon horizon;
    private final Scheduler scheduler;
    private final ScheduleOptions options;
    private final DayOutput output;
    private final Console console;
    private final AngleWatch angles;
    private final Set<Limit> putBack = new HashSet<>();

    CaseSchedule(CaseHorizon horizon, Scheduler scheduler, ScheduleOptions options, DayOutput output, Console console) {
        this.horizon = horizon;
        this.scheduler = scheduler;
        this.options = options;
        this.output = output;
        this.console = console;
        angles = new AngleWatch(horizon.read().angleLimits());
    }

    DayResult atOnce() {
        Day day = horizon.whole("give --window and --lookahead");
        DayResult result = schedule(day, "");
        Plan plan = result.plan();
        if (plan != null) {
            take(day, horizon.labels(), plan);
        }
        return result;
    }

    /** An interrupt ends the run with the windows so far in {@code memory}, since a window that was cut short would spoil all that follow. */
    DayResult rolling(RollingWindow window, Function<Supplier<DayResult>, DayResult> memory) {
        return window.roll(horizon.days(), horizon.series(), new RollingWindow.Work() {
            private int done;

            @Override
            public DayResult recall(Supplier<DayResult> computation) {
                return memory.apply(computation);
            }

            @Override
            public DayResult schedule(Day day) {
                DayResult result = CaseSchedule.this.schedule(
                        day,
                        "window " + (done + 1) + " of "
                                + IntMath.divide(horizon.series().size(), window.size(), RoundingMode.CEILING) + ": ");
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
                return result;
            }

            @Override
            public Audit check(Day kept, DaySchedule schedule) {
                return Scheduler.check(kept, schedule, options.threads().orElse(1));
            }

            @Override
            public void accept(Day kept, List<String> labels, Plan plan) {
                take(kept, labels, plan);
                done++;
            }
        });
    }

    /** Returns what the schedule gives cause to warn of. */
    Optional<String> warning() {
        return angles.warning();
    }

    /** Returns a sentence on how the screening fared, if there is one. */
    Optional<String> onScreening() {
        return options.retained()
                .filter(unused -> output.hasSchedule())
                .map(
                        retained -> putBack.isEmpty()
                                ? "The schedule reaches no limit that the screening removed."
                                : "The schedule reaches " + Text.count(putBack.size(), "limit")
                                        + " that the screening removed, so it did not cover these periods. They are kept all the same.");
    }

    private DayResult schedule(Day day, String prefix) {
        return scheduler.schedule(
                day,
                options,
                (stage, bracket, seconds) -> console.status(prefix + DayText.progress(stage, bracket, seconds)));
    }

    private void take(Day day, List<String> labels, Plan plan) {
        output.add(day, labels, plan);
        for (int step = 0; step < day.steps(); step++) {
            int at = step;
            angles.accept(
                    labels.get(step), line -> plan.audit().flows().get(line).at(at));
        }
        options.retained().ifPresent(retained -> plan.audit().reached().stream()
                .map(ReachedLimit::limit)
                .filter(limit -> plan.limits().contains(limit) && !retained.contains(limit))
                .forEach(putBack::add));
    }
}
