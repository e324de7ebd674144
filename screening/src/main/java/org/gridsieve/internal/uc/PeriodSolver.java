package org.gridsieve.internal.uc;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.Form;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.commitment.Status;
import org.gridsieve.commitment.Strategy;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Period;
import org.gridsieve.internal.network.Deadline;
import org.gridsieve.internal.network.DemandLayout;
import org.gridsieve.internal.network.LimitNumbers;
import org.gridsieve.internal.network.Network;
import org.gridsieve.internal.network.Units;
import org.gridsieve.screening.Infeasibility;
import org.gridsieve.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Solves a block of periods on one thread. The automatic and the lazy strategy carry their relaxation, with the limits that have
 * bound and the basis, from one period to the next; nothing carries over between blocks.
 */
public final class PeriodSolver {
    private final Network network;
    private final DemandLayout columns;
    private final Units units;
    private final CommitmentOptions options;
    private final Solver solver;
    private final BitSet enforced;
    private final BitSet retained;
    private @Nullable NodeLp relaxation;

    /** Prepares to solve some periods under the {@code enforced} limits, which for an exact answer are all of them. */
    public PeriodSolver(Network network, Demands periods, CommitmentOptions options, BitSet enforced, Solver solver) {
        this.network = network;
        this.options = options;
        this.enforced = enforced;
        this.solver = solver;
        Grid grid = network.grid();
        columns = new DemandLayout(grid, periods.buses());
        units = Units.of(network, columns.peak(periods.periods()));
        boolean screened = options.strategy() == Strategy.AUTO || options.strategy() == Strategy.REDUCED;
        retained = options.retained()
                .filter(limits -> screened)
                .map(limits -> LimitNumbers.of(
                        grid,
                        limits.stream()
                                .filter(limit -> grid.hasLine(limit.line()))
                                .toList()))
                .orElse(enforced);
    }

    /** Solves every period under all limits, and returns the results in the periods' order. */
    public static List<PeriodResult> solveAll(
            Network network, Demands block, CommitmentOptions options, Solver solver) {
        PeriodSolver periods = new PeriodSolver(network, block, options, LimitNumbers.all(network.grid()), solver);
        PeriodResult[] results = new PeriodResult[block.size()];
        // In order of total demand, each basis suits the next period.
        Arrays.stream(DemandLayout.byTotal(block))
                .forEach(t -> results[t] = periods.solve(block.periods().get(t)));
        return List.of(results);
    }

    /** Returns the cost of some outputs. */
    public double costOf(double[] outputs) {
        return units.costOf(outputs);
    }

    /** Begins work on a period. */
    public Attempt begin(Period period) {
        Deadline deadline = new Deadline(options.timeLimit());
        return new Attempt(
                network, units, Load.of(network, columns.perBus(period)), solver, deadline, enforced, retained);
    }

    /** Solves a period by the automatic strategy, or else as a plain MILP whose word is taken. It does not ask why a period is infeasible. */
    public Answer search(Attempt attempt) {
        if (Diagnosis.ofBalance(network, attempt.load).isPresent()) {
            return Answer.INFEASIBLE;
        }
        if (options.strategy() == Strategy.AUTO) {
            return settle(attempt, null);
        }
        boolean lazy = options.strategy() == Strategy.LAZY;
        if (lazy) {
            relaxation(attempt).solve(attempt, null);
        }
        int[] initial = (lazy ? relaxation(attempt).limits() : retained.stream().filter(enforced::get)).toArray();
        Form form = options.form()
                .orElse(
                        options.strategy() == Strategy.FULL
                                ? Form.ANGLE
                                : Formulation.fasterForm(network, initial.length));
        Formulation milp =
                attempt.formulation(form).withLimits(Arrays.stream(initial)).withBinaries();
        Answer answer = attempt.solveMilp(milp, solve -> solve.withGap(options.gap()));
        if (lazy) {
            relaxation(attempt).addLimits(milp.limits().stream());
        }
        return answer;
    }

