package org.gridsieve.milp;

import java.io.IOException;
import java.io.Writer;

/**
 * The text formats in which other solvers read a model. Every number reads back as the same {@code double}.
 *
 * <p>Names keep their ASCII letters, digits and underscores, and change only as far as it takes to make them legal and
 * unique. A comment gives the original of each changed name, as a JSON string in ASCII. Columns keep their order. A
 * ranged row that a format cannot state exactly becomes two rows.
 */
public enum ModelFormat {
    /** Free-format MPS, with an {@code OBJSENSE} section if the model maximises. */
    MPS,
    /** The LP format of CPLEX, which HiGHS and Gurobi also read. It is not the LP format of lp_solve. */
    LP;

    /** Writes a model, and neither flushes nor closes the writer. */
    public void write(ModelView model, Writer out) throws IOException {
        if (this == MPS) {
            new MpsWriter(model, out).write();
        } else {
            new LpWriter(model, out).write();
        }
    }
}
