package org.gridsieve.internal.shared.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridsieve.grid.CostFunction;
import org.gridsieve.grid.Dynamics;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.UnitDetail;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads {@code generators.csv}. A unit that is out of service keeps its place, and can give nothing. */
final class GeneratorTable {
    private GeneratorTable() {}

    /** Fills in {@code details} for the full model, unless that is null. */
    static Listing<Generator> read(
            Path file, BusTable buses, @Nullable Map<String, UnitDetail> details, Remarks remarks) {
        List<Generator> units = new ArrayList<>();
        List<Generator> former = new ArrayList<>();
        try (Table table = Table.open(
                file,
                List.of(
                        CaseColumns.GENERATOR,
                        CaseColumns.GENERATOR_BUS,
                        CaseColumns.COST,
                        CaseColumns.PMIN,
                        CaseColumns.PMAX))) {
            IdColumn id = new IdColumn(table, CaseColumns.GENERATOR);
            int bus = table.position(CaseColumns.GENERATOR_BUS);
            int cost = table.position(CaseColumns.COST);
            // With no rating beside it, such a column is a bound per unit, which is refused as that.
            boolean rated = table.candidates(CaseColumns.PMAX).size()
                    > table.candidates(CaseColumns.MOST_SHARE).size();
            int mostShare = rated ? table.optional(CaseColumns.MOST_SHARE) : -1;
            int leastShare = rated ? table.optional(CaseColumns.LEAST_SHARE) : -1;
            boolean nominal =
                    leastShare >= 0 || table.names().stream().map(Names::key).anyMatch("pnom"::equals);
            int pmin = nominal ? table.optional(CaseColumns.PMIN) : table.position(CaseColumns.PMIN);
            int pmax = table.position(CaseColumns.PMAX);
            DetailColumns detail = details == null ? null : new DetailColumns(table);
            ServiceStatus status = new ServiceStatus(table);
            SignificantColumns significant = new SignificantColumns(table, SignificantColumns.OF_GENERATORS, remarks);
            boolean priced = isPriced(table, cost);
            if (!priced) {
                remarks.add(UnitsFile.noCosts(file));
            }
            while (table.next()) {
                String name = id.next();
                String at = buses.site(table, bus, "generator " + name);
                double rating = table.number(pmax);
                double stated = pmin < 0 ? Math.min(0, rating) : table.number(pmin);
                // A unit that can give nothing needs no cost.
                double price =
                        !priced || (rating == 0 && stated == 0) ? table.numberOr(cost, 0) : table.finiteNumber(cost);
                former.add(table.build(() -> new Generator(name, at, price, stated, rating)));
                if (status.isInService()) {
                    significant.check();
                    double most = table.isBlank(mostShare) ? rating : share(table, mostShare, rating);
                    double least =
                            table.isBlank(leastShare) ? stated : least(table, leastShare, rating, stated, remarks);
                    if (details != null && detail != null && least <= most) {
                        details.put(
                                name, detail.read(new UnitDetail(CostFunction.of(0, price, 0), false, Dynamics.NONE)));
                    }
                    // A unit that is derated below its minimum cannot run.
                    units.add(
                            least > most
                                    ? new Generator(name, at, price, 0, 0)
                                    : table.build(() -> new Generator(name, at, price, least, most)));
                } else {
                    remarks.leaveOut("generators out of service", name);
                    units.add(new Generator(name, at, price, 0, 0));
                }
            }
            table.remarkOnUnused(remarks, DetailColumns.DYNAMICS.toArray(Column[]::new));
        }
        if (units.isEmpty()) {
            throw new InputException(file, "there are no generators below the header");
        }
        return new Listing<>(units, former);
    }

    /** A column of costs that is wholly empty is still to be filled in. */
    private static boolean isPriced(Table table, int cost) {
        try (Table rows = table.again()) {
            while (rows.next()) {
                if (!rows.isBlank(cost)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double least(Table table, int column, double rating, double stated, Remarks remarks) {
        double least = share(table, column, rating);
        if (least > 0) {
            remarks.warn(
                    table.file(),
                    "the column " + TextFiles.quote(table.names().get(column))
                            + " is the least output of a running unit, and a unit may be switched off unless it must run");
        }
        return stated == 0 ? least : Math.max(stated, least);
    }

    private static double share(Table table, int column, double rating) {
        double share = table.finiteNumber(column);
        if (Math.abs(share) > 2) {
            throw table.error(column, "this must be a share of the unit's capacity; write 0.7 for 70%");
        }
        return share == 0 ? 0 : share * rating;
    }
}
