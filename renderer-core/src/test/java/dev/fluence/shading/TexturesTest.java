package dev.fluence.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Rgb;
import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Texture;
import dev.fluence.scene.Texture.Wrap;
import dev.fluence.testing.Scenes;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The swatch's point is (0.25, -0.5, 0), where u is 0.625 and v is 0.25. */
class TexturesTest {
    private static final Image QUARTERS = Image.ofFloats(2, 2, 1, new float[] {1, 2, 3, 4});
    private static final Texture SMOOTH = new Texture.Bitmap(QUARTERS, Mapping.UV, Wrap.CLAMP, Wrap.CLAMP, true);

    @Test
    void anImagesBottomRowIsAtLowV() {
        assertThat(value(new Texture.Bitmap(QUARTERS, Mapping.UV, Wrap.CLAMP, Wrap.CLAMP, false)))
                .isEqualTo(4);
        assertThat(value(SMOOTH)).isCloseTo(3.75f, within(1e-5f));
    }

    @ParameterizedTest
    @CsvSource({"REPEAT, 2, 1", "MIRROR, 1, 2", "CLAMP, 1, 2", "BLACK, 0, 0"})
    void wrapsAtBothEnds(Wrap wrap, float left, float right) {
        assertThat(Texels.lookUp(QUARTERS, -0.25f, 0.25f, wrap, wrap, true, new Rgb()).r)
                .isEqualTo(left);
        assertThat(Texels.lookUp(QUARTERS, 1.25f, 0.25f, wrap, wrap, true, new Rgb()).r)
                .isEqualTo(right);
    }

    @Test
    void checkersAlternateAcrossZero() {
        Mapping position = new Mapping(Mapping.Kind.POSITION, new Matrix4f());
        assertThat(value(new Texture.Checkerboard(Texture.ONE, Texture.ZERO, Mapping.UV, false)))
                .isEqualTo(1);
        assertThat(value(new Texture.Checkerboard(Texture.ONE, Texture.ZERO, position, false)))
                .isZero();
    }

    @Test
    void nestedTexturesDoNotOverwriteEachOther() {
        Texture root = new Texture.Power(SMOOTH.times(SMOOTH), 0.5f);
        Texture mix = new Texture.Mix(root, new Texture.Threshold(SMOOTH, 3), SMOOTH.times(Texture.of(0.2f)));
        assertThat(value(mix)).isCloseTo(0.25f * 3.75f + 0.75f, within(1e-5f));
    }

    @Test
    void aBumpMapGivesTheNormalOfItsSlope() {
        // The height rises by 2 for each unit of u, which is 2 long; and falls by 4 for each unit of v.
        assertNormal(Scenes.GRAY.withBump(SMOOTH), new Vector3f(-1, 2, 1));
    }

    @Test
    void aNormalMapsRedFollowsUAndItsGreenV() {
        assertNormal(Scenes.GRAY.withNormalMap(Texture.of(new Color(0.75f, 0.375f, 1))), new Vector3f(0.5f, -0.25f, 1));
    }

    private static void assertNormal(Material material, Vector3f expected) {
        Bsdf bsdf = new Swatch(material, Swatch.FLAT, Transport.RADIANCE).from(Swatch.FLAT);
        assertThat(bsdf.shadingNormal().distance(expected.normalize())).isLessThan(2e-3f);
    }

    private static float value(Texture texture) {
        SurfacePoint point = new Swatch(Scenes.GRAY, Swatch.FLAT, Transport.RADIANCE).walker.point;
        point.findTextureCoordinates();
        return new Textures().scalar(texture, point);
    }
}
