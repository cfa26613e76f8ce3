package dev.fluence.gi;

import static dev.fluence.gi.Rooms.GREY;
import static dev.fluence.gi.Rooms.ORIGIN;
import static dev.fluence.gi.Rooms.TINY;
import static dev.fluence.gi.Rooms.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving and opening photon maps. */
class MapFileTest {
    @TempDir
    Path folder;

    private final Solver solver = new Solver(TINY);
    private Path file;

    @BeforeEach
    void nameTheFile() {
        file = folder.resolve("my room 100%.fpm");
    }

    @Test
    void anOpenedMapAnswersExactlyAsTheSolvedOneAndSavesTheSameBytes() throws IOException {
        Solution solved = solver.solve(Rooms.lampUnderMirror());
        solved.save(file);
        byte[] bytes = Files.readAllBytes(file);
        Solution opened = new Solver(TINY).open(file, Rooms.lampUnderMirror());
        for (Estimate estimate : Estimate.values()) {
            Vector3f expected = solved.meter().withEstimate(estimate).irradiance(ORIGIN, UP, new Vector3f());
            assertThat(expected.x).isPositive();
            assertThat(opened.meter().withEstimate(estimate).irradiance(ORIGIN, UP, new Vector3f()))
                    .isEqualTo(expected);
        }
        Path copy = folder.resolve("copy");
        opened.save(copy);
        assertThat(copy).hasBinaryContent(bytes);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    /** The file was saved by version 0.1.0, and must open for good. */
    @Test
    void aFileOfTheFirstVersionStillOpens() throws Exception {
        Path saved =
                Path.of(MapFileTest.class.getResource("lamp-under-mirror.fpm").toURI());
        Solution solution = solver.open(saved, Rooms.lampUnderMirror());
        assertThat(solution.maxDepth()).isEqualTo(7);
        // The lamp sees the floor as a square of half-width 2 at distance 1, and the mirror as one of 0.2.
        assertThat(flux(solution.globalPhotons(), Part.DIRECT)).isCloseTo(4 * Math.asin(4.0 / 5), withinPercentage(5));
        assertThat(flux(solution.causticPhotons(), Part.CAUSTIC))
                .isCloseTo(4 * Math.asin(0.04 / 1.04), withinPercentage(5));
        for (Estimate estimate : Estimate.values()) {
            float irradiance = solution.meter().withEstimate(estimate).irradiance(ORIGIN, UP, new Vector3f()).x;
            assertThat(irradiance).isCloseTo(1 + 1f / 9, withinPercentage(25));
        }
    }

    @Test
    void aMapWithNoPhotonsIsSavedToo() throws IOException {
        Scene dark = Rooms.scene(List.of());
        solver.solve(dark).save(file);
        assertThat(solver.open(file, dark).meter().irradiance(ORIGIN, UP, new Vector3f()).x)
                .isZero();
    }

    @Test
    void everyTruncationAndEveryChangedByteIsRefused() throws IOException {
        Scene scene = Rooms.lampUnderMirror();
        Rooms.solve(scene, TINY.withPhotons(10).withCausticPhotons(5)).save(file);
        byte[] bytes = Files.readAllBytes(file);
        for (int i = 0; i < bytes.length; i += i < 100 || i > bytes.length - 10 ? 1 : 5) {
            refuses(Arrays.copyOf(bytes, i), scene, "is truncated");
            byte[] changed = bytes.clone();
            changed[i] ^= 0x10;
            refuses(changed, scene, i < 8 ? "is not a Fluence photon map" : i < 12 ? "newer Fluence" : "map again");
        }
        refuses(Arrays.copyOf(bytes, bytes.length + 1), scene, "is damaged");
    }

    @Test
    void aMapKnowsEveryValueOfItsScene() throws IOException {
        List<Function<Float, Scene>> scenes = List.of(
                x -> Rooms.scene(List.of(), Rooms.lamp(x, 1, 0)),
                x -> Rooms.scene(List.of(), new Light.Custom(UP, Color.WHITE, d -> d.x() > x ? 1 : 0)),
                x -> Rooms.scene(List.of(new Surface(Rooms.square(x, 0), GREY))),
                x -> Rooms.scene(List.of(new Surface(new CustomCodeTest.Disc(x, 0), GREY))),
                x -> Rooms.scene(List.of(new Surface(Rooms.box(), GREY, Emission.of(Color.gray(x))))),
                x -> boxOf(Material.glass(1 + x)),
                x -> boxOf(GREY.withOpacity(Texture.of(x))),
                x -> boxOf(Material.of(Texture.ONE, (Lobe.Custom) (toEye, toLight, dest) -> dest.set(x))),
                x -> boxOf(GREY.withBump(new Texture.Bitmap(
                        Image.ofFloats(2, 1, 1, new float[] {0, x}),
                        Mapping.UV,
                        Texture.Wrap.CLAMP,
                        Texture.Wrap.CLAMP,
                        true))),
                x -> new Scene(
                        List.of(),
                        List.of(new Instance(new Prototype(boxOf(GREY).surfaces()), new Matrix4f().rotationX(x))),
                        List.of()));
        for (Function<Float, Scene> scene : scenes) {
            Path own = Files.createTempFile(folder, "map", "");
            solver.solve(scene.apply(0.25f)).save(own);
            solver.open(own, scene.apply(0.25f)).close();
            refuses(Files.readAllBytes(own), scene.apply(0.3f), "was made for another scene");
        }
    }

    @Test
    void pathsThatCannotBeUsedAreNamed() {
        Scene scene = Rooms.lampUnderMirror();
        Solution solution = solver.solve(scene);
        Path lost = folder.resolve("absent/map");
        assertThatIOException().isThrownBy(() -> solution.save(lost)).withMessageStartingWith(lost + ": its folder");
        assertThatIOException()
                .isThrownBy(() -> solution.save(folder))
                .withMessageStartingWith(folder + " is a folder");
        assertThatIOException()
                .isThrownBy(() -> solver.open(lost, scene))
                .withMessageStartingWith(lost + ": there is no");
        assertThatIOException()
                .isThrownBy(() -> solver.open(folder, scene))
                .withMessageStartingWith(folder + " is not");
        assertThat(folder).isEmptyDirectory();
    }

    private static double flux(Photons photons, Part part) {
        return IntStream.range(0, photons.size())
                .filter(i -> photons.part(i) == part)
                .mapToDouble(i -> photons.flux(i, new Vector3f()).x)
                .sum();
    }

    private static Scene boxOf(Material material) {
        return Rooms.scene(List.of(new Surface(Rooms.box(), material)));
    }

    // Each try has a file of its own, because Windows lets no mapped file be replaced.
    private void refuses(byte[] bytes, Scene scene, String reason) throws IOException {
        Path bad = Files.write(Files.createTempFile(folder, "bad", ".fpm"), bytes);
        assertThatIOException()
                .isThrownBy(() -> solver.open(bad, scene))
                .withMessageStartingWith(bad.toString())
                .withMessageContaining(reason);
    }
}
