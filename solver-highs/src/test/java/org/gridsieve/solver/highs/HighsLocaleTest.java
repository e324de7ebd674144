package org.gridsieve.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gridsieve.milp.ModelFormat;
import org.gridsieve.solver.tck.internal.GermanLocale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Options and model files mean the same where the system's decimal mark is a comma. */
@EnabledOnOs(OS.LINUX)
class HighsLocaleTest {
    private static final String IN_EFFECT = "C reads 1.5, Java writes 1,5\n";
    private static GermanLocale german;

    @BeforeAll
    static void compileLocale(@TempDir Path folder) throws Exception {
        german = GermanLocale.compileInto(folder);
    }

    @Test
    void gapAndTimeLimitArriveUnchanged() throws Exception {
        assertThat(german.run(LocaleProbe.class, "common")).isEqualTo(IN_EFFECT + "gap 2.0E-4, seconds 0.5\n");
    }

    @Test
    void nativeOptionsArriveUnchanged() throws Exception {
        assertThat(german.run(LocaleProbe.class, "native")).isEqualTo(IN_EFFECT + "gap 0.0025, seconds 7.25\n");
    }

    @ParameterizedTest
    @EnumSource
    void modelFilesAreTheSame(ModelFormat format) throws Exception {
        assertThat(german.run(LocaleProbe.class, format.name()))
                .isEqualTo(IN_EFFECT + LocaleProbe.written(format))
                .contains("12345.5");
    }
}
