package org.gridsieve.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelView;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Capability;
import org.gridsieve.solver.Changes;
import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.tck.SolverConformance;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** The kit must catch faults, which are planted here in a backend that otherwise passes. */
class FaultyBackendTest {
    @Test
    void wrongDualSignsFail() {
        Events events = run(WrongSigns.class, "Duals");
        assertThat(events.failed().count()).isEqualTo(12);
        assertThat(events.succeeded().count()).isZero();
    }

    @Test
    void staleResultsFail() {
        assertThat(run(Stale.class, "Duals").succeeded().count()).isEqualTo(12);
        assertThat(run(Stale.class, "Resolves").succeeded().stream()
                        .map(event -> event.getTestDescriptor().getDisplayName()))
                .containsExactly("nothing()");
    }

    @Test
    void unavailableBackendFailsOnlyWhereItIsRequired() {
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            assertThat(execute(Missing.class, "Duals")
                            .containerEvents()
                            .aborted()
                            .count())
                    .isEqualTo(1);
        } finally {
            System.setOut(out);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("SKIPPED", "no such file");
        assertThat(execute(MissingButRequired.class, "Duals")
                        .containerEvents()
                        .failed()
                        .count())
                .isEqualTo(1);
    }

    private static Events run(Class<?> kit, String topic) {
        return execute(kit, topic).testEvents();
    }

    private static EngineExecutionResults execute(Class<?> kit, String topic) {
        return EngineTestKit.engine("junit-jupiter")
                .selectors(DiscoverySelectors.selectNestedClass(
                        List.of(kit.getName()), SolverConformance.class.getName() + "$" + topic))
                .execute();
    }

    static class WrongSigns extends SolverConformance {
        @Override
        protected SolverProvider provider() {
            return new Faulty(-1, true);
        }
    }

    static class Stale extends SolverConformance {
        @Override
        protected SolverProvider provider() {
            return new Faulty(1, false);
        }
    }

    static class Missing extends HighsConformanceTest {
        @Override
        protected Settings settings() {
            return Settings.of(Map.of("highs.library", "absent-on-purpose"));
        }

        @Override
        protected boolean isRequired() {
            return false;
        }
    }

    static class MissingButRequired extends Missing {
        @Override
        protected boolean isRequired() {
            return true;
        }
    }

    private record Faulty(double sign, boolean followsChanges) implements SolverProvider {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String description() {
            return "HiGHS with a planted fault";
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.DUALS, Capability.INTEGERS);
        }

        @Override
        public String version(Settings settings) {
            return "1";
        }

        @Override
        public Backend open(Settings settings) {
            Solver highs = new SolverFactory(new HighsProvider(), settings).open();
            return new Backend() {
                private Outcome outcome;

                @Override
                public void load(ModelView model) {
                    Result result = highs.solve((Model) model);
                    outcome = new Outcome(result.termination(), "")
                            .point(result.values())
                            .duals(
                                    IntStream.range(0, model.rows())
                                            .mapToDouble(i -> sign * result.dual(i))
                                            .toArray(),
                                    IntStream.range(0, model.columns())
                                            .mapToDouble(result::reducedCost)
                                            .toArray());
                }

                @Override
                public void update(ModelView model, Changes changes) {
                    if (followsChanges) {
                        load(model);
                    }
                }

                @Override
                public Outcome solve(SolveOptions options) {
                    return outcome;
                }

                @Override
                public void close() {
                    highs.close();
                }
            };
        }
    }
}
