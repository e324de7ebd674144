package org.gridsieve.powsybl;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import com.powsybl.iidm.network.TapChangerStep;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.cases.Remark;
import org.gridsieve.grid.Contingency;
import org.gridsieve.grid.Line;
import org.gridsieve.internal.shared.input.Remarks;

/** Turns whatever carries alternating current into lines, with susceptances in MW per radian at the nominal voltages. */
final class Branches {
    private final Imported imported;
    private final Buses buses;
    private final Remarks remarks;
    private final List<Line> lines = new ArrayList<>();
    private final List<Contingency> compounds = new ArrayList<>();

    /**
     * A branch in the DC model.
     *
     * @param susceptance in MW per radian
     * @param shift in radians
     */
    private record Coupling(double susceptance, double shift) {
        static Coupling ofLine(double kilovolts, double otherKilovolts, double ohms) {
            return new Coupling(kilovolts * otherKilovolts / (ohms + 0.0), 0);
        }
    }

    Branches(Imported imported, Buses buses, Remarks remarks) {
        this.imported = imported;
        this.buses = buses;
        this.remarks = remarks;
        Network network = imported.network();
        network.getLines().forEach(line -> addLine(line, line.getX()));
        network.getTieLines().forEach(line -> addLine(line, line.getX()));
        network.getTwoWindingsTransformers().forEach(this::addTwoWindings);
        network.getThreeWindingsTransformers().forEach(this::addThreeWindings);
        network.getDanglingLines(DanglingLineFilter.UNPAIRED).forEach(this::addBoundary);
    }

    static String winding(String transformer, int number) {
        return transformer + " winding " + number;
    }

    List<Line> lines() {
        return lines;
    }

    List<Contingency> compounds() {
        return compounds;
    }

    private void addLine(Branch<?> line, double ohms) {
        add(line, Coupling.ofLine(kilovolts(line.getTerminal1()), kilovolts(line.getTerminal2()), ohms));
    }

    private void addTwoWindings(TwoWindingsTransformer unit) {
        double voltages = kilovolts(unit.getTerminal1()) * kilovolts(unit.getTerminal2());
        add(unit, tapped(imported.id(unit), unit, voltages * unit.getRatedU2() / unit.getRatedU1(), unit.getX()));
    }

    private void add(Branch<?> branch, Coupling coupling) {
        add(
                imported.id(branch),
                buses.at(branch.getTerminal1()),
                buses.at(branch.getTerminal2()),
                coupling,
                new Ratings.End(
                        branch.getTerminal1(),
                        branch.getSelectedOperationalLimitsGroup1(),
                        branch.getOperationalLimitsGroups1()),
                new Ratings.End(
                        branch.getTerminal2(),
                        branch.getSelectedOperationalLimitsGroup2(),
                        branch.getOperationalLimitsGroups2()));
    }

    /** Each winding is a line to a star bus. With two of them lost nothing flows in the third, and the star bus stays in the grid. */
    private void addThreeWindings(ThreeWindingsTransformer unit) {
        String id = imported.id(unit);
        long connected = unit.getLegStream()
                .filter(leg -> buses.at(leg.getTerminal()).isPresent())
                .count();
        if (connected < 2) {
            remarks.leaveOut("branches out of service", id);
            return;
        }
        Optional<String> star = Optional.of(buses.add(id + " star"));
        double squared = unit.getRatedU0() * unit.getRatedU0();
        for (int number = 1; number <= 3; number++) {
            ThreeWindingsTransformer.Leg leg = unit.getLegs().get(number - 1);
            add(
                    winding(id, number),
                    buses.at(leg.getTerminal()),
                    star,
                    tapped(
                            winding(id, number),
                            leg,
                            kilovolts(leg.getTerminal()) * squared / leg.getRatedU(),
                            leg.getX()),
                    Ratings.End.of(leg.getTerminal(), leg));
        }
        if (connected == 3) {
            compounds.add(new Contingency(id, List.of(winding(id, 2), winding(id, 3))));
        }
    }

    /** What flows to the neighbouring grid is the demand of a bus at the boundary. */
    private void addBoundary(DanglingLine line) {
        String id = imported.id(line);
        Optional<String> inside = buses.at(line.getTerminal());
        Optional<String> outside = inside.map(any -> buses.add(id + " boundary"));
        double given = line.getGeneration() == null
                ? 0
                : NetworkCase.orZero(line.getGeneration().getTargetP());
        outside.ifPresent(bus -> {
            buses.draw(bus, NetworkCase.orZero(line.getP0()) - given, 0);
            remarks.add(
                    Remark.Kind.READING.of(
                            "the exchange over each boundary line is the demand of a bus at its far end"),
                    bus);
        });
        double kilovolts = kilovolts(line.getTerminal());
        add(
                id,
                inside,
                outside,
                Coupling.ofLine(kilovolts, kilovolts, line.getX()),
                Ratings.End.of(line.getTerminal(), line));
    }

    private void add(String id, Optional<String> from, Optional<String> to, Coupling coupling, Ratings.End... ends) {
        if (from.isEmpty() || to.isEmpty()) {
            remarks.leaveOut("branches out of service", id);
        } else if (from.equals(to)) {
            remarks.leaveOut("branches from a bus to itself", id);
        } else {
            if (Stream.of(ends)
                    .anyMatch(end -> end.selected().isEmpty() && end.sets().size() > 1)) {
                remarks.add(
                        Remark.Kind.INPUT.of(
                                "some branches have several sets of limits and none is selected, so the lowest counts"),
                        id);
            }
            Ratings.Rating rating = imported.ratings().of(id, List.of(ends));
            lines.add(new Line(
                    id,
                    from.get(),
                    to.get(),
                    coupling.susceptance(),
                    rating.normal(),
                    coupling.shift(),
                    rating.emergency()));
        }
    }

    /** Applies the current steps of both tap changers to a transformer, whose susceptance without them is {@code squaredVolts / ohms}. */
    private <T extends RatioTapChangerHolder & PhaseTapChangerHolder> Coupling tapped(
            String id, T unit, double squaredVolts, double ohms) {
        double susceptance = squaredVolts / (ohms + 0.0);
        double shift = 0;
        if (unit.hasRatioTapChanger()) {
            susceptance *= factor(unit.getRatioTapChanger().getCurrentStep());
        }
        if (unit.hasPhaseTapChanger()) {
            susceptance *= factor(unit.getPhaseTapChanger().getCurrentStep());
            shift -= Math.toRadians(unit.getPhaseTapChanger().getCurrentStep().getAlpha());
            if (unit.getPhaseTapChanger().getStepCount() > 1) {
                remarks.add(
                        Remark.Kind.READING.of(
                                "phase shifters stay at their current taps, and results hold only for those"),
                        id);
            }
        }
        return new Coupling(susceptance, shift);
    }

    private static double factor(TapChangerStep<?> step) {
        return step.getRho() / (1 + step.getX() / 100);
    }

    private static double kilovolts(Terminal terminal) {
        return terminal.getVoltageLevel().getNominalV();
    }
}
