package org.gridsieve.solver.highs;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelFormat;
import org.gridsieve.milp.Variable;
import org.gridsieve.solver.SolveOptions;

/** The program that {@link HighsLocaleTest} runs. Its first line shows which locale C and Java use. */
final class LocaleProbe {
    private LocaleProbe() {}

    public static void main(String[] arguments) throws IOException {
        double parsed = NativeLibrary.getProcess().getFunction("atof").invokeDouble(new Object[] {"1,5"});
        System.out.println("C reads " + parsed + ", Java writes " + String.format(Locale.getDefault(), "%.1f", 1.5));
        switch (arguments[0]) {
            case "common" -> printLimits(Map.of());
            case "native" -> printLimits(Map.of("mip_rel_gap", "2.5e-3", "time_limit", "7.25"));
            default -> System.out.print(written(ModelFormat.valueOf(arguments[0])));
        }
    }

    static String written(ModelFormat format) throws IOException {
        Model model = new Model();
        Variable x = model.addVariable("x", -0.25, 12345.5);
        model.addRange("a", 1.5, x.times(1e-4), 2.75);
        model.maximize(x.times(0.5).add(1234567));
        StringWriter out = new StringWriter();
        format.write(model, out);
        return out.toString();
    }

    private static void printLimits(Map<String, String> nativeOptions) {
        try (Instance highs = new Instance()) {
            highs.configure(nativeOptions).apply(SolveOptions.defaults().withGap(2e-4), 0.5, true);
            System.out.println("gap " + highs.real("mip_rel_gap") + ", seconds " + highs.real("time_limit"));
        }
    }
}
