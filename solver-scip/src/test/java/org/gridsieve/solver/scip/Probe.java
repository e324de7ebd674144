package org.gridsieve.solver.scip;

import com.sun.jna.NativeLibrary;
import java.util.Map;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.Solver;
import org.gridsieve.solver.SolverFactory;

/** Solves an LP and a MILP with one native option, in a process whose locale and output a test can see. */
final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
        double parsed = NativeLibrary.getProcess().getFunction("atof").invokeDouble(new Object[] {"1,5"});
        String[] option = arguments[0].split("=", -1);
        Model model = new Model();
        Variable x = model.addVariable("x", 0, 9);
        model.addAtMost("row", x.times(0.5), 1.25);
        model.maximize(x.times(1));
        try (Solver solver = open(option[0], option[1])) {
            double relaxed = solver.solve(model).objective();
            model.setInteger(x, true);
            double whole = solver.solve(model).objective();
            System.out.println(parsed + " " + relaxed + " " + whole);
        } catch (IllegalArgumentException e) {
            System.out.println("refused");
        }
    }

    static Solver open(String key, String value) {
        return new SolverFactory(new ScipProvider(), Settings.of(Map.of("scip.option." + key, value))).open();
    }
}
