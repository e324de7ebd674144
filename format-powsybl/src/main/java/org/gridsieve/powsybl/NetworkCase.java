package org.gridsieve.powsybl;

import com.google.common.base.CharMatcher;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ShuntCompensator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.Omission;
import org.gridsieve.cases.Remark;
import org.gridsieve.grid.Equipment;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.grid.Link;
import org.gridsieve.internal.shared.csv.UnitsFile;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.text.SizeLimits;
import org.gridsieve.internal.shared.text.Text;

/** Makes a case of an imported network. Its own demand is that of the snapshot. */
final class NetworkCase {
    /** The importers write the largest number where a file gives no bound. */
    static final double UNBOUNDED = 1e30;

    /** Files that know no bound often give 9,999 or more. */
    private static final double STAND_IN = 9999;

    private final Imported imported;
    private final Path source;
    private final Remarks remarks;
    private final Buses buses;
    private final List<Generator> units = new ArrayList<>();

    private NetworkCase(Imported imported, Path source, Remarks remarks) {
        this.imported = imported;
        this.source = source;
        this.remarks = remarks;
        buses = new Buses(imported, remarks);
    }

    /** Returns the case, or throws an {@link InputException}. */
    static Case of(Imported imported, SourceFiles files, boolean full, Remarks remarks) {
        Case made = new NetworkCase(imported, files.source(), remarks)
                .build(full)
                .addFiles(files.onDisk())
                .build();
        SizeLimits.checkBuses(files.source(), made.grid().buses().size());
        SizeLimits.checkLines(files.source(), made.grid().lines().size());
        return made;
    }

    static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    static double bound(double value) {
        return Math.abs(value) < UNBOUNDED ? value + 0.0 : Math.copySign(Double.POSITIVE_INFINITY, value);
    }

    private Case.Builder build(boolean full) {
        Network network = imported.network();
        Branches branches = new Branches(imported, buses, remarks);
        List<Link> links = DcLines.read(imported, buses, full, source, remarks);
        network.getLoads().forEach(this::addLoad);
        network.getShuntCompensators().forEach(this::doubtShunt);
        network.getGenerators().forEach(unit -> addUnit(unit, unit.getMinP(), unit.getMaxP()));
        network.getBatteries().forEach(battery -> {
            addUnit(battery, battery.getMinP(), battery.getMaxP());
            remarks.warn(
                    source,
                    "the file gives batteries no energy, so each is a unit that may take or give power without end",
                    imported.id(battery));
        });
        network.getVoltageAngleLimits().forEach(limit -> {
            remarks.omit(Omission.CONSTRAINTS, "limits on angles");
            remarks.warn(source, "limits on angles are not kept", limit.getId());
        });
        if (units.isEmpty()) {
            throw new InputException("the grid has no generator");
        }
        if (branches.lines().stream().anyMatch(line -> line.isLimited() || Double.isFinite(line.emergency()))) {
            remarks.note("the emergency ratings are " + imported.ratings().account());
        } else if (branches.lines().isEmpty() && links.isEmpty() && buses.all().size() > 1) {
            throw new InputException("the grid has no branch in service; is the file whole?");
        } else {
            remarks.warn(source, "no branch has a rating, so there is no limit to keep or to screen");
        }
        remarks.add(UnitsFile.noCosts(source));
        Grid grid =
                new Grid(buses.all(), branches.lines(), units).withEquipment(new Equipment(Map.of(), links, List.of()));
        return remarks.about(grid, List.of()).compounds(branches.compounds()).names(names());
    }

    private void addLoad(Load load) {
        buses.at(load.getTerminal())
                .ifPresentOrElse(
                        bus -> buses.draw(bus, orZero(load.getP0()), 0),
                        () -> remarks.leaveOut("loads out of service", imported.id(load)));
    }

    private void doubtShunt(ShuntCompensator shunt) {
        if (shunt.findSectionCount().isPresent()
                && orZero(shunt.getG()) != 0
                && buses.at(shunt.getTerminal()).isPresent()) {
            remarks.warn(
                    source, "the active power that shunts draw is left out; add it to the demand", imported.id(shunt));
        }
    }

    /** A unit that is out of service keeps its place, so that a file of units can give it bounds. */
    private void addUnit(Injection<?> unit, double least, double most) {
        String id = imported.id(unit);
        boolean live = buses.at(unit.getTerminal()).isPresent();
        if (!live) {
            remarks.leaveOut(
                    "generators out of service",
                    id + " of " + Text.number(bound(least)) + " to " + Text.number(bound(most)) + " MW");
        } else if (Math.max(-least, most) >= STAND_IN) {
            remarks.add(
                    Remark.Kind.READING.of(
                            "some units have bounds of 9,999 MW or more, which look like stand-ins; --units can give their pmin and pmax"),
                    id);
        }
        buses.near(unit.getTerminal())
                .ifPresent(
                        bus -> units.add(new Generator(id, bus, 0, live ? bound(least) : 0, live ? bound(most) : 0)));
    }

    private Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        imported.network().getIdentifiables().forEach(part -> part.getOptionalName()
                .map(name -> CharMatcher.whitespace()
                        .or(CharMatcher.javaIsoControl())
                        .trimAndCollapseFrom(name, ' '))
                .filter(name -> !name.equals(imported.id(part)))
                .ifPresent(name -> names.put(imported.id(part), name)));
        return names;
    }
}
