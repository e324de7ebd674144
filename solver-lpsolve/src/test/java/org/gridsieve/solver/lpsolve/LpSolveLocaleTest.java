package org.gridsieve.solver.lpsolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.tck.internal.GermanLocale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LpSolveLocaleTest {
    @Test
    void decimalCommaChangesNeitherModelNorOption(@TempDir Path folder) throws Exception {
        Installed.lpSolve(Settings.fromEnvironment());
        // Cut off at its point, this tolerance would be 1, and any fraction would pass for an integer.
        assertThat(GermanLocale.compileInto(folder).run(LocaleProbe.class, "1.0E-7"))
                .startsWith("C reads 1.5\nOPTIMAL at 2.25 ");
    }
}
