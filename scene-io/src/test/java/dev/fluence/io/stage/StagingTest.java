package dev.fluence.io.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.io.FileException;
import dev.fluence.io.Fixture;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.scene.Camera;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StagingTest extends Fixture {
    private static final String PYRAMID =
            "v 10 20 30\nv 14 20 30\nv 12 20 35\nv 12 23 32\nf 1 2 3\nf 1 2 4\nf 2 3 4\nf 3 1 4";
    private static final String PBRT =
            "LookAt 0 -5 1  0 0 1  0 0 1 Camera 'perspective' 'float fov' 30 'float lensradius' 0.1"
                    + " Film 'rgb' WorldBegin Translate 0 0 1 Shape 'sphere' ";

    private LoadedScene pyramid(LoadOptions options) throws IOException {
        return SceneFiles.load(write("m.obj", PYRAMID), options);
    }

    /** Returns where a point is in the picture: from -1 to 1, to the right and up. */
    private static float[] project(View view, float x, float y, float z) {
        Camera.Perspective camera = (Camera.Perspective) view.camera();
        Vector3f local = camera.toWorld().invert(new Matrix4f()).transformPosition(new Vector3f(x, y, z));
        assertThat(local.z).isPositive();
        return new float[] {
            local.x / local.z / camera.window().right(),
            local.y / local.z / camera.window().top()
        };
    }

    private static float[] position(View view) {
        return xyz(view.camera().toWorld().getTranslation(new Vector3f()));
    }

    @ParameterizedTest
    @CsvSource({"100, 100, 40", "300, 100, 40", "100, 300, 10", "100, 100, 100"})
    void aFramedSceneFillsThePictureAndFitsIt(int width, int height, float fov) throws IOException {
        LoadedScene loaded = pyramid(
                LoadOptions.DEFAULT.withResolution(width, height).withFov(fov).withStrict(true));
        float reach = 0;
        for (int i = 0; i < 8; i++) {
            for (float at : project(loaded.view(), 10 + 4 * (i & 1), 20 + 3 * (i >> 1 & 1), 30 + 5 * (i >> 2))) {
                reach = Math.max(reach, Math.abs(at));
            }
        }
        assertThat(reach).isBetween(0.9f, 1f);
        assertThat(loaded.notes())
                .hasSize(2)
                .anyMatch(note -> note.contains("framed"))
                .anyMatch(note -> note.contains("sky"));
    }

    @Test
    void anOpenRoomIsSeenSquareOnAndAFloorFromAbove() throws IOException {
        String floor = "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nf 1 2 3 4\n";
        float[] room =
                position(load("m.obj", floor + "v 1 2 -1\nv -1 2 -1\nf 4 3 5 6").view());
        assertNear(Arrays.copyOf(room, 2), 1e-6, 0, 1);
        assertThat(room[2]).isGreaterThan(1);
        write("m.mtl", "newmtl lamp\nKe 9");
        LoadedScene reversed = load("m.obj", "usemtl lamp\n" + floor + "v 1 2 1\nv -1 2 1\nf 1 2 5 6");
        assertThat(position(reversed.view())[2]).isLessThan(-1);
        assertThat(position(load("m.obj", floor).view())[1]).isGreaterThan(1);
    }

    @Test
    void theNeutralSkyIsGreyAndSetsAnObjectOffFromItsBackground() throws IOException {
        Path wall = write("m.obj", "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4");
        float[] pixels = render(SceneFiles.load(wall, LoadOptions.DEFAULT.withResolution(3, 1)), 256);
        assertThat(pixels[3]).isEqualTo(pixels[4]).isEqualTo(pixels[5]).isBetween(1.3f * pixels[0], 0.5f);
    }

    @Test
    void lookFromAloneKeepsTheTargetAndLookAtAloneKeepsThePosition() throws IOException {
        View moved = pyramid(LoadOptions.DEFAULT.withLookFrom(new Vector3f(0, 25, 0)))
                .view();
        assertNear(position(moved), 0, 0, 25, 0);
        assertNear(project(moved, 12, 21.5f, 32.5f), 1e-4, 0, 0);
        View turned = pyramid(LoadOptions.DEFAULT.withLookAt(new Vector3f(10, 20, 30)))
                .view();
        assertThat(position(turned))
                .containsExactly(position(pyramid(LoadOptions.DEFAULT).view()));
        assertNear(project(turned, 10, 20, 30), 1e-4, 0, 0);
    }

    @Test
    void fovSpansTheShorterSideOfARightHandedPicture() throws IOException {
        LoadOptions options = LoadOptions.DEFAULT
                .withLookFrom(new Vector3f(0, 0, 1))
                .withLookAt(new Vector3f())
                .withFov(90);
        assertNear(project(pyramid(options.withResolution(20, 10)).view(), 1, 1, 0), 1e-6, 0.5, 1);
        assertNear(project(pyramid(options.withResolution(10, 20)).view(), 1, 1, 0), 1e-6, 1, 0.5);
    }

    @Test
    void aCameraCanLookStraightDownButNotAtItself() throws IOException {
        LoadOptions above = LoadOptions.DEFAULT.withLookFrom(new Vector3f(12, 40, 32));
        assertNear(project(pyramid(above.withLookAt(new Vector3f(12, 0, 32))).view(), 12, 5, 32), 1e-6, 0, 0);
        assertThatThrownBy(() -> pyramid(above.withLookAt(new Vector3f(12, 40, 32))))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("very point");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Scale -1 1 1 "})
    void aMovedPbrtCameraIsTheOneThatLookAtWouldGive(String mirror) throws IOException {
        LoadOptions options = LoadOptions.DEFAULT.withLookFrom(new Vector3f(3, -4, 6));
        View moved = SceneFiles.load(write("a.pbrt", mirror + PBRT), options).view();
        View written = load("b.pbrt", mirror + PBRT.replace("0 -5 1", "3 -4 6")).view();
        assertThat(moved.camera().toWorld().equals(written.camera().toWorld(), 1e-5f))
                .isTrue();
        Camera.Lens lens = ((Camera.Perspective) moved.camera()).lens();
        assertNear(new float[] {lens.radius(), lens.focusDistance()}, 1e-5, 0.1, Math.sqrt(50));
    }

    @Test
    void anEnvironmentIsUprightAndUnmirroredWithItsCentreTowardX() throws IOException {
        int[] panorama = new int[32 * 16];
        Arrays.setAll(panorama, i -> 0xff000000 | (i % 32 < 16 ? 0xff0000 : 0xff00) | (i < 32 * 8 ? 0xff : 0));
        LoadOptions options = LoadOptions.DEFAULT
                .withEnvironment(write("sky.png", png(32, panorama)))
                .withResolution(2, 2)
                .withFov(90)
                .withLookFrom(new Vector3f(100, 0, 0))
                .withLookAt(new Vector3f(101, 0, 0));
        for (Path scene : List.of(write("m.obj", PYRAMID), write("m.pbrt", PBRT + "LightSource 'infinite'"))) {
            LoadedScene loaded = SceneFiles.load(scene, options);
            assertThat(loaded.scene().lights()).hasSize(1);
            assertNear(render(loaded, 4), 1e-4, 1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0);
        }
    }

    @Test
    void aMissingEnvironmentIsAnError() {
        assertThatThrownBy(() -> pyramid(LoadOptions.DEFAULT.withEnvironment(folder.resolve("none.hdr"))))
                .isInstanceOf(FileException.class)
                .hasMessageContainingAll("none.hdr", "no such file");
    }
}
