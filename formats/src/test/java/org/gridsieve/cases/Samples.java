package org.gridsieve.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Demands;
import org.gridsieve.grid.Generator;
import org.gridsieve.grid.Grid;
import org.gridsieve.grid.Line;
import org.gridsieve.grid.Period;

/** One small case with a history and outages, as clean files and as the values that they stand for. */
final class Samples {
    static final double INF = Double.POSITIVE_INFINITY;

    static final Map<String, String> FILES = Map.of(
            "buses.csv", "bus,demand\nNord,10.5\nSüd,1500.25\n3,0\n",
            "lines.csv",
                    "id,from,to,susceptance,capacity\nL1,Nord,Süd,1250.5,175\nL2,Süd,3,-15.825,\n7,3,Nord,4,1200.25\n",
            "generators.csv", "id,bus,cost,pmin,pmax\nG1,Nord,29.3,8,1200.5\nG2,3,10,-5.125,20\n",
            "history.csv", "period,cost,Nord,Süd,3\nMo,1450.75,89.8,-215.9,0\nDi,,94.125,1211.5,7\n",
            "outages.csv", "line\nL2\n7\n");

    static final Grid GRID = new Grid(
            List.of(new Bus("Nord", 10.5), new Bus("Süd", 1500.25), new Bus("3", 0)),
            List.of(
                    new Line("L1", "Nord", "Süd", 1250.5, 175),
                    new Line("L2", "Süd", "3", -15.825, INF),
                    new Line("7", "3", "Nord", 4, 1200.25)),
            List.of(new Generator("G1", "Nord", 29.3, 8, 1200.5), new Generator("G2", "3", 10, -5.125, 20)));

    static final Demands HISTORY = new Demands(
            List.of("Nord", "Süd", "3"),
            List.of(new Period("Mo", 89.8, -215.9, 0).withCost(1450.75), new Period("Di", 94.125, 1211.5, 7)));

    static final String MATPOWER = """
            function mpc = tiny
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
              30 3 0 0 0 0 1 1 0 20 1 1.1 0.9;
              10 1 40 0 0 0 1 1 0 20 1 1.1 0.9;
              20 2 60 0 0 0 1 1 0 20 1 1.1 0.9;
            ];
            mpc.gen = [
              30 0 0 0 0 1 100 1 200 10;
              20 0 0 0 0 1 100 1 80 5;
            ];
            mpc.branch = [
              30 10 0 0.5 0 70 0 0 0 0 1;
              10 20 0 0.25 0 50 0 0 0 0 1;
              20 30 0 0.125 0 0 0 0 0 0 1;
            ];
            mpc.gencost = [
              2 0 0 2 11 0 0 0;
              2 0 0 2 22 0 0 0;
            ];
            """;

    private Samples() {}

    static void writeAll(Path folder) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** Reads whatever the named file of a folder is part of. */
    static Object read(Path folder, String name) {
        return switch (name) {
            case "history.csv" -> Formats.readDemand(folder.resolve(name), GRID);
            case "outages.csv" -> Formats.readOutages(folder.resolve(name), GRID);
            case "tiny.m" -> Formats.read(folder.resolve(name));
            default -> Formats.read(folder);
        };
    }

    /** Replaces each text by the one after it, and insists that it was there. */
    static String edit(String text, String... pairs) {
        String result = text;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(result).contains(pairs[i]);
            result = result.replace(pairs[i], pairs[i + 1]);
        }
        return result;
    }

    static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
