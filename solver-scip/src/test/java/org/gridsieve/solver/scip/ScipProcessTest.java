package org.gridsieve.solver.scip;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.gridsieve.solver.tck.internal.GermanLocale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: what C prints, and what it does in another locale. */
@EnabledOnOs(OS.LINUX)
class ScipProcessTest {
    @Test
    void printsNothingUnlessAsked() throws Exception {
        assertThat(run("limits/nodes=100").lines()).singleElement().asString().endsWith(" 2.5 2.0");
        assertThat(run("lp/scaling=7").lines()).containsExactly("refused");
        assertThat(run("display/verblevel=4")).contains("SCIP Status");
        assertThat(run("display/lpinfo=true")).contains("SoPlex status");
    }

    @Test
    void aDecimalCommaChangesNothing(@TempDir Path folder) throws Exception {
        // Read in C's locale, this tolerance would be 0, which SCIP refuses.
        assertThat(GermanLocale.compileInto(folder).run(Probe.class, "numerics/feastol=0.000001"))
                .isEqualTo("1.5 2.5 2.0\n");
    }

    private static String run(String option) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Probe.class.getName(), option)
                .redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
