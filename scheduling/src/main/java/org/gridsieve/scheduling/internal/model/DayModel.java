package org.gridsieve.scheduling.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gridsieve.day.DaySchedule;
import org.gridsieve.day.Series;
import org.gridsieve.milp.Model;
import org.gridsieve.scheduling.internal.problem.Problem;
import org.gridsieve.scheduling.internal.problem.StepLimit;
import org.gridsieve.scheduling.internal.rows.Rows;
import org.gridsieve.scheduling.internal.thermal.UnitBlock;
import org.gridsieve.scheduling.internal.unit.Domain;
import org.gridsieve.scheduling.internal.unit.Reach;
import org.gridsieve.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * The model of a day, with each thermal unit held within a domain, and with the limits and the shedding that have been asked for.
 * It can grow between solves. A result must be read before the model changes.
 */
public final class DayModel {
    private final Problem problem;
    private final Model model = new Model();
    private final Rows rows;
    private final Slack slack;
    private final Injections injections;
    private final Balance balance;
    private final SpinningReserves reserves;
    private final FreeInjections free;
    private final List<StorageBlock> storage;
    private final List<LinkBlock> links;
    private final List<UnitBlock> blocks = new ArrayList<>();
    private final Shedding shedding;
    private final UnitCaps caps;
    private final LineLimits limits;

    private DayModel(Problem problem, List<Domain> domains, Watchlist watchlist, double slackPrice, boolean named) {
        this.problem = problem;
        rows = new Rows(model, named);
        slack = new Slack(model, slackPrice);
        injections = new Injections(problem, rows);
        balance = new Balance(problem, rows, injections, slack);
        reserves = new SpinningReserves(problem, rows, slack);
        free = new FreeInjections(problem, rows, injections);
        storage = problem.day().fleet().storage().stream()
                .map(unit -> new StorageBlock(problem, unit, rows, injections))
                .toList();
        links = problem.day().fleet().links().stream()
                .map(link -> new LinkBlock(problem, link, rows, injections))
                .toList();
        shedding = new Shedding(problem, rows, injections);
        caps = new UnitCaps(problem, rows);
        limits = new LineLimits(problem, rows, injections, slack, caps);
        domains.forEach(domain -> blocks.add(block(blocks.size(), domain)));
        watch(watchlist);
    }

    /** Returns a model that may break the hard rules of the whole system at a price, and sheds only where it is told to. */
    public static DayModel elastic(Problem problem, List<Domain> domains, Watchlist watchlist, double slackPrice) {
        return new DayModel(problem, domains, watchlist, slackPrice, false);
    }

    /** Returns a model that lacks nothing but limits, so that its optimum is a bound on all schedules within the domains. */
    public static DayModel exact(Problem problem, List<Domain> domains, Watchlist watchlist, boolean named) {
        DayModel exact = new DayModel(problem, domains, watchlist, Model.INFINITY, named);
        exact.shedding.allowAll();
        return exact;
    }

    /** Returns the MILP with only some limits, and with names that a person can read. */
    public static Model forExport(Problem problem, List<StepLimit> limits) {
        DayModel exact = exact(problem, problem.allowed(), new Watchlist(limits, List.of()), true);
        exact.setInteger(true);
        return exact.model;
    }

    /** Returns the model for a solver. */
    public Model model() {
        return model;
    }

    /** Returns its columns for breaking hard rules. */
    public Slack slack() {
        return slack;
    }

    /** Returns its columns for shedding. */
    public Shedding shedding() {
        return shedding;
    }

    /** Returns whether the MILP differs from its relaxation. */
    public boolean hasBinaries() {
        return rows.hasBinaries();
    }

    /** Makes it the MILP, or its linear relaxation, which it is at first. */
    public void setInteger(boolean integer) {
        rows.setInteger(integer);
    }

    /** Returns a unit's columns. */
    public UnitBlock block(int unit) {
        return blocks.get(unit);
    }

    /** Returns each unit's domain. */
    public List<Domain> domains() {
        return blocks.stream().map(UnitBlock::domain).toList();
    }

