package org.gridsieve.powsybl;

import com.powsybl.iidm.network.HvdcConverterStation;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.util.HvdcUtils;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridsieve.cases.Omission;
import org.gridsieve.grid.CostFunction;
import org.gridsieve.grid.Link;
import org.gridsieve.internal.shared.input.Remarks;
import org.gridsieve.internal.shared.input.UnlimitedLinks;

/** HVDC lines: links whose flow is chosen in the full model, and two fixed loads at the set point in the linear one. */
final class DcLines {
    private DcLines() {}

    static List<Link> read(Imported imported, Buses buses, boolean full, Path source, Remarks remarks) {
        List<Link> links = new ArrayList<>();
        for (HvdcLine line : imported.network().getHvdcLines()) {
            String id = imported.id(line);
            boolean forward = HvdcUtils.isRectifier(line.getConverterStation1());
            HvdcConverterStation<?> rectifier = forward ? line.getConverterStation1() : line.getConverterStation2();
            HvdcConverterStation<?> inverter = forward ? line.getConverterStation2() : line.getConverterStation1();
            String from = buses.at(rectifier.getTerminal()).orElse(null);
            String to = buses.at(inverter.getTerminal()).orElse(null);
            if (from == null || to == null || from.equals(to)) {
                remarks.leaveOut("DC lines that are out of service or join a bus to itself", id);
                continue;
            }
            double sent = NetworkCase.orZero(line.getActivePowerSetpoint());
            double efficiency = efficiency(line, rectifier, inverter, sent);
            if (full) {
                double most = UnlimitedLinks.capacity(NetworkCase.bound(line.getMaxP()), id, remarks);
                CostFunction free = CostFunction.of(0, 0, 0);
                // Backwards, a link's loss would be a gain.
                links.add(new Link(id, from, to, efficiency == 1 ? 0 - most : 0, most, efficiency, free));
                if (efficiency != 1) {
                    links.add(new Link(id + " reverse", to, from, 0, most, efficiency, free));
                }
            } else {
                buses.draw(from, 0, sent);
                buses.draw(to, 0, -efficiency * sent);
                remarks.omit(Omission.EQUIPMENT, "the control of DC lines");
                remarks.offerFullModel();
                remarks.warn(
                        source,
                        "DC lines are held at their set points, and results hold only for those; --model full frees them",
                        id);
            }
        }
        return links;
    }

    /** The cable's loss grows with the square of the flow, and is taken at the set point. */
    private static double efficiency(
            HvdcLine line, HvdcConverterStation<?> rectifier, HvdcConverterStation<?> inverter, double sent) {
        double converted = 1 - rectifier.getLossFactor() / 100.0;
        double carried = sent == 0
                ? 1
                : 1
                        - HvdcUtils.getHvdcLineLosses(converted * sent, line.getNominalV(), line.getR())
                                / (converted * sent);
        return converted * carried * (1 - inverter.getLossFactor() / 100.0);
    }
}
