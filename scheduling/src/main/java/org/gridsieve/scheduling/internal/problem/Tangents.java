package org.gridsieve.scheduling.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridsieve.day.CostCurve;
import org.gridsieve.day.Day;
import org.gridsieve.day.DcLink;
import org.gridsieve.day.Fleet;
import org.gridsieve.day.ThermalUnit;

/** Puts tangents in place of quadratic costs. They are nowhere above those, so a bound on the new day holds for the old one. */
public final class Tangents {
    /** The share of the gap that the tangents may use up. */
    private static final double SHARE = 0.25;

    private static final int MOST_PIECES = 200;

    private Tangents() {}

    /** Returns whether a day has a quadratic cost. */
    public static boolean areNeeded(Day day) {
        return Stream.concat(
                        day.fleet().thermal().stream().flatMap(unit -> unit.curves().stream()),
                        day.fleet().links().stream().map(DcLink::curve))
                .anyMatch(curve -> curve.quadratic() > 0);
    }

    /** Returns what is left of a gap for the search. */
    public static double gapLeft(Day day, double gap) {
        return areNeeded(day) ? (1 - SHARE) * gap : gap;
    }

    /** Returns a day with straight pieces alone, close enough for a proof of this gap. */
    public static Day below(Day day, double gap) {
        if (!areNeeded(day)) {
            return day;
        }
        Map<CostCurve, CostCurve> known = new HashMap<>();
        UnaryOperator<CostCurve> straight = curve -> known.computeIfAbsent(curve, unused -> below(curve, SHARE * gap));
        Fleet fleet = day.fleet();
        return day.withFleet(
                new Fleet(
                        fleet.thermal().stream()
                                .map(unit -> new ThermalUnit(
                                        unit.id(),
                                        unit.bus(),
                                        unit.curves().stream().map(straight).toList(),
                                        unit.switching(),
                                        unit.ramps(),
                                        unit.initial(),
                                        unit.statuses()))
                                .toList(),
                        fleet.profiled(),
                        fleet.storage(),
                        fleet.priceSensitive(),
                        fleet.links().stream()
                                .map(link -> new DcLink(
                                        link.id(),
                                        link.from(),
                                        link.to(),
                                        link.efficiency(),
                                        straight.apply(link.curve())))
                                .toList()),
                day.reserves());
    }

    /** The first and the last tangent touch at the ends of the range, where most units run. Two that are d apart miss by q × d² / 4. */
    private static CostCurve below(CostCurve curve, double error) {
        double q = curve.quadratic();
        double range = curve.maximum() - curve.minimum();
        double lowLoad = Math.max(Math.abs(curve.at(curve.minimum() + range / 4)), q * range * range / 16);
        double spacing = range
                / Math.max(
                        1,
                        Math.min(
                                MOST_PIECES,
                                Math.ceil(range * Math.sqrt(q / (4 * error * lowLoad + Double.MIN_NORMAL)))));
        List<CostCurve.Piece> pieces = new ArrayList<>();
        double above = 0;
        double end = 0;
        int tangent = 0;
        for (CostCurve.Piece piece : curve.pieces()) {
            end += piece.width();
            while (above < end) {
                double handover = (tangent + 0.5) * spacing;
                double next = Math.min(end, handover);
                if (next > above) {
                    pieces.add(new CostCurve.Piece(
                            next - above, piece.slope() + 2 * q * (curve.minimum() + tangent * spacing)));
                    above = next;
                }
                tangent += handover <= end ? 1 : 0;
            }
        }
        return q == 0 ? curve : new CostCurve(curve.minimum(), curve.at(curve.minimum()), pieces);
    }
}
