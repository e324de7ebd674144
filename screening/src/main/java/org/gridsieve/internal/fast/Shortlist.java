package org.gridsieve.internal.fast;

import java.util.Arrays;
import java.util.BitSet;
/** The few moves with the most to gain, among those not taken yet. */
final class Shortlist {
    private final BitSet taken;
    private final int[] moves;
    private final double[] gains;
    private int size;

    Shortlist(int length, BitSet taken) {
        this.taken = taken;
        moves = new int[length];
        gains = new double[length];
    }

    void offer(int move, double gain) {
        if ((size == moves.length && gain <= gains[size - 1]) || taken.get(move)) {
            return;
        }
        size = Math.min(size + 1, moves.length);
        int at = size - 1;
        for (; at > 0 && gains[at - 1] < gain; at--) {
            moves[at] = moves[at - 1];
            gains[at] = gains[at - 1];
        }
        moves[at] = move;
        gains[at] = gain;
    }

    int[] moves() {
        return Arrays.copyOf(moves, size);
    }
}
