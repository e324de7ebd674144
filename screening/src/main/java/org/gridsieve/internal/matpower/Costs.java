package org.gridsieve.internal.matpower;

/** Reduces each unit's cost curve to one price per MWh. */
final class Costs {
    private static final int MODEL = 1;
    private static final int STARTUP = 2;
    private static final int SHUTDOWN = 3;
    private static final int NCOST = 4;
    private static final int PIECEWISE = 1;
    private static final int POLYNOMIAL = 2;

    private final Rows rows;
    private final Omissions omissions;

    Costs(Rows rows, int units, Omissions omissions) {
        this.rows = rows;
        this.omissions = omissions;
        if (rows.count() != units && rows.count() != 2 * units) {
            throw rows.source()
                    .error(
                            rows.lastChange(),
                            "gencost has " + rows.count() + " rows for " + units
                                    + " generators; it needs one for each, in service or not, or two with reactive costs");
        }
    }

    /** Returns the price of the unit in this row of the whole generator matrix. */
    double of(int row) {
        long model = rows.whole(row, MODEL, "the cost model", PIECEWISE, POLYNOMIAL);
        int room = rows.matrix().columns() - NCOST;
        int count = (int) rows.whole(
                row, NCOST, "NCOST, given the width of the matrix,", 0, model == PIECEWISE ? room / 2 : room);
        omissions.addIf(
                rows.optional(row, STARTUP) != 0 || rows.optional(row, SHUTDOWN) != 0, "start-up and shut-down costs");
        return count == 0 ? 0 : model == PIECEWISE ? slope(row, count) : linearTerm(row, count);
    }

    private double linearTerm(int row, int terms) {
        for (int power = 0; power < terms; power++) {
            omissions.addIf(
                    power != 1 && rows.finite(row, NCOST + terms - power) != 0,
                    power == 0 ? "constant cost terms" : "quadratic and higher cost terms");
        }
        return terms < 2 ? 0 : rows.finite(row, NCOST + terms - 1);
    }

    private double slope(int row, int points) {
        int last = NCOST + 2 * points;
        double power = rows.finite(row, last - 1) - rows.finite(row, NCOST + 1);
        double cost = rows.finite(row, last) - rows.finite(row, NCOST + 2);
        if (power == 0 && cost != 0) {
            throw rows.error(
                    row, "the first and last points of the cost curve have the same output, so it has no slope");
        }
        omissions.addIf(true, "all of a piecewise cost curve but its slope from end to end");
        return power == 0 ? 0 : cost / power;
    }
}
