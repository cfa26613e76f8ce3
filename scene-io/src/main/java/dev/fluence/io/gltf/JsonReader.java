package dev.fluence.io.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Numbers;
import dev.fluence.io.source.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Json} tree from Jackson's tokens. */
final class JsonReader {
    /** How deeply arrays and objects may nest. glTF itself needs about ten levels. */
    static final int MAX_DEPTH = 200;

    private static final Pattern DECIMAL_COMMA = Pattern.compile(":\\s*(-?\\d+,\\d+)");
    private static final int COMMA_REACH = 40;

    // A string may be a whole buffer, in base64.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonParser parser;
    private final boolean numbered;
    private Place place;

    private JsonReader(JsonParser parser, Path file, boolean numbered) {
        this.parser = parser;
        this.numbered = numbered;
        this.place = Place.of(file);
    }

    /** Reads a document. Its lines are {@code numbered} unless it is part of a binary file. */
    static Json read(String text, Path file, boolean numbered) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(parser, file, numbered).document(text);
        }
    }

    private Json document(String text) throws IOException {
        try {
            if (text.startsWith("version https:")) {
                throw place.error("this is a Git LFS pointer, not the scene", "run git lfs pull");
            }
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw place.error("the file holds no JSON object", "check that it is a glTF file");
            }
            return value(null, "the file");
        } catch (StreamConstraintsException e) {
            String problem = "the JSON nests over " + MAX_DEPTH + " deep, or has an endless name or number";
            throw here().error(problem, BadInput.FETCH_AGAIN).causedBy(e);
        } catch (JsonProcessingException e) {
            throw syntaxError(text, e).causedBy(e);
        }
    }

    private Json value(@Nullable Json parent, Object key) throws IOException {
        Json json = new Json(parent, key, here());
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Json> members = new LinkedHashMap<>();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    members.put(name, value(json, name));
                }
                json.set(members);
            }
            case START_ARRAY -> {
                List<Json> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(json, items.size()));
                }
                json.set(items);
            }
            case VALUE_STRING -> json.set(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.set(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> json.set(parser.getBooleanValue());
            default -> {}
        }
        return json;
    }

    private Place here() {
        int line = numbered ? parser.currentTokenLocation().getLineNr() : 0;
        if (line != place.line()) {
            place = new Place(place.file(), line);
        }
        return place;
    }

    private BadInput syntaxError(String text, JsonProcessingException cause) {
        JsonLocation location = parser.currentLocation();
        Place at = new Place(place.file(), numbered ? location.getLineNr() : 0);
        int offset = (int) Math.min(text.length(), location.getCharOffset());
        Matcher comma = DECIMAL_COMMA
                .matcher(text)
                .region(Math.max(0, offset - COMMA_REACH), Math.min(text.length(), offset + COMMA_REACH));
        if (comma.find()) {
            return Numbers.notANumber(at, comma.group(1));
        }
        if (cause instanceof JsonEOFException || offset == text.length()) {
            return at.error("the file is truncated: its JSON does not end", BadInput.FETCH_AGAIN);
        }
        String reason = cause.getOriginalMessage().replaceFirst("(?s)(: enable| \\(for | \\(not recognized|\n).*", "");
        return at.error("the JSON is damaged (" + reason + ")", "correct it, or " + BadInput.FETCH_AGAIN);
    }
}
