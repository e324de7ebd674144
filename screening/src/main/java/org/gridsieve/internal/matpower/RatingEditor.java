package org.gridsieve.internal.matpower;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.file.StagedFiles;
import org.gridsieve.internal.file.TextFiles;

/** Lifts ratings in a user's own case file, and leaves the rest of its bytes alone. */
public final class RatingEditor {
    private static final int RATING = MatpowerCase.RATE_A - 1;

    private RatingEditor() {}

    /** Writes the edited copy under a header of comments, and returns the number of ratings that changed. */
    public static int write(Path matpowerCase, Set<String> lineIds, List<String> headerLines, Path out) {
        Source source = Source.read(matpowerCase);
        Script script = new Script(source);
        int[] rows = ratedRows(source, new MatpowerCase(source, script).grid(), lineIds);
        Source edited = source.withText(withoutRatings(source, script, rows));
        Signature signature = requireOnlyChange(source, script, edited, rows);

        StringBuilder text = new StringBuilder(edited.text());
        if (signature.nameEnd() > signature.nameStart()) {
            MatpowerText.functionName(out)
                    .ifPresent(name -> text.replace(signature.nameStart(), signature.nameEnd(), name));
        }
        text.insert(source.start(), source.encode(MatpowerText.comments(headerLines, source.lineEnd())));
        StagedFiles.write(out, bytes -> bytes.write(text.toString().getBytes(source.charset())));
        return rows.length;
    }

    private static int[] ratedRows(Source source, Grid grid, Set<String> lineIds) {
        for (String id : lineIds) {
            if (!grid.hasLine(id)) {
                throw new InputException(
                        source.file(), "no branch in service has the row number " + TextFiles.quote(id));
            }
        }
        return grid.lines().stream()
                .filter(line -> line.isLimited() && lineIds.contains(line.id()))
                .mapToInt(line -> Integer.parseInt(line.id()) - 1)
                .toArray();
    }

    private static String withoutRatings(Source source, Script script, int[] rows) {
        Matrix branches = script.field("branch").orElseThrow();
        StringBuilder text = new StringBuilder(source.text().length());
        int copied = 0;
        for (int row : rows) {
            if (!branches.isWrittenOut()) {
                throw undone(source, script, "branch");
            }
            text.append(source.text(), copied, branches.start(row, RATING)).append('0');
            copied = branches.end(row, RATING);
        }
        return text.append(source.text(), copied, source.text().length()).toString();
    }

    // Reading the result again catches every way in which a later statement could set a rating, or depend on one.
    private static Signature requireOnlyChange(Source source, Script before, Source edited, int[] rows) {
        Script after = new Script(edited);
        for (String field : List.of("branch", "baseMVA", "bus", "gen", "gencost", "dcline")) {
            Matrix expected = before.field(field).orElse(Matrix.of(0)).copy();
            if (field.equals("branch")) {
                expected.assign(new Matrix.Selection(rows, new int[] {RATING}), Matrix.of(0));
            }
            if (!Arrays.equals(
                    expected.values(), after.field(field).orElse(Matrix.of(0)).values())) {
                throw undone(source, before, field);
            }
        }
        return after.signature();
    }

    private static InputException undone(Source source, Script script, String field) {
        return source.error(
                script.lastChange(field),
                "the statements up to here set or use RATE_A, so a 0 in the branch matrix would not"
                        + " simply lift a rating; write the case out with savecase and export that file");
    }
}
