package org.gridsieve.internal.formulation;

import java.util.Collection;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.gridsieve.commitment.Form;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.limits.MonitoredFlow;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.physics.UnitRanges;
import org.gridsieve.milp.Model;
import org.gridsieve.screening.Certificate;
import org.gridsieve.solver.Result;

/**
 * The paper's unit commitment model (1), put together from its parts. It starts as the linear relaxation with no limits.
 * Column {@code g} is the output of generator {@code g}.
 */
public final class Formulation {
    private final Model model = new Model();
    private final UnitRanges units;
    private final Dispatch dispatch;
    private final Balance balance;
    private final Flows flows;
    private final FlowLimits flowLimits;
    private final Commitment commitment;

    /** Writes the model for one period's demand. */
    public Formulation(Limits limits, UnitRanges units, Form form, Load load) {
        Network network = limits.network();
        this.units = units;
        dispatch = new Dispatch(model, network.grid(), units);
        balance = new Balance(model, network, load);
        flows = form == Form.ANGLE ? new AngleFlows(model, network) : new ShiftFactorFlows(network);
        flowLimits = new FlowLimits(model, limits, flows);
        commitment = new Commitment(model, network.grid());
        setLoad(load);
    }

    /** Returns angles once the dense rows of so many limits would have some twenty times the entries of the grid itself. */
    public static Form fasterForm(Network network, int limits) {
        return (long) limits * network.grid().generators().size() > 20L * (network.buses() + network.lines())
                ? Form.ANGLE
                : Form.PTDF;
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /** Returns the generators' columns. */
    public Dispatch dispatch() {
        return dispatch;
    }

    /** Returns the limits that are written, as a view. */
    public SortedSet<LimitId> limits() {
        return flowLimits.written();
    }

    /** Makes the model a MILP. */
    public Formulation withBinaries() {
        commitment.addBinaries(units);
        return this;
    }

    /** Writes these limits. */
    public Formulation withLimits(Collection<LimitId> limits) {
        limits.forEach(flowLimits::add);
        return this;
    }

    /** Admits only schedules that cost at most this. */
    public Formulation withCostBelow(double cost) {
        dispatch.capCost(cost);
        return this;
    }

    /** Returns whether any limits may be exceeded. */
    public boolean isSoft() {
        return flowLimits.isSoft();
    }

    /** Lets the limits of some flows be exceeded, if they are added from now on, and minimises that. Cost only breaks ties. */
    public Formulation withOverloads(Predicate<MonitoredFlow> soft) {
        flowLimits.soften(soft);
        dispatch.weighCosts(1e-6);
        return this;
    }

    /** Lets the balances, and limits that are added from now on, be broken, and minimises that alone. */
    public Formulation withViolations() {
        flowLimits.soften(flow -> true);
        balance.soften();
        dispatch.weighCosts(0);
        return this;
    }

    /** Moves to another period's demand. */
    public void setLoad(Load load) {
        balance.setLoad(load);
        flows.setLoad(load);
        flowLimits.refresh();
    }

    /** Returns the generators' outputs in a solution. */
    public double[] outputs(Result result) {
        return commitment.outputs(result);
    }

    /** Returns a schedule as a starting point of the model in shift-factor form. */
    public double[] start(double[] outputs) {
        return commitment.start(outputs);
    }

    /** Returns the duals of the model in shift-factor form, as multipliers on balances and limits. */
    public Certificate multipliers(Result result) {
        return flowLimits.multipliers(balance.multipliers(result), result);
    }
}
