package dev.fluence.io.pbrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.io.LoadedScene;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Panorama;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LightsTest extends PbrtFixture {
    @Test
    void powerSetsTheIntensity() throws IOException {
        Light.Point point =
                (Light.Point) light(v4("LightSource 'point' 'float power' 8 'float scale' 2 'point3 from' [1 2 3]"));
        assertNear(point.position(), 1, 2, 3, 0);
        assertThat(4 * Math.PI * point.intensity().g()).isCloseTo(16, within(1e-5));
        Light.Spot spot = (Light.Spot)
                light(v4("LightSource 'spot' 'float power' 1 'float coneangle' 90 'float conedeltaangle' 0"));
        assertThat(2 * Math.PI * spot.intensity().g()).isCloseTo(1, within(1e-5));
    }

    @Test
    void distantLightTravelsFromTo() throws IOException {
        Light.Distant sun = (Light.Distant)
                light(
                        v4(
                                "Rotate 90 0 0 1 LightSource 'distant' 'point3 from' [2 0 0] 'point3 to' [0 0 0] 'float illuminance' 7"));
        assertNear(sun.direction(), 0, -1, 0, 1e-6);
        assertNear(sun.irradiance(), 7, 7, 7, 0);
    }

    @Test
    void eachTriangleGetsTheWholePower() throws IOException {
        LoadedScene loaded = v4("AreaLightSource 'diffuse' 'float power' 3.14159265 Shape 'trianglemesh' "
                + "'point3 P' [0 0 0 1 0 0 0 1 0 -4 0 0] 'integer indices' [0 1 2 0 2 3]");
        assertNear(constant(loaded.scene().surfaces().get(0).emission().radiance()), 2, 2, 2, 1e-5);
        assertNear(constant(loaded.scene().surfaces().get(1).emission().radiance()), 0.5, 0.5, 0.5, 1e-5);
    }

    @Test
    void aBlackbodyHasUnitLuminanceAndTheColourOfIlluminantA() throws IOException {
        // Illuminant A is a body at 2856 K: x = 0.44757, y = 0.40745, which in Rec.709 is this.
        assertNear(sky(v4("LightSource 'infinite' 'blackbody L' 2856")), 1.8452, 0.8262, 0.2333, 0.003);
        assertNear(sky(v4("LightSource 'infinite' 'spectrum L' 'stdillum-A'")), 1.8452, 0.8262, 0.2333, 0.003);
        assertNear(sky(v4("LightSource 'infinite' 'spectrum L' 'stdillum-D65'")), 1, 1, 1, 0.002);
    }

    @Test
    void v3KeepsASpectrumsOwnBrightness() throws IOException {
        write("flat.spd", "# equal energy\n400 2\n700 2\n");
        // Illuminant E, in Rec.709.
        assertNear(
                sky(v3("LightSource 'infinite' 'spectrum L' 'flat.spd' 'rgb scale' [1 1 2]")),
                2.41,
                1.897,
                3.635,
                0.005);
        // A body at 5200 K peaks in the green, and is nearly flat there.
        assertThat(sky(v3("LightSource 'infinite' 'blackbody L' [5200 10]")).luminance())
                .isBetween(9.7f, 10f);
    }

    @Test
    void wideGamutsComeOutInRec709() throws IOException {
        // The matrix of ITU-R BT.2087, inverted, gives these.
        assertNear(
                sky(v4("ColorSpace 'rec2020' LightSource 'infinite' 'rgb L' [.5 .4 .2]")),
                0.5806,
                0.3892,
                0.1744,
                0.001);
        assertNear(sky(v4("ColorSpace 'aces2065-1' LightSource 'infinite' 'rgb L' [1 1 1]")), 1, 1, 1, 1e-5);
    }

    @Test
    void theVersionChoosesTheMapsLayout() throws IOException {
        writeImage("square.png", 4, 4, 0xffffffff);
        writeImage("wide.png", 8, 4, 0xffffffff);
        assertThat(panorama(v4("LightSource 'infinite' 'string filename' 'square.png'")))
                .isEqualTo(Panorama.EQUAL_AREA);
        assertThat(panorama(v3("LightSource 'infinite' 'string mapname' 'square.png'")))
                .isEqualTo(Panorama.LATITUDE_LONGITUDE);
        LoadedScene wide = v4("LightSource 'infinite' 'string filename' 'wide.png'");
        assertThat(panorama(wide)).isEqualTo(Panorama.LATITUDE_LONGITUDE);
        assertThat(warnings(wide)).anyMatch(warning -> warning.contains("not square"));
    }

    private static Light light(LoadedScene loaded) {
        return loaded.scene().lights().get(0);
    }

    private static Color sky(LoadedScene loaded) {
        return ((Light.Sky) light(loaded)).radiance();
    }

    private static Panorama panorama(LoadedScene loaded) {
        return ((Light.Environment) light(loaded)).panorama();
    }
}
