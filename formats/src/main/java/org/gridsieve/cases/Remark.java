package org.gridsieve.cases;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should hear, and that does not stop the work.
 *
 * @param kind what it is about. Later releases may add kinds
 * @param file the file or folder that it concerns, or null
 * @param text one clause or more, in lower case and with no full stop
 */
public record Remark(Kind kind, @Nullable Path file, String text) {
    /** What a remark is about. */
    public enum Kind {
        /** A note on what was left out, assumed or mended in reading. */
        READING(false),
        /** A note on lines that stand for several circuits. Where lines are to fail, it draws a warning. */
        PARALLEL_CIRCUITS(false),
        /** A note on an emergency rating that cannot be used. Where it would be needed, the case is refused. */
        EMERGENCY_RATING(false),
        /** A note that units have no costs. Whatever needs costs refuses the case. */
        NO_COSTS(false),
        /** A note on data that only a whole day can take. Whatever takes the periods one by one refuses the case. */
        DAY_ONLY(false),
        /** A note that a day is one scenario of several. Where several are scheduled together, it draws a warning. */
        SCENARIO(false),
        /** A note on the run itself, such as that it resumes, or that a part of the case plays no role in it. */
        RUN(false),
        /** A note that is long, and seldom wanted. */
        DETAIL(false),
        /** A note that a file was moved out of a result's way. */
        MOVED_ASIDE(false),
        /** A warning of input that is not used, or looks wrong. */
        INPUT(true),
        /** A warning that units have no costs, and are taken to cost nothing. */
        ZERO_COSTS(true),
        /** A warning of a file in a case's folder that is not read. */
        UNREAD_FILE(true),
        /** A warning of contingencies that are skipped, waived or incomplete. */
        CONTINGENCIES(true),
        /** A warning that qualifies a screening, or its use for this case. */
        SCREENING(true),
        /** A warning that qualifies a result. */
        RESULT(true),
        /** A warning that an interrupted run's work was of no use. It qualifies no result. */
        RESTARTED(true);

        private final boolean warning;

        Kind(boolean warning) {
            this.warning = warning;
        }

        /** Returns a remark of this kind that concerns no one file. */
        public Remark of(String text) {
            return new Remark(this, null, text);
        }
    }

    /** Returns whether a result may be untrue of the user's grid because of this. Any other remark is a note. */
    public boolean isWarning() {
        return kind.warning;
    }

    /** Returns the text, after the file's name if there is one. */
    @Override
    public String toString() {
        return file == null ? text : file + ": " + text;
    }
}
