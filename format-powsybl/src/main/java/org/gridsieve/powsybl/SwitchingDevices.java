package org.gridsieve.powsybl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Network;
import com.powsybl.psse.model.io.LegacyTextReader;
import com.powsybl.psse.model.pf.io.PowerFlowRecordGroup;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.grid.InputException;

/** The system switching devices of PSS/E 35. The importer skips them, which would cut the grid apart, so each is added as a line. */
final class SwitchingDevices {
    private static final List<String> FIELDS = Streams.concat(
                    Stream.of("ibus", "jbus", "ckt", "xpu"),
                    IntStream.rangeClosed(1, 12).mapToObj(k -> "rate" + k),
                    Stream.of("stat"))
            .toList();

    /** Buses, loads, fixed shunts, generators and branches. */
    private static final int SECTIONS_BEFORE = 5;

    private SwitchingDevices() {}

    /** Returns the fields of each device of a RAW file, by their names. */
    static List<Map<String, String>> ofRaw(String text) throws IOException {
        LegacyTextReader reader = new LegacyTextReader(new BufferedReader(new StringReader(text)));
        reader.readUntilFindingARecordLineNotEmpty();
        reader.readLine();
        reader.readLine();
        reader.skip(PowerFlowRecordGroup.SYSTEM_WIDE);
        for (int section = 0; section < SECTIONS_BEFORE; section++) {
            reader.readRecords();
        }
        return reader.readRecords().stream()
                .map(record -> named(FIELDS.stream(), Splitter.on(',').splitToStream(record.replace("'", ""))))
                .toList();
    }

    /** Returns the same of a RAWX file. */
    static List<Map<String, String>> ofRawx(String text) throws IOException {
        JsonNode table = new ObjectMapper().readTree(text).path("network").path("sysswd");
        return Streams.stream(table.path("data"))
                .map(row -> named(
                        Streams.stream(table.path("fields"))
                                .map(field -> field.asText().toLowerCase(Locale.ROOT)),
                        Streams.stream(row).map(cell -> cell.asText(""))))
                .toList();
    }

    /** Adds a device, whose reactance is per unit on some MVA. */
    static void add(Map<String, String> device, Network network, double baseMva, PsseRatings ratings) {
        String from = device.getOrDefault("ibus", "").strip();
        String to = device.getOrDefault("jbus", "").strip();
        String id = "S-" + from + "-" + to + "-" + PsseFile.name(device.getOrDefault("ckt", "1"));
        Bus start = network.getBusBreakerView().getBus("B" + from);
        Bus end = network.getBusBreakerView().getBus("B" + to);
        if (start == null || end == null) {
            throw new InputException("the switching device " + id + " is on a bus that the file does not list");
        }
        boolean closed = number(device, "stat", 1) != 0;
        network.newLine()
                .setId(id)
                .setR(0)
                .setX(number(device, "xpu", 1e-4)
                        * start.getVoltageLevel().getNominalV()
                        * end.getVoltageLevel().getNominalV()
                        / baseMva)
                .setConnectableBus1(start.getId())
                .setConnectableBus2(end.getId())
                .setBus1(closed ? start.getId() : null)
                .setBus2(closed ? end.getId() : null)
                .add();
        ratings.add(
                id,
                IntStream.rangeClosed(1, 12)
                        .mapToDouble(k -> number(device, "rate" + k, 0))
                        .toArray());
    }

    private static double number(Map<String, String> device, String field, double absent) {
        String text = device.getOrDefault(field, "").strip();
        return text.isEmpty() ? absent : Double.parseDouble(text);
    }

    private static Map<String, String> named(Stream<String> fields, Stream<String> cells) {
        Map<String, String> record = new HashMap<>();
        Streams.forEachPair(fields, cells, record::put);
        return record;
    }
}