    /** Returns a proof that a period cannot be served, if one can be found. */
    public Optional<Infeasibility> refute(Period period) {
        double[] demand = columns.perBus(period);
        // The verifier bounds an unbounded unit by this period's demand alone, and the proof must not lean on more.
        Units own = Units.of(network, Arrays.stream(demand).map(Math::abs).toArray());
        Attempt attempt = new Attempt(
                network, own, Load.of(network, demand), solver, new Deadline(options.timeLimit()), enforced, retained);
        return new InfeasibilityProver(attempt, relaxation(attempt).limits()).prove();
    }

    /** Searches the tree, and turns to the MILP if that leaves the gap open. A MILP that was solved already is only confirmed. */
    private Answer settle(Attempt attempt, @Nullable Answer claim) {
        NodeLp lp = relaxation(attempt);
        NodeLp.Solved root = lp.solve(attempt, null);
        Answer tree = new TreeSearch(attempt, lp, options.gap()).run(root, claim == null ? null : claim.outputs());
        if (tree.isSettled(units, options.gap())) {
            double[] best = tree.outputs();
            boolean tighter =
                    claim != null && best != null && claim.bound() <= units.costOf(best) + attempt.costTolerance(best);
            return claim != null && tighter ? new Answer(best, Math.max(tree.bound(), claim.bound()), "") : tree;
        }
        MilpSearch milp = new MilpSearch(attempt, lp, root, tree, options.gap());
        return milp.confirm(claim == null ? milp.claim() : claim);
    }

    private NodeLp relaxation(Attempt attempt) {
        if (relaxation == null) {
            relaxation = new NodeLp(new Formulation(network, units, Form.PTDF, attempt.load));
        }
        return relaxation;
    }

    /** Solves a period, confirms the verdict, and explains any status but optimal. */
    public PeriodResult solve(Period period) {
        Attempt attempt = begin(period);
        Answer answer = search(attempt);
        int repairs = attempt.repairs();
        if (options.strategy() != Strategy.AUTO
                && Diagnosis.ofBalance(network, attempt.load).isEmpty()) {
            answer = settle(attempt, answer);
        }
        Map<Limit, Double> overloads = Map.of();
        if (answer.isInfeasible()) {
            Diagnosis why = Diagnosis.ofBalance(network, attempt.load).orElseGet(() -> Diagnosis.ofLines(attempt));
            overloads = why.overloads();
            answer = why.answer();
        }
        double[] outputs = answer.outputs();
        Schedule schedule = outputs == null ? null : schedule(outputs, answer.bound(), attempt);
        Status status = answer.isInfeasible() ? Status.INFEASIBLE : Status.UNKNOWN;
        if (schedule != null) {
            status = schedule.gap() <= options.gap() ? Status.OPTIMAL : Status.FEASIBLE;
        }
        String explanation = answer.stop().isEmpty() ? "the solver gave no bound that proves it" : answer.stop();
        return new PeriodResult(
                period.label(),
                status,
                schedule,
                repairs,
                status == Status.OPTIMAL ? "" : explanation,
                overloads,
                attempt.deadline.elapsed());
    }

    private Schedule schedule(double[] outputs, double bound, Attempt attempt) {
        double cost = units.costOf(outputs);
        double rounding = attempt.costTolerance(outputs);
        double gap = (cost - bound) / Math.abs(cost);
        if (bound > cost + rounding + 1e-6 * Math.abs(cost)) {
            // A bound that a checked schedule beats is false, and proves nothing.
            gap = Double.POSITIVE_INFINITY;
        } else if (cost - bound <= options.gap() * Math.abs(cost) + rounding) {
            gap = cost - bound <= rounding ? 0 : Math.min(gap, options.gap());
        }
        return new Schedule(
                cost, gap, Doubles.asList(outputs), Doubles.asList(network.flows(outputs, attempt.load.demand())));
    }
}
