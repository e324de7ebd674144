package org.gridsieve.internal.shared.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridsieve.grid.InputException;

/** Opens {@code screening.json}, and words whatever is wrong with it. */
final class ScreeningJson {
    /** Ids are keys here, and the parser's table of keys would take thousands of similar ones for an attack. */
    static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** A step of reading, which throws {@link IllegalArgumentException} for content that makes no sense. */
    interface Step<T> {
        T run() throws IOException;
    }

    private ScreeningJson() {}

    static JsonParser open(Path file) throws IOException {
        return MAPPER.createParser(Files.newInputStream(file));
    }

    /** Runs a step, and turns its failure into an {@link InputException}. */
    static <T> T reading(Path file, Step<T> step) {
        try {
            return step.run();
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(
                    file,
                    at == null ? 1 : at.getLineNr(),
                    "the JSON is damaged: "
                            + e.getOriginalMessage().replaceAll("(?s)\\s*\\(for .*|\\s*\\(start marker.*|\\R", " "));
        } catch (IOException e) {
            throw new InputException(
                    file,
                    Files.exists(file)
                            ? "cannot be read: " + e.getMessage()
                            : "no such file; give the folder that screen wrote");
        } catch (IllegalArgumentException e) {
            throw new InputException(file, "the screening is damaged: " + e.getMessage());
        }
    }
}
