package org.gridsieve.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.region.Decision;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Reason;
import org.gridsieve.screening.Topology;
import org.gridsieve.screening.Verdict;
import org.jspecify.annotations.Nullable;

/** Gathers decisions from all topologies. A limit stays removed only until some topology retains it. */
final class Ledger {
    private final Grid grid;
    private final Verdict[] verdicts;
    private final BitSet removed = new BitSet();
    private final List<Topology> topologies = new ArrayList<>();
    private final List<List<Decision>> proofs = new ArrayList<>();

    Ledger(Grid grid) {
        this.grid = grid;
        verdicts = new Verdict[2 * grid.lines().size()];
        Arrays.setAll(
                verdicts,
                limit -> verdict(
                        limit, grid.lines().get(limit / 2).isLimited() ? Reason.UNPROVED : Reason.UNLIMITED, null));
    }

    /** Adds the intact grid, and after it any outages. */
    void add(Topology topology, List<Decision> decisions) {
        for (Decision decision : decisions) {
            int limit = decision.limit();
            boolean retains = decision.reason().retains();
            if (topologies.isEmpty() || (retains && removed.get(limit))) {
                verdicts[limit] = verdict(limit, decision.reason(), topology.outage());
                removed.set(limit, !retains);
            }
        }
        topologies.add(topology);
        proofs.add(decisions);
    }

    BitSet removed() {
        return (BitSet) removed.clone();
    }

    List<Verdict> verdicts() {
        return List.of(verdicts);
    }

    /** Returns a topology's certificates for the limits that are still removed. */
    Map<Integer, List<Certificate>> certificates(int topology) {
        Map<Integer, List<Certificate>> certificates = new TreeMap<>();
        proofs.get(topology).stream()
                .filter(decision -> removed.get(decision.limit()))
                .forEach(decision -> certificates.put(decision.limit(), decision.certificates()));
        return certificates;
    }

    List<Topology> topologies() {
        return IntStream.range(0, topologies.size())
                .mapToObj(k -> {
                    Map<Limit, List<Certificate>> certificates = new LinkedHashMap<>();
                    certificates(k).forEach((limit, proof) -> certificates.put(verdicts[limit].limit(), proof));
                    Topology topology = topologies.get(k);
                    return new Topology(
                            topology.outage(),
                            topology.regions(),
                            certificates,
                            topology.unservable(),
                            topology.costing());
                })
                .toList();
    }

    private Verdict verdict(int limit, Reason reason, @Nullable String outage) {
        return new Verdict(
                LimitNumbers.named(grid, limit), grid.lines().get(limit / 2).capacity(), reason, outage);
    }
}
