package org.example.ojalgo;

import java.util.Map;
import java.util.Set;
import org.gridsieve.solver.Backend;
import org.gridsieve.solver.Capability;
import org.gridsieve.solver.Settings;
import org.gridsieve.solver.SolverProvider;

/** Registers ojAlgo as {@code ojalgo}. */
public final class OjAlgoProvider implements SolverProvider {
    /** Creates the provider. */
    public OjAlgoProvider() {
        // Without this, ojAlgo prints a notice about the hardware when it is first used.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "ojAlgo, pure Java; an example plug-in that suits small models";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.INTEGERS, Capability.DUALS, Capability.TIME_LIMIT);
    }

    @Override
    public String version(Settings settings) {
        return "55.2.0";
    }

    @Override
    public Backend open(Settings settings) {
        Map<String, String> options = settings.nativeOptions(name());
        if (!options.isEmpty()) {
            throw new IllegalArgumentException("ojalgo has no native options, but was given " + options);
        }
        return new OjAlgoBackend();
    }
}
