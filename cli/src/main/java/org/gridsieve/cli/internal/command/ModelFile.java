package org.gridsieve.cli.internal.command;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.gridsieve.cli.internal.text.Text;
import org.gridsieve.internal.shared.text.StagedFiles;
import org.gridsieve.milp.Model;
import org.gridsieve.milp.ModelFormat;

/** Writes a model for another solver. */
final class ModelFile {
    private ModelFile() {}

    /** Writes the file, and returns the model's size in words. */
    static String write(Path out, ModelFormat format, Model model) {
        StagedFiles.write(out, stream -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            format.write(model, text);
            text.flush();
        });
        return Text.count(model.columns(), "variable") + " and " + Text.count(model.rows(), "constraint");
    }
}
