package org.gridsieve.internal.shared.physics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;

/** Finds the lines whose loss splits a grid. */
public final class Bridges {
    private Bridges() {}

    /** Returns the positions of the lines in service that lie on no loop. */
    public static BitSet of(Grid grid) {
        int buses = grid.buses().size();
        List<List<Integer>> incident =
                Stream.<List<Integer>>generate(ArrayList::new).limit(buses).toList();
        int[] ends = new int[grid.lines().size()];
        for (int l = 0; l < ends.length; l++) {
            Line line = grid.lines().get(l);
            ends[l] = grid.busIndex(line.from()) + grid.busIndex(line.to());
            if (line.susceptance() != 0) {
                incident.get(grid.busIndex(line.from())).add(l);
                incident.get(grid.busIndex(line.to())).add(l);
            }
        }
        // Tarjan's search, with an explicit stack because feeders can be thousands of buses deep.
        BitSet bridges = new BitSet();
        int[] entered = new int[buses];
        int[] lowest = new int[buses];
        int[] next = new int[buses];
        int[] via = new int[buses];
        int clock = 0;
        Deque<Integer> path = new ArrayDeque<>();
        for (int start = 0; start < buses; start++) {
            if (entered[start] == 0) {
                entered[start] = lowest[start] = ++clock;
                via[start] = -1;
                path.push(start);
            }
            while (!path.isEmpty()) {
                int bus = path.element();
                if (next[bus] < incident.get(bus).size()) {
                    int line = incident.get(bus).get(next[bus]++);
                    int other = ends[line] - bus;
                    if (entered[other] == 0) {
                        entered[other] = lowest[other] = ++clock;
                        via[other] = line;
                        path.push(other);
                    } else if (line != via[bus]) {
                        lowest[bus] = Math.min(lowest[bus], entered[other]);
                    }
                } else if (via[path.pop()] >= 0) {
                    int above = path.element();
                    lowest[above] = Math.min(lowest[above], lowest[bus]);
                    bridges.set(via[bus], lowest[bus] > entered[above]);
                }
            }
        }
        return bridges;
    }
}
