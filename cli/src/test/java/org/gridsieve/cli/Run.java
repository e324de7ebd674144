package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;
import org.gridsieve.cli.internal.command.Gridsieve;

/** One command, run in this process. */
public record Run(int code, String out, String err) {
    public static Run of(Object... arguments) {
        return in(Map.of(), arguments);
    }

    static Run in(Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Gridsieve.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                environment,
                new PrintWriter(out),
                new PrintWriter(err));
        return new Run(code, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and returns its standard output. */
    static String ok(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.code).as(run.out + run.err).isZero();
        return run.out;
    }

    void assertRefused(int expected, String... phrases) {
        assertThat(code).as(out + err).isEqualTo(expected);
        assertThat(err).startsWith("gridsieve: ").contains(phrases).doesNotContain("\tat ", "Exception");
    }
}
