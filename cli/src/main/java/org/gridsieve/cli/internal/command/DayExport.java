package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.gridsieve.cli.internal.text.Console;
import org.gridsieve.cli.internal.text.DayText;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.day.Day;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.milp.ModelFormat;
import org.gridsieve.scheduling.ScheduleOptions;
import org.gridsieve.scheduling.Scheduler;
import org.gridsieve.scheduling.internal.shared.store.Totals;
import org.gridsieve.scheduling.result.DayResult;
import org.gridsieve.scheduling.result.Plan;

/** Exports a day as a MILP. It is scheduled first, to learn which limits matter. */
final class DayExport {
    private DayExport() {}

    static void write(
            Scheduler scheduler, Day day, ScheduleOptions options, Path out, ModelFormat format, Console console) {
        StagedFiles.in(out.resolveSibling("")).close();
        DayResult result = scheduler.schedule(
                day, options, (stage, bracket, seconds) -> console.status(DayText.progress(stage, bracket, seconds)));
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        Plan plan = result.plan();
        Set<Limit> limits = plan == null ? Set.of() : plan.limits();
        if (plan == null) {
            console.warn("the day has no schedule to show which limits matter, so the model has none");
        } else {
            DayText.warnings(new Totals().add(day, plan.schedule(), plan.audit()))
                    .forEach(console::warn);
        }
        console.print(DayText.verdict(result));
        String size = ModelFile.write(out, format, Scheduler.model(day, limits));
        console.print("Wrote " + out + ": " + size + ", with " + Text.count(limits.size(), "limit") + " in each step.");
        if (!day.ratings().isEmpty()) {
            console.print(
                    "Those are the limits that this search needed. Another solver's schedule may exceed others, which 'gridsieve check' will show.");
        }
    }
}
