package org.gridsieve.internal.formulation;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridsieve.grid.Direction;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.limits.MonitoredFlow;
import org.gridsieve.internal.shared.modelling.SparseRow;
import org.gridsieve.milp.Model;
import org.gridsieve.solver.Result;

/** (1e): {@code −rating ≤ flow ≤ rating}, for the limits that have been added. The two limits of a flow share a row. */
final class FlowLimits {
    private final Model model;
    private final Limits limits;
    private final Flows flows;
    private final SparseRow entries = new SparseRow();
    private final SortedSet<LimitId> written = new TreeSet<>();
    private final Map<MonitoredFlow, Integer> rows = new TreeMap<>();
    private boolean soft;

    FlowLimits(Model model, Limits limits, Flows flows) {
        this.model = model;
        this.limits = limits;
        this.flows = flows;
    }

    SortedSet<LimitId> written() {
        return Collections.unmodifiableSortedSet(written);
    }

    void add(LimitId limit) {
        written.add(limit);
        setSides(limit.flow(), rows.computeIfAbsent(limit.flow(), this::addRow));
    }

    /** Lets limits that are added from now on be exceeded, at a cost of 1 for each MW. */
    void soften() {
        soft = true;
    }

    /** Follows the flows' constants to another demand. */
    void refresh() {
        rows.forEach(this::setSides);
    }

    /** Returns the rows' duals as a certificate holds them. */
    Map<String, Double> multipliers(Result result) {
        Map<String, Double> multipliers = new HashMap<>();
        rows.forEach((flow, row) -> {
            double dual = result.dual(row);
            if (dual != 0 && Double.isFinite(dual > 0 ? model.rowLower(row) : model.rowUpper(row))) {
                multipliers.put(limits.name(flow.limit(Direction.FORWARD)).line(), -dual);
            }
        });
        return multipliers;
    }

    private int addRow(MonitoredFlow flow) {
        flows.addTerms(entries, flow.line());
        if (soft) {
            entries.add(model.addColumn("", 0, Model.INFINITY, 1), 1)
                    .add(model.addColumn("", 0, Model.INFINITY, 1), -1);
        }
        return entries.toRow(
                model, "line_" + limits.name(flow.limit(Direction.FORWARD)).line(), -Model.INFINITY, Model.INFINITY);
    }

    private void setSides(MonitoredFlow flow, int row) {
        double constant = flows.constant(flow.line());
        double rating = limits.rating(flow);
        model.setRowBounds(
                row,
                written.contains(flow.limit(Direction.BACKWARD)) ? -rating - constant : -Model.INFINITY,
                written.contains(flow.limit(Direction.FORWARD)) ? rating - constant : Model.INFINITY);
    }
}
