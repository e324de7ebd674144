package org.gridsieve.io;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.gridsieve.grid.InputException;
import org.gridsieve.solver.Settings;

/** Reads settings from a file of {@code key=value} lines. Backslashes are plain text, as in Windows paths. */
public final class ConfigFile {
    private static final Path DEFAULT = Path.of("gridsieve.properties");

    private ConfigFile() {}

    /** Reads {@code gridsieve.properties} in the working folder. If there is none, there are no settings. */
    public static Settings readDefault() {
        return Files.exists(DEFAULT) ? read(DEFAULT) : Settings.of(Map.of());
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it cannot be read
     */
    public static Settings read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            Properties properties = new Properties();
            properties.load(new StringReader(text.replace("\uFEFF", "").replace("\\", "\\\\")));
            return Settings.of(properties.stringPropertyNames().stream()
                    .collect(Collectors.toMap(key -> key, properties::getProperty)));
        } catch (IOException e) {
            throw new InputException(
                    file, Files.exists(file) ? "cannot be read as a config file" : "no such config file");
        }
    }
}
