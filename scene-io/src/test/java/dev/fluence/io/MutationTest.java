package dev.fluence.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damages a file of each kind in seeded ways. It must load, or be refused with our own exception. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest extends Fixture {
    private static final int ROUNDS = Integer.getInteger("mutations", 500);
    private static final Pattern TOKEN = Pattern.compile("[-\\w.]+|\"\\w*\"");
    private static final List<String> EXTREMES = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "0.5",
            "1e-44",
            "3e38",
            "-3e38",
            "1e99",
            "2147483647",
            "4294967296",
            "65536",
            "null",
            "[]",
            "{}",
            "");

    private byte[] sample(String name) throws IOException {
        return switch (name) {
            case "a.obj" -> Samples.OBJ.getBytes(UTF_8);
            case "materials/maison.mtl" -> Samples.MTL.getBytes(UTF_8);
            case "a.gltf" -> Samples.gltf().getBytes(UTF_8);
            case "data.bin" -> Samples.buffer();
            case "a.glb" -> Samples.glb();
            case "text.ply" -> Samples.PLY.getBytes(UTF_8);
            case "binary.ply" -> Samples.binaryPly(ByteOrder.BIG_ENDIAN);
            case "sky.hdr" -> Samples.hdr();
            case "sky.pfm" -> Samples.pfm();
            case "sky.tga" -> Samples.tga();
            default -> quadrants();
        };
    }

    @ParameterizedTest
    @CsvSource({
        "a.obj, a.obj",
        "materials/maison.mtl, a.obj",
        "a.gltf, a.gltf",
        "data.bin, a.gltf",
        "a.glb, a.glb",
        "text.ply, text.ply",
        "binary.ply, binary.ply",
        "sky.hdr, a.obj",
        "sky.pfm, a.obj",
        "sky.tga, a.obj",
        "sky.png, a.obj"
    })
    void damageGivesASceneOrAFileException(String victim, String scene) throws IOException {
        for (String name : List.of("materials/maison.mtl", "maps/old wall.png", "data.bin", scene, victim)) {
            write(name, sample(name));
        }
        LoadOptions options = victim.startsWith("sky")
                ? LoadOptions.DEFAULT.withEnvironment(folder.resolve(victim))
                : LoadOptions.DEFAULT;
        assertThat(SceneFiles.load(folder.resolve(scene), options).warnings()).isEmpty();
        byte[] original = sample(victim);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            write(victim, damage(original, new Random(31L * seed * seed + seed)));
            try {
                SceneFiles.load(folder.resolve(scene), options);
            } catch (FileException expected) {
                assertThat(expected.getMessage()).as("seed %d", seed).doesNotContain("\n", "heap");
                refused++;
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).as("both outcomes occur").isStrictlyBetween(0, ROUNDS);
    }

    private static byte[] damage(byte[] original, Random random) {
        byte[] bytes = original.clone();
        for (int edits = 1 + random.nextInt(2); edits > 0 && bytes.length > 0; edits--) {
            String text = new String(bytes, ISO_8859_1);
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            int kind = random.nextInt(tokens.isEmpty() ? 3 : 8);
            if (kind == 0) {
                bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
            } else if (kind < 3) {
                bytes[random.nextInt(bytes.length)] = (byte) (kind == 1 ? random.nextInt() : -1);
            } else {
                MatchResult token = tokens.get(random.nextInt(tokens.size()));
                String other = kind == 3 || token.group().startsWith("\"")
                        ? tokens.get(random.nextInt(tokens.size())).group()
                        : EXTREMES.get(random.nextInt(EXTREMES.size()));
                bytes = (text.substring(0, token.start()) + other + text.substring(token.end())).getBytes(ISO_8859_1);
            }
        }
        return bytes;
    }
}
