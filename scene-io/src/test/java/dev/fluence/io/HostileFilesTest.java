package dev.fluence.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that ask for memory which they cannot fill, or for things that are not files. */
class HostileFilesTest extends Fixture {
    private static final long SMALL_HEAP_SHARE = 32 << 20;

    /** Refusing must cost little memory, whatever the heap: this counts all that the thread allocates. */
    private static void assertRefusedCheaply(ThrowingCallable load, String phrase) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(load).isInstanceOf(FileException.class).hasMessageContaining(phrase);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(SMALL_HEAP_SHARE);
    }

    private void assertSceneRefusedCheaply(String name, byte[] content, String phrase) throws IOException {
        write("data.bin", Samples.buffer());
        Path file = write(name, content);
        assertRefusedCheaply(() -> SceneFiles.load(file), phrase);
    }

    @ParameterizedTest
    @CsvSource({"vertex 4, vertex 100000000", "face 2, face 100000000", "vertex 4, vertex 99999999999"})
    void aPlyHeaderCannotPromiseMoreThanTheFileHolds(String honest, String greedy) throws IOException {
        byte[] ply = Samples.PLY.replace(honest, greedy).getBytes(UTF_8);
        assertSceneRefusedCheaply("a.ply", ply, "promises");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(ply);
        }
        assertSceneRefusedCheaply("a.ply.gz", packed.toByteArray(), "promises");
    }

    @Test
    void aGltfFileCannotEither() throws IOException {
        String greedy = Samples.gltf().replace("\"count\": 4", "\"count\": 100000000");
        assertSceneRefusedCheaply("a.gltf", greedy.getBytes(UTF_8), "promises");
        assertSceneRefusedCheaply(
                "a.gltf", greedy.replace("{\"bufferView\": 0, \"c", "{\"c").getBytes(UTF_8), "promises");
        assertSceneRefusedCheaply(
                "a.gltf", Samples.gltf().replace("68}]", "2000000000}]").getBytes(UTF_8), "promises");
        assertSceneRefusedCheaply("a.gltf", ("{\"extras\":" + "[".repeat(1_000_000)).getBytes(UTF_8), "nests over 200");
        for (int lengthAt : new int[] {8, 12}) {
            ByteBuffer glb = ByteBuffer.wrap(Samples.glb()).order(ByteOrder.LITTLE_ENDIAN);
            assertSceneRefusedCheaply(
                    "a.glb", glb.putInt(lengthAt, 2_000_000_000).array(), "truncated");
        }
    }

    @Test
    void norCanAnImage() throws IOException {
        byte[] noise = encode(
                "png",
                BufferedImage.TYPE_INT_RGB,
                128,
                new Random(1).ints(128 * 128).toArray());
        byte[] tga = Samples.tga();
        Arrays.fill(tga, 12, 16, (byte) 0x50);
        for (Path file : List.of(
                write(
                        "a.png",
                        ByteBuffer.wrap(noise)
                                .putInt(16, 16_000)
                                .putInt(20, 16_000)
                                .array()),
                write("a.tga", tga),
                write("a.pfm", "PF\n20000 20000\n-1\n1234"),
                write("a.hdr", "#?RADIANCE\n\n-Y 20000 +X 20000\n1234"))) {
            assertRefusedCheaply(() -> ImageFiles.read(file), "promises");
        }
    }

    @Test
    void noUrlIsOpened() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String url = "http://localhost:" + server.socket().getLocalPort() + "/";
            write("data.bin", Samples.buffer());
            assertRefused(write("a.gltf", Samples.gltf().replace("data.bin", url + "data.bin")), "URL");
            assertRefused(write("a.gltf", Samples.gltf().replace("maps/", url)), "URL");
            assertRefused(write("a.ply", Samples.PLY.replace("maps/", url)), "URL");
            assertRefused(write("a.obj", Samples.OBJ.replace("materials/", url)), "URL");
            write("materials/maison.mtl", Samples.MTL.replace("../maps/", url));
            assertRefused(write("a.obj", Samples.OBJ), "URL");
            assertThat(server.accept()).as("a connection").isNull();
        }
    }

    @Test
    void whatIsNoSceneFileIsNamed() throws IOException {
        assertRefused(folder.resolve("none.obj"), "no such file");
        assertRefused(Files.createDirectory(folder.resolve("folder.glb")), "a folder");
        assertRefused(write("a.fbx", "Kaydara"), "not supported", ".gltf");
        assertRefused(write("a.obj", quadrants()), "cannot be part of an OBJ");
        for (String name : List.of("a.obj", "a.glb", "a.ply")) {
            assertRefused(write(name, "version https://git-lfs.example/spec/v1\n"), "Git LFS");
        }
    }

    @Test
    void aMessageCannotCarryTerminalCodes() throws IOException {
        LoadedScene loaded = load("a.obj", "usemtl \u001b[2J\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        assertThat(loaded.warnings()).singleElement().asString().contains("?[2J");
    }
}
