package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad files give our exception or an image, and nothing else. The module's tests run in a heap of 256 MB. */
class DamageTest {
    private static final int MUTANTS = Integer.getInteger("exr.mutants", 600);
    private static final int[] EXTREMES = {0, 1, -1, 255, 65_535, 1 << 20, 1 << 27, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final ExrImage IMAGE = Images.mixed(ExrWindow.of(24, 34));

    @TempDir
    Path folder;

    @Test
    void refusesEveryTruncation() throws IOException {
        byte[] file = Images.bytes(Images.withChannels(ExrWindow.of(9, 40), SampleType.HALF, "R", "G")
                .build());
        for (int length = 0; length < file.length; length++) {
            byte[] start = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> Images.read(start)).isInstanceOf(ExrException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "60000000, 33, promises",
        "30, 33, cannot be decoded",
        "23, 50000000, truncated",
        "99999, 99999, limit of 2^31"
    })
    void refusesAWindowThatTheFileCannotFill(int maxX, int maxY, String reason) throws IOException {
        byte[] file = Images.bytes(
                Images.withChannels(ExrWindow.of(24, 34), SampleType.HALF, "Y").build());
        valueOf(file, "dataWindow\0box2i\0").putLong(0).putInt(maxX).putInt(maxY);
        Path path = Files.write(folder.resolve("liar.exr"), file);
        assertThatThrownBy(() -> Exr.read(path))
                .isInstanceOf(ExrException.class)
                .hasMessageContainingAll("liar.exr", reason);
    }

    @Test
    void refusesAHeaderThatWouldFillTheHeap() throws IOException {
        ExrImage.Builder builder = Images.withChannels(ExrWindow.of(1, 1), SampleType.HALF, "Y");
        byte[] file = Images.bytes(
                builder.attribute("list", Collections.nCopies(700_000, "a")).build());
        assertThatThrownBy(() -> Images.read(file))
                .isInstanceOf(ExrException.class)
                .hasMessageContaining("32 MB");
    }

    @Test
    void namesACompressionThatWeLack() throws IOException {
        byte[] file = Images.bytes(IMAGE);
        valueOf(file, "compression\0compression\0").put((byte) 10);
        assertThat(Exr.readHeader(new ByteArrayInputStream(file)).dataWindow().width())
                .isEqualTo(24);
        assertThatThrownBy(() -> Images.read(file))
                .isInstanceOf(ExrException.class)
                .hasMessageContaining("HTJ2K");
    }

    @Test
    void saysWhatAnHonestImageNeeds() throws IOException {
        assumeTrue(Runtime.getRuntime().maxMemory() <= 256 << 20, "the heap is larger than the build sets it");
        float[] black = new float[2048 * 1024];
        ExrImage.Builder builder = ExrImage.builder(2048, 1024);
        IntStream.range(0, 40).forEach(i -> builder.channel("c" + i, SampleType.HALF, black));
        byte[] file = Images.bytes(builder.build());
        assertThatThrownBy(() -> Images.read(file))
                .isInstanceOf(ExrException.class)
                .hasMessageContainingAll("320 MB", "-Xmx");
    }

    @Test
    void survivesMutantsOfOurOwnFile() throws IOException {
        mutate(Images.bytes(IMAGE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "rle", "zip -m", "piz", "pxr24 -r", "b44", "b44a", "dwaa", "dwab"})
    void survivesMutantsOfTiles(String options) throws Exception {
        Images.save(IMAGE, folder.resolve("in.exr"));
        Tools.run(folder, "exrmaketiled -t 32 32 -z " + options + " in.exr out.exr");
        mutate(Files.readAllBytes(folder.resolve("out.exr")));
    }

    @Test
    void survivesMutantsOfParts() throws Exception {
        Images.save(IMAGE, folder.resolve("in.exr"));
        Tools.run(folder, "oiiotool in.exr --ch R,G,B --compression piz -o piz.exr --compression dwaa -o dwa.exr");
        Tools.run(folder, "exrmultipart -combine -i piz.exr dwa.exr in.exr -o parts.exr");
        mutate(Files.readAllBytes(folder.resolve("parts.exr")));
    }

    private static void mutate(byte[] original) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < MUTANTS; seed++) {
            try (ImageInputStream in =
                    new MemoryCacheImageInputStream(new ByteArrayInputStream(mutant(original, seed)))) {
                ExrFile file = ExrFile.open(in);
                for (int part = 0; part < file.headers().size(); part++) {
                    file.read(part).toRec709();
                }
            } catch (ExrException e) {
                assertThat(e).as("mutant %d", seed).hasNoCause();
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("mutant " + seed, e);
            }
        }
        assertThat(refused).isStrictlyBetween(0, MUTANTS);
    }

    /** Half of the changes go to the first 1200 bytes, which hold the header and the first chunk's own tables. */
    private static byte[] mutant(byte[] original, int seed) {
        Random random = new Random(seed * 0x9e37_79b9_7f4a_7c15L);
        ByteBuffer bytes = ByteBuffer.wrap(original.clone()).order(ByteOrder.LITTLE_ENDIAN);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(Math.min(original.length - 3, random.nextBoolean() ? 1200 : original.length));
            switch (random.nextInt(3)) {
                case 0 -> bytes.put(at, (byte) (bytes.get(at) ^ (1 << random.nextInt(8))));
                case 1 -> bytes.put(at, (byte) random.nextInt());
                default -> bytes.putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            }
        }
        return bytes.array();
    }

    private static ByteBuffer valueOf(byte[] file, String nameAndType) {
        int start = new String(file, StandardCharsets.ISO_8859_1).indexOf(nameAndType);
        return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(start + nameAndType.length() + 4);
    }
}
