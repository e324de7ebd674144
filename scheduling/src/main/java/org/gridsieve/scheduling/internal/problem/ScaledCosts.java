package org.gridsieve.scheduling.internal.problem;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.gridsieve.day.CostCurve;
import org.gridsieve.day.Day;
import org.gridsieve.day.DcLink;
import org.gridsieve.day.Fleet;
import org.gridsieve.day.LineRating;
import org.gridsieve.day.PriceSensitiveLoad;
import org.gridsieve.day.ProfiledUnit;
import org.gridsieve.day.Reserve;
import org.gridsieve.day.Series;
import org.gridsieve.day.StorageUnit;
import org.gridsieve.day.Switching;
import org.gridsieve.day.ThermalUnit;
import org.gridsieve.internal.shared.physics.CostScale;

/** A day with every cost and penalty divided by its {@link CostScale}. It has the same schedules, in the same order of cost. */
public final class ScaledCosts {
    private final Day day;
    private final double scale;
    private final Map<CostCurve, CostCurve> curves = new HashMap<>();

    private ScaledCosts(Day day, double scale) {
        this.day = day;
        this.scale = scale;
    }

    /** Returns the scale that suits a day. Penalties play no part in it, since they are meant to be far above the prices. */
    public static double scaleOf(Day day) {
        Fleet fleet = day.fleet();
        return CostScale.of(Streams.concat(
                fleet.thermal().stream()
                        .mapToDouble(unit -> price(
                                unit.curves().get(0),
                                unit.switching().startups().get(0).cost())),
                fleet.links().stream().mapToDouble(link -> price(link.curve(), 0)),
                Streams.concat(
                                fleet.profiled().stream().map(ProfiledUnit::cost),
                                fleet.priceSensitive().stream().map(PriceSensitiveLoad::revenue),
                                fleet.storage().stream()
                                        .map(unit -> unit.discharging().cost()))
                        .mapToDouble(Series::max)));
    }

    /** Returns a day with its costs divided by a scale. */
    public static Day divide(Day day, double scale) {
        return scale == 1 ? day : new ScaledCosts(day, scale).day();
    }

    private static double price(CostCurve curve, double startCost) {
        double slope = curve.pieces().isEmpty() ? 0 : curve.pieces().get(0).slope();
        return CostScale.price(Math.abs(curve.costAtMinimum()) + startCost, slope, curve.quadratic());
    }

    private Day day() {
        Fleet fleet = day.fleet();
        return new Day(
                day.steps(),
                day.stepHours(),
                day.grid(),
                each(day.ratings(), line -> new LineRating(line.normal(), line.emergency(), series(line.penalty()))),
                day.contingencies(),
                day.loads(),
                series(day.shedPenalty()),
                new Fleet(
                        each(fleet.thermal(), this::thermal),
                        each(
                                fleet.profiled(),
                                unit -> new ProfiledUnit(
                                        unit.id(), unit.bus(), unit.minimum(), unit.maximum(), series(unit.cost()))),
                        each(fleet.storage(), this::storage),
                        each(
                                fleet.priceSensitive(),
                                load -> new PriceSensitiveLoad(
                                        load.id(), load.bus(), load.demand(), series(load.revenue()))),
                        each(
                                fleet.links(),
                                link -> new DcLink(
                                        link.id(),
                                        link.from(),
                                        link.to(),
                                        link.efficiency(),
                                        each(link.curves(), this::curve)))),
                each(
                        day.reserves(),
                        reserve -> new Reserve(
                                reserve.id(),
                                reserve.amount(),
                                series(reserve.shortfallPenalty()),
                                reserve.providers())),
                day.waivers());
    }

    private ThermalUnit thermal(ThermalUnit unit) {
        Switching rules = unit.switching();
        Switching scaled = new Switching(
                rules.minimumUp(),
                rules.minimumDown(),
                each(rules.startups(), start -> new Switching.Startup(start.delay(), start.cost() / scale)),
                rules.shutdownCost() / scale);
        return new ThermalUnit(
                unit.id(),
                unit.bus(),
                each(unit.curves(), this::curve),
                scaled,
                unit.ramps(),
                unit.initial(),
                unit.statuses());
    }

    private StorageUnit storage(StorageUnit unit) {
        UnaryOperator<StorageUnit.Mode> scaled =
                mode -> new StorageUnit.Mode(mode.minimum(), mode.maximum(), mode.efficiency(), series(mode.cost()));
        return new StorageUnit(
                unit.id(),
                unit.bus(),
                unit.minimumLevel(),
                unit.maximumLevel(),
                unit.initialLevel(),
                unit.loss(),
                scaled.apply(unit.charging()),
                scaled.apply(unit.discharging()),
                unit.simultaneous(),
                unit.inflow(),
                series(unit.holdingCost()),
                series(unit.spillCost()));
    }

    /** Most units have the same curve in every step, and those steps go on sharing one. */
    private CostCurve curve(CostCurve curve) {
        return curves.computeIfAbsent(
                curve,
                unused -> new CostCurve(
                        curve.minimum(),
                        curve.costAtMinimum() / scale,
                        each(curve.pieces(), piece -> new CostCurve.Piece(piece.width(), piece.slope() / scale)),
                        curve.quadratic() / scale));
    }

    private Series series(Series costs) {
        return costs.min() == costs.max()
                ? Series.constant(costs.at(0) / scale)
                : Series.over(day.steps(), step -> costs.at(step) / scale);
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        return items.stream().map(change).toList();
    }
}
