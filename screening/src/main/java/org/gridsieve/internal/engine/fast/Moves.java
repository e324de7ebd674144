package org.gridsieve.internal.engine.fast;

import com.google.common.primitives.Doubles;
import org.gridsieve.internal.demandset.Box;
import org.gridsieve.internal.relaxation.InteriorPoint;
import org.gridsieve.internal.relaxation.Relaxation;

/**
 * The ways to leave an interior point along one axis. Move {@code 2j} raises a unit or, under the box, a load up to its bound,
 * and move {@code 2j + 1} lowers it. Doing nothing is feasible, so the master LP is never infeasible.
 */
final class Moves {

    private final Relaxation relaxation;
    private final int units;
    private final int axes;
    private final double[] steps;

    Moves(InteriorPoint interior) {
        relaxation = interior.polytope().relaxation();
        units = relaxation.units().count();
        double[] lower = relaxation.units().lower();
        double[] upper = relaxation.units().upper();
        double[] at = interior.point().outputs();
        if (relaxation.demandSet() instanceof Box box) {
            lower = Doubles.concat(lower, box.lower());
            upper = Doubles.concat(upper, box.upper());
            at = Doubles.concat(at, interior.point().coordinates());
        }
        axes = at.length;
        steps = new double[2 * axes];
        for (int axis = 0; axis < axes; axis++) {
            steps[2 * axis] = upper[axis] - at[axis];
            steps[2 * axis + 1] = lower[axis] - at[axis];
        }
    }

    int count() {
        return steps.length;
    }

    /** Returns the signed MW of a whole move. */
    double step(int move) {
        return steps[move];
    }

    /** Returns by how much a whole move changes a linear function with these coefficients. */
    double effect(int move, double[] ofUnits, double[] ofDemand) {
        int axis = move >> 1;
        return steps[move] * (axis < units ? ofUnits[axis] : ofDemand[axis - units]);
    }

    /** Adds a share of a move to the injection at its bus. */
    void apply(int move, double share, double[] injection) {
        int axis = move >> 1;
        if (axis < units) {
            injection[relaxation.network().unitBus(axis)] += share * steps[move];
        } else {
            relaxation.demandSet().addDemand(axis - units, -share * steps[move], injection);
        }
    }
}
