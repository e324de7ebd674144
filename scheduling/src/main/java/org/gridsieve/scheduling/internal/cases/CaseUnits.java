package org.gridsieve.scheduling.internal.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridsieve.cases.Timing;
import org.gridsieve.day.CostCurve;
import org.gridsieve.day.DcLink;
import org.gridsieve.day.InitialState;
import org.gridsieve.day.ProfiledUnit;
import org.gridsieve.day.Ramps;
import org.gridsieve.day.Series;
import org.gridsieve.day.StorageUnit;
import org.gridsieve.day.Switching;
import org.gridsieve.day.ThermalUnit;
import org.gridsieve.day.UnitStatus;
import org.gridsieve.grid.CostFunction;
import org.gridsieve.grid.Dynamics;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Link;
import org.gridsieve.grid.Store;
import org.gridsieve.grid.UnitDetail;
import org.gridsieve.internal.shared.physics.CostCorners;

/** Turns a case's equipment into that of a day, whose costs and ramps are for a step where the case's are for an hour. */
final class CaseUnits {
    private final Timing timing;

    CaseUnits(Timing timing) {
        this.timing = timing;
    }

    /** Returns whether a generator has no rule but its range. */
    static boolean isProfiled(UnitDetail detail) {
        return detail.mustRun()
                && detail.cost().isProportional()
                && !detail.dynamics().tiesPeriods();
    }

    ProfiledUnit profiled(Generator unit, UnitDetail detail, Series available, int steps) {
        return new ProfiledUnit(
                unit.id(),
                unit.bus(),
                Series.constant(unit.pmin()),
                Series.over(steps, step -> Math.max(unit.pmin(), available.at(step))),
                Series.constant(timing.costHours() * detail.cost().at(1)));
    }

    /** A unit that cannot reach its minimum is off, unless it must run. */
    ThermalUnit thermal(Generator unit, UnitDetail detail, Series available, int steps, InitialState initial) {
        Map<Double, CostCurve> known = new HashMap<>();
        Dynamics rules = detail.dynamics();
        double up = rules.rampUp() * timing.hours();
        double down = rules.rampDown() * timing.hours();
        double floor = Math.max(0, unit.pmin());
        return new ThermalUnit(
                unit.id(),
                unit.bus(),
                IntStream.range(0, steps)
                        .mapToObj(step -> known.computeIfAbsent(
                                Math.max(unit.pmin(), available.at(step)),
                                most -> curve(detail.cost(), unit.pmin(), most)))
                        .toList(),
                new Switching(
                        stepsFor(rules.minimumUp()),
                        stepsFor(rules.minimumDown()),
                        List.of(new Switching.Startup(1, rules.startupCost())),
                        rules.shutdownCost()),
                new Ramps(
                        up,
                        down,
                        Double.isNaN(rules.startupLimit()) ? floor + up : rules.startupLimit(),
                        Double.isNaN(rules.shutdownLimit()) ? floor + down : rules.shutdownLimit(),
                        false),
                initial,
                IntStream.range(0, steps)
                        .mapToObj(step -> detail.mustRun()
                                ? UnitStatus.ON
                                : available.at(step) < unit.pmin() ? UnitStatus.OFF : UnitStatus.FREE)
                        .toList());
    }

    /** If only the initial power is given, any value but 0 means that the unit was on. */
    InitialState initial(UnitDetail detail) {
        double hours = detail.dynamics().initialHours();
        double power = detail.dynamics().initialPower();
        if (Double.isNaN(hours)) {
            return Double.isNaN(power)
                    ? InitialState.FREE
                    : new InitialState(power != 0 || detail.mustRun(), InitialState.LONG, power);
        }
        double minimum =
                hours > 0 ? detail.dynamics().minimumUp() : detail.dynamics().minimumDown();
        return new InitialState(hours > 0, stepsServed(Math.abs(hours), minimum), power);
    }

    DcLink link(Link link) {
        return new DcLink(
                link.id(), link.from(), link.to(), link.efficiency(), curve(link.cost(), link.least(), link.most()));
    }

    /** Returns the share of its level that a unit loses in a step. */
    double loss(Store store) {
        return 1 - Math.pow(1 - store.hourlyLoss(), timing.hours());
    }

    StorageUnit storage(Store store, double level, Series most, Series loss, Series inflow) {
        return new StorageUnit(
                store.id(),
                store.bus(),
                Series.ZERO,
                most,
                level,
                loss,
                new StorageUnit.Mode(
                        Series.ZERO,
                        Series.constant(store.charge()),
                        Series.constant(store.chargeEfficiency()),
                        Series.ZERO),
                new StorageUnit.Mode(
                        Series.ZERO,
                        Series.constant(store.discharge()),
                        Series.constant(store.dischargeEfficiency()),
                        Series.constant(timing.costHours() * store.cost())),
                Series.constant(1),
                inflow);
    }

    /** Returns the fewest whole steps that last so many hours, and at least one. */
    private int stepsFor(double time) {
        return (int) Math.max(1, Math.min(InitialState.LONG, Math.ceil(time / timing.hours() - 1e-9)));
    }

    /** Returns the steps that count as served after so many hours. What is left of a minimum time is rounded up once, as a whole. */
    private int stepsServed(double elapsed, double minimum) {
        double owed = Math.ceil((minimum - elapsed) / timing.hours() - 1e-9);
        return owed > 0 ? (int) Math.max(0, stepsFor(minimum) - owed) : InitialState.LONG;
    }

    private CostCurve curve(CostFunction cost, double least, double most) {
        List<CostCorners.Corner> corners =
                CostCorners.of(new CostFunction(cost.pieces(), 0), least, most, 1, least, most);
        List<CostCurve.Piece> pieces = new ArrayList<>();
        double slope = Double.NEGATIVE_INFINITY;
        for (int k = 1; k < corners.size(); k++) {
            slope = Math.max(slope, timing.costHours() * CostCorners.slope(corners.get(k - 1), corners.get(k)));
            pieces.add(new CostCurve.Piece(
                    corners.get(k).output() - corners.get(k - 1).output(), slope));
        }
        return new CostCurve(
                least, timing.costHours() * corners.get(0).cost(), pieces, timing.costHours() * cost.quadratic());
    }
}
