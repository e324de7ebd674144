package org.gridsieve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.commitment.CommitmentOptions;
import org.gridsieve.commitment.PeriodResult;
import org.gridsieve.commitment.Schedule;
import org.gridsieve.commitment.Status;
import org.gridsieve.commitment.Strategy;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.DemandSeries;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Direction;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Limit;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.run.ThreadRunner;
import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.Termination;
import org.gridsieve.testing.Backends;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitCommitmentTest {
    private static final Grid RADIAL = Grid.of(
            List.of(new Line("feeder", "plant", "town", 1, 60)), List.of(new Generator("g", "plant", 10, 20, 100)));

    private static PeriodResult solve(TaskRunner runner, double demand, CommitmentOptions options) {
        return new UnitCommitment(runner)
                .solve(RADIAL, new Demands(List.of("town"), List.of(new Period("t", demand))), options)
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "130 | too little capacity: demand is 130 MW and the units give at most 100 MW",
                "-5 | too much minimum output: net demand is -5 MW and the units give at least 0 MW",
                "10 | too much minimum output: no set of running units can match a net demand of 10 MW",
                "72.5 | lines would overload: line feeder forward by 12.5 MW"
            })
    void anInfeasiblePeriodSaysWhy(double demand, String explanation) {
        for (Strategy strategy : List.of(Strategy.AUTO, Strategy.LAZY, Strategy.FULL)) {
            PeriodResult result =
                    solve(Backends.RUNNER, demand, CommitmentOptions.defaults().withStrategy(strategy));

            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.explanation()).isEqualTo(explanation);
        }
    }

    @Test
    void phaseShiftsMoveFlowBetweenParallelLines() {
        Grid grid = new Grid(
                List.of(new Bus("a", 0), new Bus("b", 90, 10)),
                List.of(new Line("plain", "a", "b", 100, 55), new Line("shifter", "a", "b", 100, 100, 0.3)),
                List.of(new Generator("cheap", "a", 1, 0, 200), new Generator("dear", "b", 10, 0, 200)));

        Schedule schedule = new UnitCommitment(Backends.RUNNER)
                .solve(grid, grid.ownDemand(), CommitmentOptions.defaults())
                .get(0)
                .schedule();

        // The shifter carries 30 MW less than its twin, so 55 + 25 arrive and 20 are made locally.
        assertThat(schedule.flows().get(1)).isCloseTo(25, within(1e-6));
        assertThat(schedule.cost()).isCloseTo(80 + 200, within(1e-6));
    }

    @Test
    void anIslandCannotLeanOnAnother() {
        Grid grid = new Grid(
                List.of(new Bus("a", 10), new Bus("b", 10)), List.of(), List.of(new Generator("g", "a", 1, 0, 200)));

        assertThat(new UnitCommitment(Backends.RUNNER)
                        .solve(grid, grid.ownDemand(), CommitmentOptions.defaults())
                        .get(0)
                        .explanation())
                .startsWith("too little capacity in the island of bus b");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FULL"})
    void noTimeMeansUnknown(Strategy strategy) {
        PeriodResult result = solve(
                Backends.RUNNER,
                50,
                CommitmentOptions.defaults().withStrategy(strategy).withTimeLimit(Duration.ZERO));

        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.explanation()).contains("time limit");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "LAZY", "FULL"})
    void aScheduleThatBreaksTheBalanceIsNeverReported(Strategy strategy) {
        SolverFactory shortChanging = Backends.tampered("short", (model, result) -> Backends.honest(model, result)
                .point(Arrays.stream(result.values()).map(value -> 0.9 * value).toArray()));

        assertThat(solve(
                                new ThreadRunner(shortChanging),
                                50,
                                CommitmentOptions.defaults().withStrategy(strategy))
                        .status())
                .isEqualTo(Status.UNKNOWN);
    }

    /** Returns a backend that answers once, with its bound scaled, and fails from then on. */
    private static SolverFactory oneWord(double factor) {
        AtomicInteger solves = new AtomicInteger();
        return Backends.tampered(
                "once",
                (model, result) -> solves.getAndIncrement() == 0
                        ? Backends.honest(model, result).bound(factor * result.objective())
                        : new Outcome(Termination.FAILED, ""));
    }

    @Test
    void aUnitWithNoBoundBehindAFullLineIsNoCaseOfMinimumOutput() {
        Grid grid = Grid.of(
                List.of(new Line("l", "plant", "town", 1, 100)),
                List.of(new Generator("g", "plant", 1, 0, Double.POSITIVE_INFINITY)));

        PeriodResult result = new UnitCommitment(Backends.RUNNER)
                .solve(grid, new Demands(List.of("town"), List.of(new Period("t", 150))), CommitmentOptions.defaults())
                .get(0);

        assertThat(result.explanation()).isEqualTo("lines would overload: line l forward by 50 MW");
    }

    @Test
    void retainedPairsWithoutTheirContingenciesAreRefusedAndNotIgnored() {
        CommitmentOptions options =
                CommitmentOptions.defaults().withRetained(Set.of(new Limit("l", Direction.FORWARD, "storm")));

        assertThatThrownBy(() -> solve(Backends.RUNNER, 50, options))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("no contingencies");
    }

    @Test
    void aWeakBoundIsNotCalledOptimal() {
        PeriodResult result = solve(
                new ThreadRunner(oneWord(0.5)), 50, CommitmentOptions.defaults().withStrategy(Strategy.FULL));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.schedule().gap())
                .as("no second solve has confirmed the bound")
                .isInfinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void neitherAnIdleDearUnitNorOneWordMakesAScheduleOptimal(double factor) {
        Grid grid = Grid.of(
                RADIAL.lines(), List.of(RADIAL.generators().get(0), new Generator("shedding", "town", 1e9, 0, 100)));

        List<PeriodResult> results = new UnitCommitment(new ThreadRunner(oneWord(factor)))
                .solve(
                        grid,
                        new Demands(List.of("town"), List.of(new Period("t", 50))),
                        CommitmentOptions.defaults().withStrategy(Strategy.FULL));

        assertThat(results.get(0).status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aFalseInfeasibleIsRefuted() {
        AtomicInteger solves = new AtomicInteger();
        SolverFactory wrongOnce = Backends.tampered(
                "wrong",
                (model, result) -> solves.getAndIncrement() == 0
                        ? new Outcome(Termination.INFEASIBLE, "")
                        : Backends.honest(model, result));

        PeriodResult result = solve(new ThreadRunner(wrongOnce), 50, CommitmentOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost().orElseThrow()).isCloseTo(500, within(1e-6));
    }

    @Test
    void periodsAreDrawnOnlyShortlyBeforeTheirResults() {
        AtomicInteger drawn = new AtomicInteger();
        AtomicInteger reported = new AtomicInteger();
        DemandSeries endless = new DemandSeries() {
            @Override
            public List<String> buses() {
                return List.of("town");
            }

            @Override
            public int size() {
                return 10_000;
            }

            @Override
            public Stream<Period> stream() {
                return IntStream.range(0, size()).mapToObj(t -> new Period("t" + drawn.incrementAndGet(), 50));
            }
        };

        new UnitCommitment(Backends.RUNNER).solve(RADIAL, endless, CommitmentOptions.defaults(), result -> assertThat(
                        drawn.get() - reported.incrementAndGet())
                .isLessThan(1500));

        assertThat(reported).hasValue(10_000);
    }
}
