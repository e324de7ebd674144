package org.gridsieve.cli.internal.command;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.internal.shared.cases.CaseFormats;
import org.gridsieve.internal.shared.input.Case;

/**
 * One way to read a case.
 *
 * @param full whether it is the full model
 * @param allOn whether every unit must run
 * @param angleLimits whether angle limits become ratings
 */
record CaseModel(boolean full, boolean allOn, boolean angleLimits) {
    /** Reads the case, in silence. */
    Case read(Path path) {
        return shape(CaseFormats.read(path, full));
    }

    /** Returns the ways that add to this one, the plainest first. */
    Stream<CaseModel> richer(boolean mayBeFull) {
        return IntStream.range(1, 8)
                .filter(added -> mayBeFull || added % 2 == 0)
                .mapToObj(added ->
                        new CaseModel(full || added % 2 == 1, allOn || added / 2 % 2 == 1, angleLimits || added >= 4))
                .distinct()
                .filter(other -> !other.equals(this));
    }

    /** Returns the flags that this has and another lacks. */
    String flagsBeyond(CaseModel other) {
        return ((full && !other.full ? " --model full" : "")
                        + (allOn && !other.allOn ? " --all-on" : "")
                        + (angleLimits && !other.angleLimits ? " --angle-limits" : ""))
                .strip();
    }

    private Case shape(Case read) {
        Case rated = angleLimits ? read.keepingAngleLimits() : read;
        return allOn ? rated.allOn() : rated;
    }
}
