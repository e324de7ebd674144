package org.gridsieve.internal.formulation;

import java.util.Locale;
import org.gridsieve.internal.shared.physics.Device;
import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.milp.Model;

/** (1a): a column {@code p[g]} for each device's output, within its range, at its price if it has a plain one. They come first in a model. */
public final class Dispatch {
    private final Model model;
    private final UnitRanges rated;
    private UnitRanges units;

    Dispatch(Model model, UnitRanges units) {
        this.model = model;
        this.units = units;
        rated = units;
        for (int g = 0; g < units.count(); g++) {
            Device device = units.devices().get(g);
            String kind = device.kind() == Device.Kind.GENERATOR
                    ? "p"
                    : device.kind().name().toLowerCase(Locale.ROOT);
            model.addColumn(
                    kind + "_" + device.id(),
                    units.lower()[g],
                    units.upper()[g],
                    device.cost().isProportional() ? device.cost().tangent(0).slope() : 0);
        }
    }

    /** Keeps a unit's output within a range, in addition to its own bounds and in place of any earlier range. */
    public void confine(int g, double lower, double upper) {
        double low = Math.max(lower, units.lower()[g]);
        model.setBounds(g, low, Math.max(low, Math.min(upper, units.upper()[g])));
    }

    /** Holds the generators that vary to what a period has, in place of any earlier range. */
    void setLoad(Load load) {
        units = rated.capped(load.available());
        load.available().keySet().forEach(g -> confine(g, -Model.INFINITY, Model.INFINITY));
    }
}
