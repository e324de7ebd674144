package org.gridsieve.internal.shared.physics;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.IntPredicate;
import org.gridsieve.grid.CostFunction;
import org.gridsieve.grid.Equipment;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.UnitDetail;

/**
 * Whatever has an output to choose in one period: a generator, a link or a storage unit.
 *
 * @param kind which of these it is
 * @param id its name
 * @param bus where it is connected; for a link, the bus that its flow leaves
 * @param receiver the bus that a link's flow enters; otherwise the same bus
 * @param efficiency the share of a link's flow that arrives
 * @param least its lowest output while it runs
 * @param most its highest
 * @param cost while it runs
 * @param switchable whether it may be off instead
 */
public record Device(
        Kind kind,
        String id,
        int bus,
        int receiver,
        double efficiency,
        double least,
        double most,
        CostFunction cost,
        boolean switchable) {
    /** The kinds, in the order in which a grid's devices stand. */
    public enum Kind {
        /** Feeds its bus. */
        GENERATOR,
        /** Takes from one bus and feeds another. */
        LINK,
        /** Feeds its bus, or takes from it. */
        STORE,
        /** The MW by which the soft limits of the line with this id are exceeded. It feeds nothing, and only a step of a day has it. */
        OVERFLOW
    }

    /** Returns a grid's generators, then its links, and then its storage. */
    public static List<Device> of(Grid grid) {
        Equipment equipment = grid.equipment();
        return Streams.concat(
                        grid.generators().stream().map(unit -> {
                            UnitDetail detail = equipment.detailOf(unit);
                            int bus = grid.busIndex(unit.bus());
                            return new Device(
                                    Kind.GENERATOR,
                                    unit.id(),
                                    bus,
                                    bus,
                                    0,
                                    unit.pmin(),
                                    unit.pmax(),
                                    detail.cost(),
                                    !detail.mustRun());
                        }),
                        equipment.links().stream()
                                .map(link -> new Device(
                                        Kind.LINK,
                                        link.id(),
                                        grid.busIndex(link.from()),
                                        grid.busIndex(link.to()),
                                        link.efficiency(),
                                        link.least(),
                                        link.most(),
                                        link.cost(),
                                        false)),
                        equipment.storage().stream()
                                .map(store -> new Device(
                                        Kind.STORE,
                                        store.id(),
                                        grid.busIndex(store.bus()),
                                        grid.busIndex(store.bus()),
                                        0,
                                        -store.charge(),
                                        store.discharge(),
                                        CostFunction.of(0, 0, 0),
                                        false)))
                .toList();
    }

    /** Returns the cost of an output for each of some devices. */
    public static double cost(List<Device> devices, double[] outputs) {
        double sum = 0;
        for (int unit = 0; unit < outputs.length; unit++) {
            sum += devices.get(unit).costAt(outputs[unit]);
        }
        return sum;
    }

    Device withCost(CostFunction other) {
        return new Device(kind, id, bus, receiver, efficiency, least, most, other, switchable);
    }

    /** Returns what each MW of output feeds into {@link #bus}. */
    public double weight() {
        return kind == Kind.LINK ? -1 : kind == Kind.OVERFLOW ? 0 : 1;
    }

    /** Returns what each MW of output feeds into some buses together. */
    public double into(IntPredicate buses) {
        return (buses.test(bus) ? weight() : 0) + (buses.test(receiver) ? efficiency : 0);
    }

    /** Returns whether running it is a decision: its range leaves out zero, or it costs something to run at zero. */
    public boolean needsCommitment() {
        return switchable && (least > 0 || most < 0 || cost.at(0) > 0);
    }

    /** Returns its cost at an output. At zero it is off, if that is allowed and cheaper. */
    public double costAt(double output) {
        return output == 0 && needsCommitment() ? 0 : cost.at(output);
    }

    /** Returns how far an output is from all that it may give. */
    public double distanceFromAllowed(double output) {
        double fromRange = Math.max(0, Math.max(least - output, output - most));
        return switchable ? Math.min(Math.abs(output), fromRange) : fromRange;
    }
}
