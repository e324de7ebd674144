package org.gridsieve.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private final Settings file = Settings.of(Map.of("solver", " highs ", "plugins", "here", "blank", " "));

    @Test
    void valuesAreStrippedAndBlankOnesAbsent() {
        assertThat(file.get("solver")).contains("highs");
        assertThat(file.get("blank")).isEmpty();
    }

    @Test
    void environmentOverridesUnlessBlank() {
        Settings merged = file.withEnvironment(Map.of(
                "GRIDSIEVE_SOLVER", "cplex", "GRIDSIEVE_PLUGINS", "", "GRIDSIEVE_CPLEX_HOME", "studio", "OTHER", "1"));
        assertThat(Stream.of("solver", "plugins", "cplex.home", "other").flatMap(key -> merged.get(key).stream()))
                .containsExactly("cplex", "here", "studio");
        assertThat(file.get("solver")).contains("highs");
    }

    @Test
    void nativeOptionsFromTheEnvironmentKeepTheirUnderscores() {
        Settings merged = file.withEnvironment(Map.of("GRIDSIEVE_HIGHS_OPTION_MIP_REL_GAP", "0"))
                .withNativeOption("cplex", "Threads", "2");
        assertThat(merged.nativeOptions("highs")).isEqualTo(Map.of("mip_rel_gap", "0"));
    }
}
