package org.gridsieve.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;
import org.gridsieve.solver.Settings;

/** A bare HiGHS instance, whose options can be read back. */
final class Instance implements AutoCloseable {
    private final Pointer highs;

    Instance() {
        HighsLibrary.load(Settings.of(Map.of()));
        highs = Highs.Highs_create();
    }

    HighsOptions configure(Map<String, String> nativeOptions) {
        return new HighsOptions(highs, nativeOptions);
    }

    double real(String option) {
        return read("Double", option, new double[1])[0];
    }

    int whole(String option) {
        return read("Int", option, new int[1])[0];
    }

    boolean truth(String option) {
        return read("Bool", option, new int[1])[0] != 0;
    }

    @Override
    public void close() {
        Highs.Highs_destroy(highs);
    }

    private <T> T read(String type, String option, T value) {
        assertThat(NativeLibrary.getInstance(Bundled.library().toString())
                        .getFunction("Highs_get" + type + "OptionValue")
                        .invokeInt(new Object[] {highs, option, value}))
                .isZero();
        return value;
    }
}
