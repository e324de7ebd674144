package org.gridsieve;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gridsieve.grid.FiveNodeExample;
import org.gridsieve.io.ConfigFile;
import org.gridsieve.run.TaskRunner;
import org.gridsieve.screening.ScreeningOptions;
import org.gridsieve.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridsieveModuleTest {
    @Test
    void bindsTheConfiguredBackendAndThreads() {
        Injector injector =
                Guice.createInjector(new GridsieveModule(Settings.of(Map.of("solver", "HiGHS", "threads", "3"))));

        assertThat(injector.getInstance(TaskRunner.class).tasksInThisProcess()).isEqualTo(3);
        assertThat(injector.getInstance(Screener.class)
                        .screen(FiveNodeExample.grid(), FiveNodeExample.history(), ScreeningOptions.defaults())
                        .solver())
                .isEqualTo("highs");
    }

    @Test
    void aConfigFileKeepsBackslashesAndLosesItsByteOrderMark(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("c"), "\uFEFFsolver = cplex \r\n# note\r\ncplex.home=C:\\users\\new\r\n");

        assertThat(ConfigFile.read(file))
                .isEqualTo(Settings.of(Map.of("solver", "cplex ", "cplex.home", "C:\\users\\new")));
    }
}
