package org.gridsieve.internal.shared.csv;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridsieve.grid.CostFunction;
import org.gridsieve.grid.Dynamics;
import org.gridsieve.grid.UnitDetail;
import org.gridsieve.internal.shared.text.TextFiles;

/** The columns of {@code generators.csv} that the full model reads. */
final class DetailColumns {
    static final Column MUST_RUN = Column.of("must_run", Column.Kind.OTHER, "alwayson");
    static final Column QUADRATIC =
            Column.of("quadratic_cost", Column.Kind.OTHER, "marginalcostquadratic costquadratic c2 cost2");
    static final Column NO_LOAD = Column.of("no_load_cost", Column.Kind.OTHER, "noload standbycost c0");

    private static final Column STARTUP = Column.of("startup_cost", Column.Kind.OTHER, "startcost startup");
    private static final Column SHUTDOWN = Column.of("shutdown_cost", Column.Kind.OTHER, "stopcost shutdown");
    private static final Column MIN_UP =
            Column.of("min_up", Column.Kind.OTHER, "minimumup minuptime minimumuptime minuptimehr");
    private static final Column MIN_DOWN =
            Column.of("min_down", Column.Kind.OTHER, "minimumdown mindowntime minimumdowntime mindowntimehr");
    private static final Column RAMP = Column.of("ramp", Column.Kind.OTHER, "ramprate ramplimit");
    private static final Column RAMP_UP = Column.of("ramp_up", Column.Kind.OTHER, "rampuprate rampuplimit");
    private static final Column RAMP_DOWN =
            Column.of("ramp_down", Column.Kind.OTHER, "rampdownrate rampdownlimit rampdo rampdn");
    private static final Column INITIAL_STATUS = Column.of("initial_status", Column.Kind.OTHER, "");
    private static final Column INITIAL_POWER = Column.of("initial_power", Column.Kind.POWER, "");

    /** These tie periods together, and so play no part where the linear model is used. */
    static final List<Column> DYNAMICS =
            List.of(STARTUP, SHUTDOWN, MIN_UP, MIN_DOWN, RAMP, RAMP_UP, RAMP_DOWN, INITIAL_STATUS, INITIAL_POWER);

    private static final Pattern PER_MINUTE = Pattern.compile("(in)?mw(per)?min(ute)?");

    private final Table table;
    private final Map<Column, Integer> positions;

    DetailColumns(Table table) {
        this.table = table;
        positions = Maps.toMap(Iterables.concat(List.of(MUST_RUN, QUADRATIC, NO_LOAD), DYNAMICS), table::optional);
        for (Column timed : List.of(MIN_UP, MIN_DOWN, RAMP, RAMP_UP, RAMP_DOWN, INITIAL_STATUS)) {
            String heading = position(timed) < 0 ? "" : table.names().get(position(timed));
            if (!Names.unit(heading).matches("|(in)?(mw)?(per)?(h|hrs?|hours?)?")
                    && !(timed.name().startsWith("ramp") && isPerMinute(timed))) {
                throw table.headerError("the column " + TextFiles.quote(heading)
                        + " is in another unit; give times in hours, and ramps in MW per hour or per minute");
            }
        }
    }

    /** Reads the current row, whose plain price is known. */
    UnitDetail read(double price) {
        double noLoad = cell(NO_LOAD, 0);
        double quadratic = cell(QUADRATIC, 0);
        CostFunction cost = table.build(() -> CostFunction.of(noLoad, price, quadratic));
        double power = cell(INITIAL_POWER, Double.NaN);
        // A unit with an initial power and no status has been as it is for as long as any rule asks.
        double longAgo = 1 + cell(MIN_UP, 0) + cell(MIN_DOWN, 0);
        double hours = cell(INITIAL_STATUS, Double.isNaN(power) ? Double.NaN : power == 0 ? -longAgo : longAgo);
        double ramp = ramp(RAMP, Double.POSITIVE_INFINITY);
        double startup = cell(STARTUP, 0);
        double shutdown = cell(SHUTDOWN, 0);
        double minimumUp = cell(MIN_UP, 0);
        double minimumDown = cell(MIN_DOWN, 0);
        double up = ramp(RAMP_UP, ramp);
        double down = ramp(RAMP_DOWN, ramp);
        Dynamics dynamics = table.build(() -> new Dynamics(
                startup, shutdown, minimumUp, minimumDown, up, down, Double.NaN, Double.NaN, hours, power));
        return new UnitDetail(cost, table.flag(position(MUST_RUN), false), dynamics);
    }

    private double ramp(Column column, double absent) {
        return table.isBlank(position(column))
                ? absent
                : (isPerMinute(column) ? 60 : 1) * table.number(position(column));
    }

    private boolean isPerMinute(Column column) {
        return PER_MINUTE
                .matcher(Names.unit(table.names().get(position(column))))
                .matches();
    }

    private double cell(Column column, double absent) {
        return table.numberOr(position(column), absent) + 0.0;
    }

    private int position(Column column) {
        return positions.getOrDefault(column, -1);
    }
}
