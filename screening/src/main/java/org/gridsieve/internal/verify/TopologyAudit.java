package org.gridsieve.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.screening.Certificate;
import org.gridsieve.screening.Coverage;
import org.gridsieve.screening.Reason;
import org.gridsieve.screening.Screening;
import org.gridsieve.screening.Segment;
import org.gridsieve.screening.Topology;
import org.gridsieve.screening.Verdict;

/** Rechecks every removal on one topology. */
public final class TopologyAudit {
    /** The engines stop a millionth short of the capacity. Half of that is left for this code's own rounding. */
    private static final double THRESHOLD = 1 - 5e-7;

    private static final double MOST_VIOLATION = 2e-4;

    private final Grid grid;
    private final Screening screening;
    private final Topology topology;
    private final Demands history;
    private final Consumer<String> problems;
    private final Arithmetic arithmetic;

    /** Prepares the audit of one of a screening's topologies. */
    public TopologyAudit(
            Grid intact, Demands history, Screening screening, Topology topology, Consumer<String> problems) {
        this.history = history;
        this.problems = problems;
        String outage = topology.outage();
        this.grid = outage == null ? intact : intact.withOutage(outage);
        this.screening = screening;
        this.topology = topology;
        arithmetic = new Arithmetic(grid, history, screening.options());
    }

    /** Reports what is wrong, and returns which past periods the promise covers. */
    public Coverage run() {
        List<Verdict> removed = screening.verdicts().stream()
                .filter(verdict -> !verdict.isRetained() && verdict.reason() != Reason.UNLIMITED)
                .toList();
        if (removed.isEmpty()) {
            return new Coverage(topology.outage(), List.of(), List.of());
        }
        problems(removed).forEach(problems);
        return new BudgetAudit(history, screening, topology, arithmetic).run(problems);
    }

    private List<String> problems(List<Verdict> removed) {
        Certificate unservable = topology.unservable();
        if (unservable != null && topology.outage() != null) {
            double bound = arithmetic.bound(Map.of(), Segment.UNBOUNDED, unservable, 0);
            return Double.isFinite(bound) && bound < 0
                    ? List.of()
                    : List.of("the proof that no demand can be served does not hold");
        }
        double[] slack =
                topology.regions().stream().mapToDouble(arithmetic::violation).toArray();
        if (slack.length == 0 || !Arrays.stream(slack).allMatch(violation -> violation <= MOST_VIOLATION)) {
            return List.of("a region has no valid operating point, so it may be empty and its bounds prove nothing");
        }
        return removed.stream()
                .flatMap(verdict -> problem(verdict, slack).stream())
                .toList();
    }

    private Optional<String> problem(Verdict verdict, double[] slack) {
        Limit limit = verdict.limit();
        String name = "line " + limit.line() + " " + limit.direction().name().toLowerCase(Locale.ROOT);
        List<Certificate> certificates = topology.certificates()
                .getOrDefault(
                        limit, screening.topologies().get(0).certificates().getOrDefault(limit, List.of()));
        boolean common = certificates.size() == 1 && certificates.get(0).servesAllRegions();
        if (!common && certificates.size() != slack.length) {
            return Optional.of(name + " is removed without a certificate for each region");
        }
        int line = grid.lineIndex(limit.line());
        double capacity = grid.lines().get(line).capacity();
        for (int k = 0; k < certificates.size(); k++) {
            double loose = common ? Arrays.stream(slack).max().orElseThrow() : slack[k];
            double bound = arithmetic.bound(
                    Map.of(line, (double) limit.direction().sign()),
                    topology.regions().get(k).segment(),
                    certificates.get(k),
                    loose);
            if (!(Double.isFinite(bound) && bound < THRESHOLD * capacity)) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "%s is removed, but its certificate bounds the flow only by %.6g MW, and the capacity is %.6g MW",
                        name,
                        bound,
                        capacity));
            }
        }
        return Optional.empty();
    }
}
