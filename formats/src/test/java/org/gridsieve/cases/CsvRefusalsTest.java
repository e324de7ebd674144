package org.gridsieve.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.gridsieve.grid.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CsvRefusalsTest {
    private static final String LINES = "id,from,to,susceptance,capacity\n";
    private static final String UNITS = "id,bus,cost,pmin,pmax\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeSamples() throws IOException {
        Samples.writeAll(folder);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("lines.csv", "", 0, "empty"),
                arguments("lines.csv", "PK\3\4", 0, "workbook"),
                arguments("lines.csv", LINES, 0, "no lines"),
                arguments("lines.csv", "Title\nid,from,to,susceptance\n", 2, "no column capacity"),
                arguments("lines.csv", "id,from,to,x,limit,rating\n", 1, "could be the column capacity"),
                arguments("lines.csv", "id,from,to,x,capacity (kW)\n", 1, "another unit"),
                arguments("lines.csv", LINES + "a,1,2,1,5\n\na,2,3,1,5\n", 4, "already used on line 2"),
                arguments("lines.csv", LINES + "a,1,2,1,0\n", 2, "an empty cell or inf means unlimited"),
                arguments("lines.csv", LINES + "a,1,2,1,-4\n", 2, "above 0"),
                arguments("lines.csv", LINES + "a,1,1,1,5\n", 2, "to itself"),
                arguments("lines.csv", LINES + "a,,1,1,5\n", 2, "empty"),
                arguments("lines.csv", LINES + "a,1,2,1\n", 2, "4 cells"),
                arguments("lines.csv", LINES + "a,1,2,1,1,234\n", 2, "comma inside a number"),
                arguments("lines.csv", LINES + "a,1,2,1,\"1,234\"\n", 2, "\"1,234\" is ambiguous"),
                arguments("lines.csv", LINES + "a,1,2,1,5\nb,2.0,3,1,5\n", 3, "is written \"2\" elsewhere"),
                arguments(
                        "lines.csv",
                        "id,from,to,x,capacity,note\na,1,2,1,5,\"old\nb,2,3,1,5,new\n",
                        2,
                        "closing quote"),
                arguments("lines.csv", LINES + "a,1,2,1,5\nb,2,3,1,234,\n", 3, "comma inside a number"),
                arguments("generators.csv", UNITS + "g,\"3,000\",1,0,5\n", 2, "unknown bus"),
                arguments("generators.csv", UNITS, 0, "no generators"),
                arguments("generators.csv", UNITS + "g,West,1,0,5\n", 2, "unknown bus \"West\""),
                arguments("generators.csv", UNITS + "g,3,1,6,5\n", 2, "above pmax"),
                arguments("generators.csv", UNITS + "g,3,cheap,0,5\n", 2, "\"cheap\" is not a number"),
                arguments("generators.csv", UNITS + "g,3,1d,0,5\n", 2, "not a number"),
                arguments("generators.csv", UNITS + "g,3,1,0,1e999\n", 2, "not a number"),
                arguments("generators.csv", "id,bus,cost ($/kWh),pmin,pmax\n", 1, "another unit"),
                arguments("buses.csv", "bus,demand\n3,1\n3,2\n", 3, "already used"),
                arguments("buses.csv", "bus,demand\n3,1\nTotal,1\n", 3, "summary"),
                arguments("buses.csv", "bus;demand\n3;1.234\n", 2, "ambiguous"),
                arguments("buses.csv", "bus;demand\n3;1,234\nNord;2.5\n", 2, "ambiguous"),
                arguments("buses.csv", "bus;demand\n3;2,5\nNord;1.234\n", 3, "ambiguous"),
                arguments("buses.csv", "bus\tdemand\n3\t1,234\n", 2, "ambiguous"),
                arguments("history.csv", "period,Nord\n", 0, "no periods"),
                arguments("history.csv", "period,cost\n1,2\n", 1, "no column is named after a bus"),
                arguments("history.csv", "period,Nord,West\n1,2,3\n", 1, "\"West\" is not period, cost or a bus"),
                arguments("history.csv", "West\n3\n4\n", 1, "\"West\" is not"),
                arguments("history.csv", ",West\n,3\n,4\n", 1, "\"West\" is not"),
                arguments("history.csv", "Nord (wind)\n3\n4\n", 1, "is not period"),
                arguments("history.csv", "Nord,3,Bus 3\n1,2,3\n", 1, "more than one column"),
                arguments("history.csv", "Nord (kW),3\n1,2\n", 1, "another unit"),
                arguments("history.csv", "Nord,3\n1,2\n1,\n", 3, "in column \"3\", the cell is empty"),
                arguments("history.csv", "Nord,3\n1,NaN\n", 2, "not a number"),
                arguments("history.csv", "Nord,3\n1.5,2\n1,inf\n", 3, "finite"),
                arguments("history.csv", "Nord,3\n1.5,2\n1,\"1,234\"\n", 3, "ambiguous"),
                arguments("history.csv", "hour,3\n1,2\nTotal,2\n", 3, "summary"),
                arguments("history.csv", "hour,3\n1,2\n,2\n", 3, "no label"),
                arguments("history.csv", "hour,3\n1,2\nhour,3\n", 3, "second header"),
                arguments("outages.csv", "line\nL1\nL9\n", 3, "no line \"L9\""),
                arguments("outages.csv", "L1\nL2\n", 1, "no column line"));
    }

    @ParameterizedTest(name = "{0}: {3}")
    @MethodSource("faults")
    void namesTheFileTheLineAndTheCause(String name, String content, int line, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);

        assertThatThrownBy(() -> Samples.read(folder, name))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + (line > 0 ? ", line " + line : "") + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesWhatIsNoCase() throws IOException {
        assertThatThrownBy(() -> Formats.read(folder.resolve("none"))).hasMessageContaining("no such file or folder");
        assertThatThrownBy(() -> Formats.read(folder.resolve("lines.csv"))).hasMessageContaining("a case is a folder");
        assertThatThrownBy(() -> Formats.readDemand(folder, Samples.GRID)).hasMessageContaining("a folder, not a file");
        Files.delete(folder.resolve("generators.csv"));
        assertThatThrownBy(() -> Formats.read(folder)).hasMessageContaining("generators.csv: no such file");
    }

    @Test
    void refusesGzipThatIsCutShort() throws IOException {
        byte[] whole = Samples.gzip(Samples.FILES.get("history.csv").getBytes(UTF_8));
        Files.write(folder.resolve("history.csv"), Arrays.copyOf(whole, whole.length - 5));

        assertThatThrownBy(() -> Samples.read(folder, "history.csv"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }
}
