package org.gridsieve.solver.lpsolve;

import com.sun.jna.NativeLibrary;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverFactory;

/** The program that {@link LpSolveLocaleTest} runs. Its first line shows which locale C uses. */
final class LocaleProbe {
    private LocaleProbe() {}

    public static void main(String[] arguments) {
        double parsed = NativeLibrary.getProcess().getFunction("atof").invokeDouble(new Object[] {"1,5"});
        System.out.println("C reads " + parsed);
        Model model = new Model();
        Variable a = model.addBinary("a");
        Variable b = model.addBinary("b");
        Variable c = model.addBinary("c");
        model.addAtMost("weight", a.times(0.75).add(0.625, b).add(0.625, c), 1.25);
        model.maximize(a.times(1.5).add(1.125, b).add(1.125, c));
        Settings settings = Settings.fromEnvironment().withNativeOption("lpsolve", "epsint", arguments[0]);
        try (Solver solver = new SolverFactory(new LpSolveProvider(), settings).open()) {
            System.out.println(solver.solve(model));
        }
    }
}
