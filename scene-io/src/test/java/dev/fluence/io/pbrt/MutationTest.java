package dev.fluence.io.pbrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.FileException;
import dev.fluence.io.SceneFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages scenes that use nearly every feature. Each must load or be refused with our own exception. */
class MutationTest extends PbrtFixture {
    private static final int ROUNDS = Integer.getInteger("mutations", 600);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\[\\]]|[^\\s\\[\\]\"]+");
    private static final List<String> EXTREMES =
            List.of("0", "-1", "1", "2", "0.5", "1e-44", "1e-20", "3e38", "-3e38", "2147483647", "65536", "180");

    @ParameterizedTest
    @ValueSource(strings = {"everything-v3.pbrt", "everything-v4.pbrt"})
    void damageGivesASceneOrAFileException(String name) throws IOException {
        writeImage("image.png", 2, 2, 0x80c08040);
        write("table.spd", "400 1 500 2 600 1.5 700 3");
        write("part.pbrt", TRIANGLE);
        String text;
        try (InputStream in = MutationTest.class.getResourceAsStream(name)) {
            text = new String(in.readAllBytes(), UTF_8);
        }
        assertThat(load(text).scene().surfaces()).isNotEmpty();
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Path file = Files.write(folder.resolve("damaged.pbrt"), damage(tokens, new Random(seed)));
            try {
                SceneFiles.load(file);
            } catch (FileException expected) {
                assertThat(expected.getMessage()).as("seed %d", seed).doesNotContain("\n", "heap");
                refused++;
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).as("both outcomes are exercised").isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }

    private static byte[] damage(List<String> original, Random random) {
        List<String> tokens = new ArrayList<>(original);
        int kind = random.nextInt(8);
        for (int edits = kind < 2 ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            String other = tokens.get(random.nextInt(tokens.size()));
            if (kind == 2) {
                tokens.remove(at);
            } else if (kind == 3) {
                tokens.add(at, other);
            } else if (tokens.get(at).matches("[-.0-9]+")) {
                tokens.set(at, EXTREMES.get(random.nextInt(EXTREMES.size())));
            } else if (kind == 4 && tokens.get(at).contains(" ") && other.contains(" ")) {
                tokens.set(at, other.replaceAll(" .*", "") + tokens.get(at).replaceAll(".* ", " "));
            } else if (kind == 5) {
                tokens.set(at, other);
            } else {
                edits++;
            }
        }
        byte[] bytes = String.join("\n", tokens).getBytes(UTF_8);
        if (kind == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return kind == 1 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }
}
