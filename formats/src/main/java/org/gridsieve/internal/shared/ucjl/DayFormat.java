package org.gridsieve.internal.shared.ucjl;

import java.nio.file.Path;
import org.gridsieve.cases.Case;
import org.gridsieve.cases.CaseFormat;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.internal.shared.json.JsonFiles;

/** The days of UnitCommitment.jl. */
public final class DayFormat implements CaseFormat {
    @Override
    public String name() {
        return "unitcommitment.jl";
    }

    @Override
    public String description() {
        return "a day in JSON";
    }

    @Override
    public boolean detects(Path path) {
        return JsonFiles.isOne(path);
    }

    /** It takes any JSON file, so as to say what that lacks. */
    @Override
    public int priority() {
        return -1;
    }

    @Override
    public boolean holdsDays() {
        return true;
    }

    @Override
    public Case read(Path path, CaseOptions options) {
        return DayReader.read(path);
    }
}