    /** Gives a unit another domain, in a new block, so that the solver keeps its basis for all the rest. */
    public void setDomain(int unit, Domain domain) {
        blocks.get(unit).retire();
        blocks.set(unit, block(unit, domain));
        caps.rewrite(unit, blocks.get(unit));
    }

    /** Fixes the modes of storage at those of a schedule, or frees them. */
    public void fixStorageModes(@Nullable DaySchedule schedule) {
        for (int unit = 0; unit < storage.size(); unit++) {
            storage.get(unit)
                    .fixModes(schedule == null ? null : schedule.storage().get(unit));
        }
    }

    /** Takes in whatever it lacks of a list. */
    public void watch(Watchlist watchlist) {
        watchlist.shedding().forEach(shedding::allow);
        watchlist.limits().forEach(limit -> limits.enforce(limit, blocks));
    }

    /** Returns the limits of a step that a point exceeds and the model lacks, the worst first. Any number of threads may ask. */
    public List<StepLimit> missingLimits(int step, Result point, boolean thorough) {
        return limits.missing(step, point, thorough);
    }

    /** Returns all the limits that it holds. */
    public List<StepLimit> limits() {
        return limits.all();
    }

    /** Returns what another model needs in order to start near a point. */
    public Watchlist watchlist(Result point) {
        return new Watchlist(limits.near(point), shedding.used(point));
    }

    /** Returns how far a unit is on in each step. */
    public double[] statuses(int unit, Result point) {
        return IntStream.range(0, problem.steps())
                .mapToDouble(step -> Rows.value(blocks.get(unit).on(step), point))
                .toArray();
    }

    /** Returns the patterns of a point whose statuses are whole. */
    public List<Domain> patterns(Result point) {
        return blocks.stream()
                .map(block -> Domain.pinned(problem.steps(), step -> Rows.value(block.on(step), point) > 0.5))
                .toList();
    }

    /** Returns the decisions at a point. */
    public DaySchedule schedule(Result point) {
        Function<IntUnaryOperator, Series> values =
                term -> Series.over(problem.steps(), step -> Rows.value(term.applyAsInt(step), point));
        List<DaySchedule.Thermal> thermal = blocks.stream()
                .map(block -> new DaySchedule.Thermal(
                        values.apply(block::on),
                        values.apply(block::output),
                        IntStream.range(0, problem.day().reserves().size())
                                .mapToObj(r -> values.apply(step -> block.reserve(r, step)))
                                .toList()))
                .toList();
        return new DaySchedule(
                thermal,
                free.profiled(point),
                storage.stream().map(unit -> unit.at(point)).toList(),
                free.served(point),
                shedding.at(point),
                links.stream().map(link -> link.at(point)).toList());
    }

    /** Returns the prices that the duals of an LP give. */
    public Duals duals(Result optimum) {
        Lagrangian sum = new Lagrangian(problem);
        balance.price(optimum, sum);
        limits.price(optimum, sum);
        balance.record(sum);
        reserves.price(optimum, sum);
        free.price(sum);
        storage.forEach(unit -> unit.price(optimum, sum));
        links.forEach(link -> link.price(sum));
        shedding.price(sum);
        for (int unit = 0; unit < blocks.size(); unit++) {
            for (int step = 0; step < problem.steps(); step++) {
                sum.of(unit).energy()[step] += sum.atBuses(step)[problem.unitBus(unit)];
            }
        }
        return new Duals(
                IntStream.range(0, problem.steps()).mapToObj(sum::atBuses).toArray(double[][]::new), sum.prices());
    }

    private UnitBlock block(int unit, Domain domain) {
        Reach reach = problem.reach(unit);
        return new UnitBlock(rows, reach, domain, new UnitBlock.Couplings() {
            @Override
            public int output(int step, double least, double most) {
                return injections.column("output", step, problem.unitBus(unit), 1, least, most, 0);
            }

            @Override
            public int[] reserves(int step, double most) {
                return reserves.terms(reach.unit(), step, most);
            }
        });
    }
}
