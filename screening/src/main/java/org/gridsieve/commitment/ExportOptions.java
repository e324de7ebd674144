package org.gridsieve.commitment;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Immutable options for exporting a screened case. */
public final class ExportOptions {
    private final @Nullable String period;
    private final Form form;

    private ExportOptions(@Nullable String period, Form form) {
        this.period = period;
        this.form = form;
    }

    /** Returns the options for the first period, with its flows written by shift factors. */
    public static ExportOptions defaults() {
        return new ExportOptions(null, Form.PTDF);
    }

    /** Chooses the period of a file that holds only one, by its label. */
    public ExportOptions withPeriod(String label) {
        return new ExportOptions(Objects.requireNonNull(label), form);
    }

    /** Chooses how a model writes the flows. */
    public ExportOptions withForm(Form value) {
        return new ExportOptions(period, Objects.requireNonNull(value));
    }

    /** Returns the period's label, if one was chosen. */
    public Optional<String> period() {
        return Optional.ofNullable(period);
    }

    /** Returns how a model writes the flows. */
    public Form form() {
        return form;
    }
}
