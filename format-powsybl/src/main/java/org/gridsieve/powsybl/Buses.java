package org.gridsieve.powsybl;

import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.SubstationPosition;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.input.Remarks;

/** The buses of a network, with closed switches merged, and what is drawn at each. */
final class Buses {
    private final Imported imported;
    private final Remarks remarks;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Bus> buses = new LinkedHashMap<>();

    Buses(Imported imported, Remarks remarks) {
        this.imported = imported;
        this.remarks = remarks;
        for (VoltageLevel level : imported.network().getVoltageLevels()) {
            level.getBusView().getBuses().forEach(bus -> {
                String name = add(name(bus));
                names.put(bus.getId(), name);
                level.getSubstation().ifPresent(substation -> locate(name, substation));
            });
        }
    }

    /** Adds a bus, and returns its id. */
    String add(String id) {
        if (buses.put(id, new Bus(id, 0)) != null) {
            throw new InputException("the bus id " + id + " is used twice");
        }
        return id;
    }

    /** Returns the bus that a terminal is connected to, if it is connected. */
    Optional<String> at(Terminal terminal) {
        return Optional.ofNullable(terminal.getBusView().getBus()).map(bus -> names.get(bus.getId()));
    }

    /** Returns the bus that it is or could be connected to. */
    Optional<String> near(Terminal terminal) {
        return Optional.ofNullable(terminal.getBusView().getConnectableBus()).map(bus -> names.get(bus.getId()));
    }

    /** Adds to a bus's own demand, and to the load that it has on top of any demand. */
    void draw(String id, double demand, double fixedLoad) {
        buses.computeIfPresent(id, (unused, bus) -> new Bus(id, bus.demand() + demand, bus.fixedLoad() + fixedLoad));
    }

    List<Bus> all() {
        return List.copyOf(buses.values());
    }

    /** A merged bus has an id that changes with the switches, so it goes by the first bus or busbar in it that the file names. */
    private String name(com.powsybl.iidm.network.Bus bus) {
        VoltageLevel level = bus.getVoltageLevel();
        Stream<? extends Identifiable<?>> parts = level.getTopologyKind() == TopologyKind.BUS_BREAKER
                ? level.getBusBreakerView().getBusStreamFromBusViewBusId(bus.getId())
                : bus.getConnectedTerminalStream()
                        .map(terminal -> (Identifiable<?>) terminal.getConnectable())
                        .filter(BusbarSection.class::isInstance);
        List<String> ids = parts.map(imported::id).sorted().toList();
        if (ids.size() > 1) {
            remarks.leaveOut(
                    "closed switches with any limits of theirs, so these buses each stand for several", ids.get(0));
        }
        return ids.isEmpty() ? imported.id(bus) : ids.get(0);
    }

    private void locate(String bus, Substation substation) {
        substation.getCountry().ifPresent(country -> remarks.zone(bus, country.name()));
        SubstationPosition position = substation.getExtension(SubstationPosition.class);
        if (position != null) {
            remarks.place(
                    bus,
                    Double.toString(position.getCoordinate().getLongitude()),
                    Double.toString(position.getCoordinate().getLatitude()));
        }
    }
}
