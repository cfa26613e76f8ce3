package dev.fluence.io.pbrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Path;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class ViewTest extends PbrtFixture {
    private static final String WORLD = " WorldBegin Shape 'sphere'";

    @Test
    void lookAtIsLeftHanded() throws IOException {
        Camera camera = load("LookAt 0 0 5 0 0 0 0 1 0 Camera 'perspective'" + WORLD)
                .view()
                .camera();
        assertNear(camera.toWorld().transformPosition(new Vector3f(1, 2, 3)), -1, 2, 2, 1e-6);
    }

    @Test
    void theFieldOfViewSpansTheShorterSideAtAnyResolution() throws IOException {
        Path file = write(
                "scene.pbrt",
                "Camera 'perspective' Film 'rgb' 'integer xresolution' 200 "
                        + "'integer yresolution' 100 'integer pixelbounds' [50 100 0 25]" + WORLD);
        View wide = SceneFiles.load(file).view();
        View tall = SceneFiles.load(file, LoadOptions.DEFAULT.withResolution(20, 80))
                .view();
        assertThat(((Camera.Perspective) wide.camera()).window()).isEqualTo(new Camera.Window(-2, 2, -1, 1));
        assertThat(((Camera.Perspective) tall.camera()).window()).isEqualTo(new Camera.Window(-1, 1, -4, 4));
        assertThat(wide.crop()).isEqualTo(new View.Crop(50, 0, 50, 25));
        assertThat(tall.crop()).isEqualTo(new View.Crop(5, 0, 5, 20));
    }

    @Test
    void aCropWindowRoundsUp() throws IOException {
        assertThat(load("Camera 'orthographic' Film 'rgb' 'integer xresolution' 10 'integer yresolution' 10 "
                                + "'float cropwindow' [.11 .55 0 1]" + WORLD)
                        .view()
                        .crop())
                .isEqualTo(new View.Crop(2, 0, 4, 10));
    }

    @Test
    void panoramicCamerasDifferInTheirDefaults() throws IOException {
        assertThat(((Camera.Spherical) load("Camera 'spherical'" + WORLD).view().camera()).panorama())
                .isEqualTo(Panorama.EQUAL_AREA);
        assertThat(((Camera.Spherical)
                                load("Camera 'environment'" + WORLD).view().camera())
                        .panorama())
                .isEqualTo(Panorama.LATITUDE_LONGITUDE);
    }

    @Test
    void aLensFileGivesItsFocalLength() throws IOException {
        // By the lensmaker's equation, 1 / f = 0.5 (1/100 + 1/100).
        write("thin.dat", "100 0 1.5 20\n-100 0 1 20\n");
        Camera camera = load("Camera 'realistic' 'string lensfile' 'thin.dat' Film 'rgb' 'float diagonal' 50 "
                        + "'integer xresolution' 4 'integer yresolution' 3" + WORLD)
                .view()
                .camera();
        assertThat(((Camera.Perspective) camera).window().top()).isCloseTo(0.15f, within(1e-6f));
    }

    /** The light is CIE D50. */
    @Test
    void whiteBalanceMakesItsLightGrey() throws IOException {
        LoadedScene loaded = load("Camera 'perspective' 'float shutterclose' 0.5 Film 'rgb' 'float iso' 600 "
                + "'float whitebalance' 5000 WorldBegin LightSource 'infinite' 'xyz L' [.96422 1 .82521]");
        Color light = ((Light.Sky) loaded.scene().lights().get(0)).radiance();
        assertNear(loaded.colorTransform().transform(new Vector3f(light.r(), light.g(), light.b())), 3, 3, 3, 0.01);
    }

    @Test
    void settingsAreCarriedOver() throws IOException {
        LoadedScene loaded =
                load("Film 'image' 'string filename' 'out.png' PixelFilter 'gaussian' Camera 'perspective' "
                        + "Sampler 'stratified' 'integer xsamples' 3 Integrator 'sppm' 'integer maxdepth' 9 'float radius' 1"
                        + WORLD + " WorldEnd");
        assertThat(loaded.samplesPerPixel()).hasValue(12);
        assertThat(loaded.maxDepth()).hasValue(9);
        assertThat(loaded.integrator()).hasValue("sppm");
        assertThat(loaded.filmFile()).hasValue(Path.of("out.png"));
        assertThat(loaded.view().filter()).isEqualTo(new PixelFilter.Gaussian(2, 2, 0.5f));
        assertThat(loaded.warnings()).isEmpty();
    }
}
