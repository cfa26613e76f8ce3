package dev.fluence.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.io.ImageFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotonsCommandTest {
    @TempDir
    Path folder;

    private Path scene;
    private Path map;

    @BeforeEach
    void writeScene() throws IOException {
        scene = TestScenes.write(
                folder, BakeCommandTest.DEEP, BakeCommandTest.INTEGRATING_SPHERE.replace("100 100 100", "100 100 0"));
        map = folder.resolve("map.fpm");
    }

    @Test
    void theStatisticsAndTheCloudCarryTheLampsFlux() throws IOException {
        Path cloud = folder.resolve("cloud.ply");
        Map<String, String> printed = photons("--ply", cloud)
                .assertDone()
                .out()
                .lines()
                .map(line -> line.split(" +", 2))
                .collect(Collectors.toMap(words -> words[0], words -> words[1]));
        double lumens = 4 * Math.PI * 100 * (0.2126 + 0.7152);
        assertThat(Double.valueOf(printed.get("global-flux-direct"))).isCloseTo(lumens, withinPercentage(0.5));
        assertThat(Double.valueOf(printed.get("global-flux-indirect"))).isCloseTo(lumens, withinPercentage(4));
        assertThat(printed).containsEntry("bytes", "" + Files.size(map)).containsEntry("caustic-photons", "0");

        String[] parts = Files.readString(cloud, ISO_8859_1).split("end_header\n", 2);
        int count = Integer.parseInt(printed.get("global-photons"));
        assertThat(parts[0]).startsWith("ply\nformat binary_little_endian 1.0\nelement vertex " + count + "\n");
        ByteBuffer points = ByteBuffer.wrap(parts[1].getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
        Vector3f flux = new Vector3f();
        for (int i = 0; i < count; i++) {
            assertThat(vector(points).dot(vector(points))).isCloseTo(-2, within(0.01f));
            assertThat(new byte[] {points.get(), points.get(), points.get()}).containsExactly(255, 255, 0);
            flux.add(vector(points));
        }
        assertThat(points.remaining()).isZero();
        assertThat((double) flux.x).isCloseTo(2 * 4 * Math.PI * 100, withinPercentage(2));
    }

    @Test
    void aSavedMapGivesWhatAFreshOneGives() throws IOException {
        TestScenes.ballsUnderLamp(folder);
        photons().assertDone();
        assertThat(probe("--photon-map", map)).isEqualTo(probe("--photons", 20_000));
        assertThat(picture("--photon-map", map)).isEqualTo(picture("--photons", 20_000));
    }

    @Test
    void aMapOfAnotherSceneIsRefusedByName() throws IOException {
        photons().assertDone();
        TestScenes.ballUnderSky(folder);
        Run.of("bake", scene, "--photon-map", map, "--probes", "1x1x1", "-o", folder.resolve("p.csv"))
                .assertRefused(1, "map.fpm", "another scene");
    }

    @Test
    void badOutputsAreRefusedBeforeAnyIsWritten() {
        photons("-o", folder.resolve("cloud.ply")).assertRefused(1, "use --ply");
        photons("--ply", map).assertRefused(1, "two outputs");
        photons("--caustic-ply", folder.resolve("absent/c.ply")).assertRefused(1, "folder");
        photons("--ply", scene).assertRefused(1, "also an input");
        photons("--photons", 0).assertRefused(2, "from 1");
        assertThat(folder.toFile().list()).containsExactly("scene.pbrt");
    }

    private String probe(String option, Object value) throws IOException {
        Path table = folder.resolve("probes.csv");
        run(
                        Stream.of(
                                "bake", scene, "--probes", "1x1x1", "--probes-from", "-3,0,0", "--probes-to", "9,1,1"),
                        "-o",
                        table,
                        option,
                        value)
                .assertDone();
        return Files.readString(table);
    }

    private float[] picture(String option, Object value) throws IOException {
        Path image = folder.resolve("out.exr");
        run(Stream.of("render", scene, "--integrator", "photonmap", "-o", image), option, value)
                .assertDone();
        return ImageFiles.read(image).rgb();
    }

    private Run photons(Object... options) {
        return run(Stream.of("photons", scene, "-o", map, "--photons", 20_000), options);
    }

    private static Run run(Stream<Object> start, Object... options) {
        return Run.of(Stream.of(start, Stream.of(options), Stream.of("--device", "cpu", "--quiet"))
                .flatMap(words -> words)
                .toArray());
    }

    private static Vector3f vector(ByteBuffer bytes) {
        return new Vector3f(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
    }
}
