package org.gridsieve.powsybl;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.psse.converter.PsseImporter;
import com.powsybl.psse.converter.extensions.PsseModelExtension;
import com.powsybl.psse.model.PsseException;
import com.powsybl.psse.model.PsseVersion;
import com.powsybl.psse.model.io.Context;
import com.powsybl.psse.model.pf.PsseBus;
import com.powsybl.psse.model.pf.PsseLoad;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import com.powsybl.psse.model.pf.PsseTransformer;
import com.powsybl.psse.model.pf.PsseValidation;
import com.powsybl.psse.model.pf.io.PowerFlowDataFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsieve.cases.CaseOptions;
import org.gridsieve.grid.InputException;
import org.gridsieve.internal.shared.input.Remarks;

/** Imports a RAW or RAWX file, and makes up for what the importer passes over in silence. */
final class PsseFile {
    private static final int ISOLATED = 4;

    /** A transformer of three windings takes five lines. */
    private static final int LONGEST_RECORD = 5;

    private static final Pattern END_OF_DATA = Pattern.compile("(?m)^\\s*Q\\s*(/.*)?$|^\\s*0\\s*(/.*)?[\\s\\x1a]*\\z");

    private final Path file;
    private final Network network;
    private final PssePowerFlowModel model;
    private final Remarks remarks;

    private PsseFile(Path file, Network network, Remarks remarks) {
        this.file = file;
        this.network = network;
        this.remarks = remarks;
        PsseModelExtension records = network.getExtension(PsseModelExtension.class);
        model = records.getPsseModel();
    }

    static Imported read(Path file, String text, boolean json, CaseOptions options, Remarks remarks)
            throws IOException {
        Network network = imported(file, text, json ? "rawx" : "raw");
        if (!json && !END_OF_DATA.matcher(text).find()) {
            throw new InputException(
                    file,
                    text.lines().count(),
                    "the file ends within its data, and seems cut short; a whole one ends with a line Q");
        }
        PsseFile psse = new PsseFile(file, network, remarks);
        PsseRatings ratings = new PsseRatings(psse.model, options);
        if (psse.model.getCaseIdentification().getRev() >= 35) {
            for (Map<String, String> device : json ? SwitchingDevices.ofRawx(text) : SwitchingDevices.ofRaw(text)) {
                SwitchingDevices.add(
                        device, network, psse.model.getCaseIdentification().getSbase(), ratings);
            }
            psse.subtractDistributedGeneration();
        }
        psse.checkBuses();
        psse.warnOfTheRest();
        psse.model.getBuses().forEach(psse::takeBus);
        return new Imported(network, ratings, id -> name(id).replaceFirst("^B(\\d+)$", "$1"));
    }

    /** Returns an id without the blanks that pad its parts. */
    static String name(String id) {
        return CharMatcher.whitespace().removeFrom(id);
    }

    static String id(PsseTransformer unit) {
        return "T-" + unit.getI() + "-" + unit.getJ() + (unit.getK() == 0 ? "" : "-" + unit.getK()) + "-"
                + name(unit.getCkt());
    }

    private static Network imported(Path file, String text, String extension) throws IOException {
        ReadOnlyDataSource data = SourceFiles.alone(extension, text.getBytes(StandardCharsets.UTF_8));
        Properties settings = new Properties();
        // The bus records already reflect the switches of the substations, and they carry the numbers that users know.
        settings.setProperty("psse.import.ignore-node-breaker-topology", "true");
        try {
            return new PsseImporter().importData(data, new NetworkFactoryImpl(), settings);
        } catch (PsseException e) {
            String message = String.valueOf(e.getMessage());
            if (message.startsWith("Version")) {
                throw new InputException(
                        file,
                        1,
                        "PSS/E version " + message.replaceAll("^Version | not supported.*", "")
                                + " cannot be read; save the case as version 33 or 35");
            }
            if (message.startsWith("Parsing error") && extension.equals("raw")) {
                throw new InputException(
                        file,
                        firstFaultyLine(text.lines().toList()),
                        "the record that starts here has a cell of the wrong kind, or lacks one that is needed; is the end of a section missing before it?");
            }
            if (!message.contains("not a valid case")) {
                throw e;
            }
            Context context = new Context();
            PssePowerFlowModel model = records(data, extension, context);
            throw new InputException(
                    file,
                    "the case is not valid: "
                            + Remarks.some(new PsseValidation(model, context.getVersion()).getValidationErrors()));
        }
    }

