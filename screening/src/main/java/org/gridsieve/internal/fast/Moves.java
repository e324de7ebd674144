package org.gridsieve.internal.fast;

import org.gridsieve.internal.region.Anchor;
import org.gridsieve.internal.region.Box;
import org.gridsieve.internal.region.DemandSet;
import org.gridsieve.internal.region.Hull;
import org.gridsieve.internal.region.Lagrangian;
import java.util.List;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.region.Row;
import org.gridsieve.internal.network.Units;
import org.gridsieve.internal.region.Vectors;
/**
 * The ways to leave an anchor, each a column with a lower bound of zero: a unit or a load up or down towards its bound,
 * or the whole demand towards a vertex of the hull. Doing nothing is feasible, so no subset of them is ever infeasible.
 */
final class Moves {
    /** Gains below this many MW are rounding. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Anchor anchor;
    private final DemandSet demandSet;
    private final Units units;

    /** Move {@code 2j} raises column j and {@code 2j + 1} lowers it; under the hull, they go to period j and its scaled copy. */
    Moves(Anchor anchor) {
        this.anchor = anchor;
        demandSet = anchor.slice().relaxation().demandSet();
        units = anchor.slice().relaxation().units();
    }

    /** Returns whether a move is one towards a vertex. Those share one unit of weight. */
    boolean isMixture(int move) {
        return move / 2 >= units.count() && demandSet instanceof Hull;
    }

    /** Returns how far a move can go. */
    double length(int move) {
        int column = move / 2 - units.count();
        if (column < 0) {
            return room(move, units.lower(), units.upper(), anchor.point().outputs(), move / 2);
        }
        return demandSet instanceof Box box ? room(move, box.lower(), box.upper(), anchor.point().coordinates(), column) : 1;
    }

    /** Returns the part of a row's value that a move towards a vertex gives up. */
    double origin(double[] demand) {
        return demandSet instanceof Hull ? anchor.point().weigh(demand) : 0;
    }

    /** Returns a move's coefficient in a row with this {@link #origin}. */
    double effect(int move, Row row, double origin) {
        int column = move / 2 - units.count();
        return column < 0 ? factor(move) * row.units()[move / 2] : factor(move) * row.demand()[column] - origin;
    }

    /** Offers each move that the prices favour, with what it could gain. */
    void rank(Lagrangian prices, Shortlist singles, Shortlist mixtures) {
        rank(prices.units(), units.lower(), units.upper(), anchor.point().outputs(), 0, singles);
        if (demandSet instanceof Box box) {
            rank(prices.demand(), box.lower(), box.upper(), anchor.point().coordinates(), units.count(), singles);
        } else if (demandSet instanceof Hull hull) {
            double[] values = prices.demand();
            double origin = origin(values);
            double scale = hull.scale();
            for (int column = 0; column < values.length; column++) {
                boolean scaled = scale > 1 && values[column] > 0;
                double gain = (scaled ? scale * values[column] : values[column]) - origin;
                if (gain > NEGLIGIBLE) {
                    mixtures.offer(2 * (units.count() + column) + (scaled ? 1 : 0), gain);
                }
            }
        }
    }

    /** Returns the change of every flow when the moves go so far. */
    double[] flowChanges(List<Integer> moves, double[] amounts) {
        Network network = anchor.slice().relaxation().network();
        double[] injection = new double[network.buses()];
        double mixed = 0;
        for (int k = 0; k < amounts.length; k++) {
            int move = moves.get(k);
            if (amounts[k] == 0) {
                continue;
            }
            if (move / 2 < units.count()) {
                injection[network.unitBus(move / 2)] += factor(move) * amounts[k];
            } else {
                demandSet.addDemand(move / 2 - units.count(), -factor(move) * amounts[k], injection);
                mixed += isMixture(move) ? amounts[k] : 0;
            }
        }
        Vectors.add(injection, mixed, anchor.demand());
        return network.flowChanges(injection);
    }

    private double factor(int move) {
        if (move % 2 == 0) {
            return 1;
        }
        return move / 2 >= units.count() && demandSet instanceof Hull hull ? hull.scale() : -1;
    }

    private static double room(int move, double[] lower, double[] upper, double[] at, int column) {
        return move % 2 == 0 ? upper[column] - at[column] : at[column] - lower[column];
    }

    private static void rank(double[] rates, double[] lower, double[] upper, double[] at, int first, Shortlist list) {
        for (int column = 0; column < rates.length; column++) {
            double rate = rates[column];
            double gain = rate * ((rate > 0 ? upper[column] : lower[column]) - at[column]);
            if (gain > NEGLIGIBLE) {
                list.offer(2 * (first + column) + (rate > 0 ? 0 : 1), gain);
            }
        }
    }
}
