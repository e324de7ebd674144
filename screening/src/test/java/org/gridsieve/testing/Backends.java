package org.gridsieve.testing;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelView;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.run.ThreadRunner;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Capability;
import org.gridsieve.solver.Outcome;
import org.gridsieve.solver.Result;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolveOptions;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverFactory;
import org.gridsieve.solver.SolverProvider;
import org.gridsieve.solver.Solvers;

/** HiGHS, and backends that tamper with its answers. */
public final class Backends {
    public static final SolverFactory HIGHS =
            Solvers.load(Settings.of(Map.of())).named("highs");
    public static final TaskRunner RUNNER = new ThreadRunner(HIGHS, 2);

    private Backends() {}

    /** Returns an outcome that tells the truth. */
    public static Outcome honest(ModelView model, Result result) {
        Outcome outcome = new Outcome(result.termination(), result.detail());
        if (result.hasPoint()) {
            outcome.point(result.values());
        }
        if (result.hasDuals()) {
            outcome.duals(
                    IntStream.range(0, model.rows()).mapToDouble(result::dual).toArray(), new double[model.columns()]);
        }
        return result.hasBound() ? outcome.bound(result.bound()) : outcome;
    }

    /** Returns a backend that solves with HiGHS, and reports whatever the function makes of that. */
    public static SolverFactory tampered(String name, BiFunction<ModelView, Result, Outcome> report) {
        SolverProvider provider = new SolverProvider() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public String description() {
                return "tampers with answers";
            }

            @Override
            public Set<Capability> capabilities() {
                return HIGHS.capabilities();
            }

            @Override
            public String version(Settings settings) {
                return "1";
            }

            @Override
            public Backend open(Settings settings) {
                Solver real = HIGHS.open();
                return new Backend() {
                    private Model model;

                    @Override
                    public void load(ModelView view) {
                        model = (Model) view;
                    }

                    @Override
                    public Outcome solve(SolveOptions options) {
                        return report.apply(model, real.solve(model, options));
                    }

                    @Override
                    public void close() {
                        real.close();
                    }
                };
            }
        };
        return new SolverFactory(provider, Settings.of(Map.of()));
    }
}
