package org.gridsieve.cli.combinations;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;

/** Solves an exported model as another tool would, with HiGHS's own reader. */
final class ModelFile {
    private static final int ERROR = -1;
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static NativeLibrary library;

    private ModelFile() {}

    /** Returns the optimum divided by the scale of the costs, or infinity if there is no solution. */
    static double optimum(Path file, double scale) throws IOException {
        if (library == null) {
            String resource = "/org/gridsieve/solver/highs/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1";
            library =
                    NativeLibrary.getInstance(Native.extractFromResourcePath(resource, ModelFile.class.getClassLoader())
                            .getPath());
        }
        Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
        try {
            call("Highs_setBoolOptionValue", highs, "output_flag", 0);
            call("Highs_setIntOptionValue", highs, "threads", 1);
            call("Highs_setStringOptionValue", highs, "presolve", "off");
            call("Highs_setDoubleOptionValue", highs, "mip_rel_gap", 0.0);
            call("Highs_setDoubleOptionValue", highs, "mip_feasibility_tolerance", 1e-8);
            call("Highs_readModel", highs, file.toString());
            int columns = call("Highs_getNumCol", highs);
            double[] costs = new double[columns];
            call(
                    "Highs_getColsByRange",
                    highs,
                    0,
                    columns - 1,
                    new int[1],
                    costs,
                    null,
                    null,
                    new int[1],
                    null,
                    null,
                    null);
            for (int column = 0; column < columns; column++) {
                call("Highs_changeColCost", highs, column, costs[column] / scale);
            }
            double[] constant = new double[1];
            call("Highs_getObjectiveOffset", highs, constant);
            call("Highs_changeObjectiveOffset", highs, constant[0] / scale);
            call("Highs_run", highs);
            int status = call("Highs_getModelStatus", highs);
            assertThat(status).as("HiGHS's status for " + file.getFileName()).isIn(OPTIMAL, INFEASIBLE);
            return status == OPTIMAL
                    ? library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs})
                    : Double.POSITIVE_INFINITY;
        } finally {
            library.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
        }
    }

    private static int call(String function, Object... arguments) {
        int answer = library.getFunction(function).invokeInt(arguments);
        assertThat(answer).as(function).isNotEqualTo(ERROR);
        return answer;
    }
}
