package org.gridsieve.internal.commitment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridsieve.internal.shared.physics.Device;
import org.jspecify.annotations.Nullable;

/**
 * A node of a branch-and-bound tree: one unit fixed as off or running, on top of the choices of its parent. Null is the root.
 *
 * @param parent the earlier choices
 * @param unit the generator's position
 * @param on whether it runs
 */
record Branch(@Nullable Branch parent, int unit, boolean on) {
    /** An output this near to an allowed one is rounding. */
    static final double ROUNDING = 1e-7;

    /** Returns the units that a node leaves open, and that are neither off nor on, given by how many MW. */
    static List<Integer> fractional(@Nullable Branch node, List<Device> units, double[] doubts) {
        List<Integer> fractional = new ArrayList<>();
        for (int g = 0; g < doubts.length; g++) {
            if (doubts[g] > ROUNDING && units.get(g).needsCommitment() && !fixes(node, g)) {
                fractional.add(g);
            }
        }
        return fractional;
    }

    /** Returns the unit to branch on: the one that is furthest from both. */
    static Optional<Integer> mostFractional(@Nullable Branch node, List<Device> units, double[] doubts) {
        return fractional(node, units, doubts).stream().max(Comparator.comparingDouble(g -> doubts[g]));
    }

    private static boolean fixes(@Nullable Branch node, int unit) {
        for (Branch choice = node; choice != null; choice = choice.parent) {
            if (choice.unit == unit) {
                return true;
            }
        }
        return false;
    }
}
