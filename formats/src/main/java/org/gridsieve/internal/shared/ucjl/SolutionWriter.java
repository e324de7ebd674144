package org.gridsieve.internal.shared.ucjl;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.gridsieve.day.Day;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.day.PriceSensitiveLoad;
import org.gridsieve.day.ProfiledUnit;
import org.gridsieve.day.Reserve;
import org.gridsieve.day.Series;
import org.gridsieve.day.StorageUnit;
import org.gridsieve.day.ThermalUnit;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.json.JsonFiles;

/** Writes a solution with the tables of version 0.4. */
public final class SolutionWriter {
    /** Enough that rounding cannot add up to an overflow. */
    private static final double DECIMALS = 1e8;

    private static final double IDLE = 1e-6;

    /**
     * What follows from a schedule. Every list is in the order of the day's own.
     *
     * @param productionCosts of each thermal unit
     * @param startupCosts of each thermal unit
     * @param shortfalls of each reserve
     * @param injections of each bus
     * @param overflows of each line
     */
    public record Consequences(
            List<Series> productionCosts,
            List<Series> startupCosts,
            List<Series> shortfalls,
            List<Series> injections,
            List<Series> overflows) {}

    private interface Cell {
        double at(int position, int step);
    }

    private final JsonGenerator json;
    private final Day day;
    private final DaySchedule schedule;

    private SolutionWriter(JsonGenerator json, Day day, DaySchedule schedule) {
        this.json = json;
        this.day = day;
        this.schedule = schedule;
    }

    /** Writes the whole file. */
    public static void write(OutputStream out, Day day, DaySchedule schedule, Consequences consequences)
            throws IOException {
        JsonFiles.write(out, json -> {
            SolutionWriter writer = new SolutionWriter(json, day, schedule);
            writer.thermal(consequences);
            writer.system(consequences);
            writer.reserves(consequences);
            writer.storage();
        });
    }

    private void thermal(Consequences consequences) throws IOException {
        List<ThermalUnit> units = day.fleet().thermal();
        List<String> ids = Lists.transform(units, ThermalUnit::id);
        Cell on = (unit, step) -> step >= 0
                ? schedule.thermal().get(unit).on().at(step)
                : units.get(unit).initial().on() ? 1 : 0;
        table(
                SolutionTable.PRODUCTION.key(),
                ids,
                (unit, step) -> schedule.thermal().get(unit).output().at(step));
        table("Thermal production cost ($)", ids, of(consequences.productionCosts()));
        table("Startup cost ($)", ids, of(consequences.startupCosts()));
        table(SolutionTable.ON.key(), ids, on);
        table("Switch on", ids, (unit, step) -> Math.max(0, on.at(unit, step) - on.at(unit, step - 1)));
        table("Switch off", ids, (unit, step) -> Math.max(0, on.at(unit, step - 1) - on.at(unit, step)));
    }

    private void system(Consequences consequences) throws IOException {
        List<String> buses = Lists.transform(day.grid().buses(), Bus::id);
        table("Net injection (MW)", buses, of(consequences.injections()));
        table(SolutionTable.SHED.key(), buses, of(schedule.shed()));
        table("Line overflow (MW)", Lists.transform(day.grid().lines(), Line::id), of(consequences.overflows()));
        table(
                SolutionTable.SERVED.key(),
                Lists.transform(day.fleet().priceSensitive(), PriceSensitiveLoad::id),
                of(schedule.served()));
        List<ProfiledUnit> profiled = day.fleet().profiled();
        table(SolutionTable.PROFILED.key(), Lists.transform(profiled, ProfiledUnit::id), of(schedule.profiled()));
        table(
                "Profiled production cost ($)",
                Lists.transform(profiled, ProfiledUnit::id),
                (unit, step) -> schedule.profiled().get(unit).at(step)
                        * profiled.get(unit).cost().at(step));
    }

    private void reserves(Consequences consequences) throws IOException {
        List<ThermalUnit> units = day.fleet().thermal();
        json.writeObjectFieldStart(SolutionTable.RESERVE.key());
        for (int r = 0; r < day.reserves().size(); r++) {
            Reserve reserve = day.reserves().get(r);
            int position = r;
            List<Integer> providers = IntStream.range(0, units.size())
                    .filter(unit -> reserve.providers()
                                    .getOrDefault(units.get(unit).id(), Series.ZERO)
                                    .max()
                            > 0)
                    .boxed()
                    .toList();
            table(
                    reserve.id(),
                    Lists.transform(providers, unit -> units.get(unit).id()),
                    (k, step) -> schedule.thermal()
                            .get(providers.get(k))
                            .reserves()
                            .get(position)
                            .at(step));
        }
        json.writeEndObject();
        table(
                "Spinning reserve shortfall (MW)",
                Lists.transform(day.reserves(), Reserve::id),
                of(consequences.shortfalls()));
    }

    private void storage() throws IOException {
        List<StorageUnit> units = day.fleet().storage();
        List<String> ids = Lists.transform(units, StorageUnit::id);
        Cell charge = (unit, step) -> schedule.storage().get(unit).charge().at(step);
        Cell discharge =
                (unit, step) -> schedule.storage().get(unit).discharge().at(step);
        table(
                SolutionTable.LEVEL.key(),
                ids,
                (unit, step) -> schedule.storage().get(unit).level().at(step));
        table("Is charging", ids, (unit, step) -> charge.at(unit, step) > IDLE ? 1 : 0);
        table(SolutionTable.CHARGE.key(), ids, charge);
        table(
                "Storage charging cost ($)",
                ids,
                (unit, step) -> charge.at(unit, step)
                        * units.get(unit).charging().cost().at(step));
        table("Is discharging", ids, (unit, step) -> discharge.at(unit, step) > IDLE ? 1 : 0);
        table(SolutionTable.DISCHARGE.key(), ids, discharge);
        table(
                "Storage discharging cost ($)",
                ids,
                (unit, step) -> discharge.at(unit, step)
                        * units.get(unit).discharging().cost().at(step));
    }

    private static Cell of(List<Series> values) {
        return (position, step) -> values.get(position).at(step);
    }

    private void table(String name, List<String> ids, Cell cell) throws IOException {
        json.writeObjectFieldStart(name);
        for (int position = 0; position < ids.size(); position++) {
            json.writeArrayFieldStart(ids.get(position));
            for (int step = 0; step < day.steps(); step++) {
                // Adding 0.0 turns -0.0 into 0.0.
                json.writeNumber(Math.rint(cell.at(position, step) * DECIMALS) / DECIMALS + 0.0);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
