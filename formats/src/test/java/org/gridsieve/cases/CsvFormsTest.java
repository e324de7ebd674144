package org.gridsieve.cases;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CsvFormsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        Map<String, Function<String, byte[]>> forms = new LinkedHashMap<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            forms.put(charset + " with a mark", text -> ("\uFEFF" + text).getBytes(Charset.forName(charset)));
        }
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1")) {
            forms.put(charset, text -> text.getBytes(Charset.forName(charset)));
        }
        forms.put("gzip", text -> Samples.gzip(text.getBytes(UTF_8)));
        forms.put(
                "all at once",
                text -> Samples.gzip(
                        ("\uFEFFNetz, Stand 2024\r\n\r\n" + german(text).replace("\n", "\r\n")).getBytes(UTF_16LE)));
        layouts()
                .forEach(
                        (name, form) -> forms.put(name, text -> form.apply(text).getBytes(UTF_8)));
        return Samples.FILES.keySet().stream().sorted().flatMap(file -> forms.entrySet().stream()
                .map(form -> arguments(file, form.getKey(), form.getValue())));
    }

    private static Map<String, UnaryOperator<String>> layouts() {
        Map<String, UnaryOperator<String>> forms = new LinkedHashMap<>();
        forms.put("semicolons", text -> text.replace(',', ';'));
        forms.put("semicolons and decimal commas", CsvFormsTest::german);
        forms.put("a separator hint", text -> "sep=;\n" + german(text));
        forms.put("tabs", text -> text.replace(',', '\t'));
        forms.put("tabs and decimal commas", text -> german(text).replace(';', '\t'));
        forms.put("bars", text -> text.replace(',', '|'));
        forms.put("CRLF", text -> text.replace("\n", "\r\n"));
        forms.put("CR", text -> text.replace('\n', '\r'));
        forms.put("no last line end", String::strip);
        forms.put("empty rows", text -> "\n" + text.replace("\n", "\n\n,,\n \n"));
        forms.put("a title", text -> "Winter study, 3, draft,,\nby the planning office\n\n" + text);
        forms.put("a dated title", text -> "2024-01-31,export\n" + text);
        forms.put("a comment above", text -> "# from the planning office\n" + text);
        forms.put("capitals", text -> header(text, name -> name.toUpperCase(Locale.ROOT)));
        forms.put("units", text -> header(text, name -> name + (name.equals("cost") ? " [€/MWh]" : " (MW)")));
        forms.put("unit suffixes", text -> header(text, name -> name + "_mw"));
        forms.put("hashes", text -> header(text, name -> "# " + name));
        forms.put("quotes", text -> cells(text, cell -> '"' + cell + '"'));
        forms.put("quoted decimal commas", text -> cells(text, cell -> '"' + cell.replace('.', ',') + '"'));
        forms.put("padding", text -> cells(text, cell -> " " + cell + "\u00A0"));
        forms.put("padded quotes", text -> cells(text, cell -> " \"" + cell + '"'));
        forms.put("grouped thousands", text -> text.replaceAll("\\b1(\\d{3}\\.\\d+)", "\"1,$1\""));
        forms.put("grouped thousands, German", text -> german(text).replaceAll("\\b1(\\d{3},\\d+)", "1.$1"));
        forms.put("exponents", text -> text.replaceAll("(\\d)\\.(\\d)\\b", "$1$2E-01"));
        forms.put("typographic minus", text -> text.replace('-', '−'));
        forms.put("detached accents", text -> Normalizer.normalize(text, Normalizer.Form.NFD));
        forms.put("trailing separators", text -> text.replace("\n", ",,\n"));
        forms.put("an empty first column", text -> text.replaceAll("(?m)^", ","));
        forms.put("a pandas index", text -> index(text, ""));
        forms.put("a pandas index saved twice", text -> index(index(text, "Unnamed: 0"), ""));
        forms.put("first column last", text -> text.replaceAll("(?m)^([^,\n]*),(.*)$", "$2,$1"));
        Map<String, String> aliases = Map.of(
                "id",
                "Name",
                "from",
                "From Bus",
                "to",
                "tbus",
                "capacity",
                "RATE_A",
                "bus",
                "Node",
                "demand",
                "Load",
                "pmin",
                "P_min",
                "period",
                "Timestamp",
                "line",
                "Branch",
                "3",
                "Bus 3");
        forms.put("other names", text -> header(text, name -> aliases.getOrDefault(name, name)));
        return forms;
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("forms")
    void eachFormGivesTheCleanResult(String file, String name, Function<String, byte[]> form) throws IOException {
        Samples.writeAll(folder);
        Files.write(folder.resolve(file), form.apply(Samples.FILES.get(file)));
        Map<String, Object> expected = Map.of("history.csv", Samples.HISTORY, "outages.csv", List.of("L2", "7"));

        assertThat(Samples.read(folder, file)).as(name).isEqualTo(expected.getOrDefault(file, Samples.GRID));
    }

    private static String german(String text) {
        return text.replace(',', ';').replace('.', ',');
    }

    private static String header(String text, UnaryOperator<String> change) {
        int end = text.indexOf('\n') + 1;
        return cells(text.substring(0, end), change) + text.substring(end);
    }

    private static String cells(String text, UnaryOperator<String> change) {
        return text.lines()
                .map(line -> Arrays.stream(line.split(",", -1)).map(change).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String index(String text, String heading) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> (i == 0 ? heading : Integer.toString(i - 1)) + "," + lines.get(i) + "\n")
                .collect(Collectors.joining());
    }
}