    private static PssePowerFlowModel records(ReadOnlyDataSource data, String extension, Context context)
            throws IOException {
        PsseVersion version = PowerFlowDataFactory.create(extension).readVersion(data, extension);
        return PowerFlowDataFactory.create(extension, version).read(data, extension, context);
    }

    /** The importer names no line, but takes the start of a file for a whole one. So this bisects for the longest start that it can read. */
    private static int firstFaultyLine(List<String> lines) {
        int sound = 0;
        int faulty = lines.size();
        while (faulty - sound > 1) {
            int middle = (sound + faulty) / 2;
            // A start may end within a record of several lines, and fail for that alone.
            if (IntStream.range(middle, Math.min(lines.size(), middle + LONGEST_RECORD))
                    .anyMatch(count -> isReadable(lines.subList(0, count)))) {
                sound = middle;
            } else {
                faulty = middle;
            }
        }
        return faulty;
    }

    private static boolean isReadable(List<String> lines) {
        try {
            records(
                    SourceFiles.alone("raw", String.join("\n", lines).getBytes(StandardCharsets.UTF_8)),
                    "raw",
                    new Context());
            return true;
        } catch (IOException | RuntimeException faulty) {
            return false;
        }
    }

    private void subtractDistributedGeneration() {
        for (PsseLoad record : model.getLoads()) {
            Load load = network.getLoad("B" + record.getI() + "-L" + record.getId());
            if (load != null && record.getDgenm() == 1) {
                load.setP0(load.getP0() - record.getDgenp());
            }
        }
    }

    private void checkBuses() {
        Set<Integer> listed = model.getBuses().stream().map(PsseBus::getI).collect(Collectors.toSet());
        Streams.concat(
                        model.getLoads().stream().map(PsseLoad::getI),
                        model.getGenerators().stream().map(unit -> unit.getI()),
                        model.getNonTransformerBranches().stream().flatMap(line -> Stream.of(line.getI(), line.getJ())),
                        model.getTransformers().stream()
                                .flatMap(unit -> Stream.of(
                                        unit.getI(), unit.getJ(), unit.getK() == 0 ? unit.getI() : unit.getK())),
                        model.getTwoTerminalDcTransmissionLines().stream()
                                .flatMap(line -> Stream.of(
                                        line.getRectifier().getIp(),
                                        line.getInverter().getIp())),
                        model.getVoltageSourceConverterDcTransmissionLines().stream()
                                .flatMap(line -> Stream.of(
                                        line.getConverter1().getIbus(),
                                        line.getConverter2().getIbus())))
                .filter(bus -> !listed.contains(bus))
                .findFirst()
                .ifPresent(bus -> {
                    throw new InputException(file, "a record names bus " + bus + ", which the bus data do not list");
                });
    }

    private void takeBus(PsseBus record) {
        remarks.zone(Integer.toString(record.getI()), Integer.toString(record.getArea()));
        if (record.getIde() == ISOLATED) {
            remarks.leaveOut("isolated buses", Integer.toString(record.getI()));
            Bus bus = network.getBusBreakerView().getBus("B" + record.getI());
            bus.getConnectedTerminalStream().toList().forEach(Terminal::disconnect);
        }
    }

    private void warnOfTheRest() {
        warn(
                "multi-terminal DC lines",
                model.getMultiTerminalDcTransmissionLines().stream()
                        .filter(line -> line.getMdc() != 0)
                        .map(line -> line.getName()));
        warn(
                "FACTS devices in series",
                model.getFacts().stream()
                        .filter(device -> device.getJ() != 0 && device.getMode() != 0)
                        .map(device -> device.getName()));
        warn(
                "GNE devices",
                model.getGneDevice().stream()
                        .filter(device -> device.getStatus() != 0)
                        .map(device -> device.getName()));
        warn(
                "induction machines",
                model.getInductionMachines().stream()
                        .filter(machine -> machine.getStat() != 0)
                        .map(machine -> "at bus " + machine.getI()));
        warn(
                "the impedance corrections of transformers",
                model.getTransformers().stream()
                        .filter(unit -> unit.getWinding1().getTab() != 0
                                || (unit.getK() != 0
                                        && (unit.getWinding2().getTab() != 0
                                                || unit.getWinding3().getTab() != 0)))
                        .map(PsseFile::id));
        if (!model.getTwoTerminalDcTransmissionLines().isEmpty()) {
            remarks.note(
                    file
                            + ": PSS/E gives a two-terminal DC line no rating, so the full model takes 1.2 times its set point");
        }
    }

    private void warn(String what, Stream<String> ids) {
        ids.forEach(id ->
                remarks.warn(file, what + " are not modelled, so flows may differ from those of PSS/E", id.strip()));
    }
}
