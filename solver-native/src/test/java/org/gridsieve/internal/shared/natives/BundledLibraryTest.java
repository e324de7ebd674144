package org.gridsieve.internal.shared.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverException;
import org.junit.jupiter.api.Test;

class BundledLibraryTest {
    private final BundledLibrary library =
            new BundledLibrary("some", "Some 2", BundledLibraryTest.class, List.of("libsome.so"), () -> {});

    @Test
    void onlyALinkFailureOnWindowsNamesTheRuntime() {
        LinkageError unlinked = new UnsatisfiedLinkError("The specified module could not be found");
        assertThat(library.explain("some.dll", unlinked, true))
                .contains("could not be found", "Visual C++ Redistributable", "some.library");
        assertThat(library.explain("libsome.so", unlinked, false)).doesNotContain("Visual C++");
        assertThat(library.explain("some.dll", new IOException("there is no such file"), true))
                .doesNotContain("Visual C++");
    }

    @Test
    void aPlatformWithoutALibraryIsToldHowToSupplyOne() {
        assertThatThrownBy(() -> library.load(Settings.of(Map.of())))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("none is bundled for", "GRIDSIEVE_SOME_LIBRARY", "Some 2");
    }
}
