package org.gridsieve.internal.shared.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridsieve.grid.InputException;
import org.gridsieve.screening.Proof;
import org.gridsieve.screening.Proofs;
import org.jspecify.annotations.Nullable;

/**
 * The proofs of pairs in a file, which are read one at a time whenever they are asked for.
 *
 * @param path the file
 * @param stamp its size and time when the rest of it was read
 */
record StoredProofs(String path, String stamp) implements Proofs {
    static final String FIELD = "pairProofs";

    static StoredProofs in(Path file) throws IOException {
        return new StoredProofs(
                file.toAbsolutePath().toString(), Files.size(file) + " " + Files.getLastModifiedTime(file));
    }

    @Override
    public Stream<Proof> stream() {
        Path file = Path.of(path);
        if (!ScreeningJson.reading(file, () -> in(file)).equals(this)) {
            throw new InputException(file, "the file changed while it was in use");
        }
        JsonParser json = ScreeningJson.reading(file, () -> ScreeningJson.open(file));
        Iterator<Proof> proofs = new AbstractIterator<>() {
            @Override
            protected @Nullable Proof computeNext() {
                return ScreeningJson.reading(file, () -> following(json)).orElseGet(this::endOfData);
            }
        };
        return Streams.stream(proofs)
                .onClose(() -> ScreeningJson.reading(file, () -> {
                    json.close();
                    return json;
                }));
    }

    private static Optional<Proof> following(JsonParser json) throws IOException {
        if (json.getParsingContext().inRoot() && !seek(json)) {
            return Optional.empty();
        }
        return json.nextToken() == JsonToken.END_ARRAY
                ? Optional.empty()
                : Optional.of(CompactProofs.read(ScreeningJson.MAPPER.readValue(json, JsonNode.class)));
    }

    private static boolean seek(JsonParser json) throws IOException {
        json.nextToken();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals(FIELD)) {
                return true;
            }
            json.skipChildren();
        }
        return false;
    }
}
