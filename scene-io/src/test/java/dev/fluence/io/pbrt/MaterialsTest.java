package dev.fluence.io.pbrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.io.LoadedScene;
import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import java.io.IOException;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialsTest extends PbrtFixture {
    /** Each colour is what pbrt-v4 renders for the same file. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'diffuse' 'spectrum reflectance' [400 .1 550 .2 600 .8 700 .9]                 | 0.962 | 0.254 | 0.106 | 0.01
            'conductor'                                                                    | 0.955 | 0.638 | 0.538 | 0.01
            'conductor' 'spectrum eta' 'metal-Au-eta' 'spectrum k' 'metal-Au-k'            | 1.022 | 0.782 | 0.343 | 0.04
            'conductor' 'rgb reflectance' [.8 .5 .2] 'float roughness' .1                  | 0.691 | 0.432 | 0.175 | 0.01
            'coateddiffuse' 'rgb reflectance' [.9 .9 .9]                                   | 0.714 | 0.714 | 0.715 | 0.02
            'coateddiffuse' 'rgb reflectance' [.7 .4 .2] 'float roughness' .1              | 0.389 | 0.212 | 0.115 | 0.02
            'coateddiffuse' 'float roughness' .5 'float thickness' .1 'float eta' 1.33     | 0.196 | 0.197 | 0.197 | 0.02
            'coatedconductor' 'float conductor.roughness' .05                              | 0.745 | 0.428 | 0.344 | 0.04
            'diffusetransmission' 'float scale' 1.5                                        | 0.750 | 0.750 | 0.750 | 0.01
            'dielectric' 'float roughness' .5                                              | 0.429 | 0.429 | 0.429 | 0.01
            'thindielectric'                                                               | 1.000 | 1.000 | 1.000 | 0.01
            """)
    void tilesUnderAWhiteSkyMatchPbrt(String material, double r, double g, double b, double tolerance)
            throws IOException {
        assertNear(tile("Material " + material), r, g, b, tolerance);
    }

    /** Seen head-on, a boundary of index 1.5 reflects 0.04, and Ashikhmin and Shirley's base 31/32 of its colour. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'matte' 'color Kd' [.3 .3 .3]                                            | 0.3   | 0.002
            'matte' 'color Kd' [1 1 1] 'float sigma' 60                              | 0.705 | 0.002
            'mirror'                                                                 | 0.9   | 0.002
            'glass' 'rgb Kt' [0 0 0]                                                 | 0.04  | 0.002
            'plastic' 'rgb Ks' [1 1 1] 'float roughness' 0 'bool remaproughness' 'false' | 0.29 | 0.005
            'metal' 'rgb eta' [1 1 1] 'rgb k' [2 2 2] 'float roughness' 0            | 0.5   | 0.005
            'uber' 'rgb Ks' [0 0 0] 'rgb Kr' [1 1 1] 'rgb opacity' [.5 .5 .5]        | 0.645 | 0.01
            'translucent' 'rgb Kd' [.8 .8 .8] 'rgb Ks' [0 0 0] 'rgb transmit' [.25 .25 .25] | 0.6 | 0.005
            'substrate' 'rgb Ks' [.04 .04 .04] 'float uroughness' 0 'float vroughness' 0 | 0.505 | 0.05
            """)
    void v3TilesMatchTheirFormulas(String material, double gray, double tolerance) throws IOException {
        assertNear(tile("Material " + material), gray, gray, gray, tolerance);
    }

    @Test
    void roughnessIsRemappedByEachVersionsCurve() throws IOException {
        assertThat(alpha(v4("Material 'conductor' 'float roughness' .04 " + TRIANGLE)))
                .isCloseTo(0.2f, within(1e-6f));
        assertThat(alpha(v3("Material 'metal' 'float roughness' 1 " + TRIANGLE)))
                .isCloseTo(1.62142f, within(1e-6f));
        for (String roughness : new String[] {"0.001", "0.01", "0.1", "1"}) {
            float exact = alpha(v3("Material 'metal' 'float roughness' " + roughness + " " + TRIANGLE));
            float textured = alpha(v3("Texture 'r' 'float' 'checkerboard' 'float tex1' " + roughness + " 'float tex2' "
                    + roughness + " Material 'metal' 'texture roughness' 'r' " + TRIANGLE));
            assertThat(textured).isCloseTo(exact, within(0.1f * exact));
        }
    }

    @Test
    void namedGlassHasItsCatalogueIndex() throws IOException {
        Lobe.Glass glass = (Lobe.Glass) lobe(v4("Material 'dielectric' 'spectrum eta' 'glass-BK7' " + TRIANGLE));
        assertThat(glass.ior()).isCloseTo(1.5185f, within(0.001f));
        assertThat(glass.roughness()).isEqualTo(Roughness.SMOOTH);
    }

    @Test
    void theVersionsMixFromOppositeEnds() throws IOException {
        String parts = "MakeNamedMaterial 'a' 'string type' 'matte' 'rgb Kd' [1 0 0] "
                + "MakeNamedMaterial 'b' 'string type' 'matte' 'rgb Kd' [0 0 1] ";
        assertThat(weight(v4(parts + "Material 'mix' 'string materials' ['a' 'b'] 'float amount' .25 " + TRIANGLE)))
                .isEqualTo(Texture.of(new Color(0.75f, 0, 0.25f)));
        assertThat(weight(v3(parts + "Material 'mix' 'string namedmaterial1' 'a' 'string namedmaterial2' 'b' "
                        + "'rgb amount' [.25 .25 .25] " + TRIANGLE)))
                .isEqualTo(Texture.of(new Color(0.25f, 0, 0.75f)));
    }

    @Test
    void aV3ShapeOverridesItsMaterial() throws IOException {
        LoadedScene loaded = v3("Material 'matte' 'rgb Kd' [1 0 0] " + TRIANGLE + "'rgb Kd' [0 1 0]");
        assertThat(weight(loaded)).isEqualTo(Texture.of(new Color(0, 1, 0)));
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'spectrum' 'imagemap' 'string filename' 'gray.png'                                  | 0.21586
            'spectrum' 'imagemap' 'string filename' 'GRAY.png' 'string encoding' 'linear'       | 0.50196
            'spectrum' 'imagemap' 'string filename' 'gray.png' 'string encoding' 'gamma 2'      | 0.25196
            'color' 'imagemap' 'string filename' 'gray.png' 'bool gamma' 'false'                | 0.50196
            'spectrum' 'imagemap' 'string filename' 'gray.png' 'float scale' 2 'bool invert' true | 0.56828
            'spectrum' 'imagemap' 'string filename' 'gray.png' 'float scale' 9                  | 1
            'spectrum' 'imagemap' 'string filename' 'gray.png' 'string mapping' 'cylindrical'   | 0.21586
            'float' 'imagemap' 'string filename' 'gray.png'                                     | 0.2
            'spectrum' 'imagemap' 'string filename' 'missing.png'                               | 0.5
            'spectrum' 'scale' 'rgb tex' [.4 .4 .4] 'float scale' .5                            | 0.2
            'color' 'scale' 'rgb tex1' [.4 .4 .4] 'rgb tex2' [.5 .5 .5]                         | 0.2
            'spectrum' 'mix' 'float amount' .3                                                  | 0.3
            'spectrum' 'checkerboard' 'string mapping' 'planar' 'float udelta' 1.5 'float vdelta' .5 | 0
            'spectrum' 'bilerp' 'string mapping' 'planar' 'float udelta' .5 'float vdelta' .25  | 0.25
            """)
    void texturesGiveTheirValues(String texture, double gray) throws IOException {
        writeImage("gray.png", 2, 2, 0x33808080);
        assertNear(
                tile("Texture 't' " + texture + " Material 'diffuse' 'texture reflectance' 't'"),
                gray,
                gray,
                gray,
                0.005);
    }

    /** About half the cells hold a dot of radius 0.35, which has the colour called "outside". */
    @Test
    void dotsCoverAFifth() throws IOException {
        Texture dots =
                weight(v4("Texture 't' 'spectrum' 'dots' Material 'diffuse' 'texture reflectance' 't' " + TRIANGLE));
        assertThat(TextureMath.typical(dots).r()).isCloseTo(0.81f, within(0.07f));
    }

    @Test
    void alphaIsAShareInV4AndAllOrNothingInV3() throws IOException {
        assertThat(material(v4(TRIANGLE + "'float alpha' .25")).opacity()).isEqualTo(Texture.of(0.25f));
        assertThat(material(v3(TRIANGLE + "'float alpha' .25")).opacity()).isEqualTo(Texture.ONE);
    }

    /** Renders a flat tile head-on under a white sky, and returns the mean colour. */
    private Vector3f tile(String material) throws IOException {
        LoadedScene loaded = load("LookAt 0 0 1 0 0 0 0 1 0 Camera 'orthographic' 'float screenwindow' [-.1 .1 -.1 .1] "
                + "Film 'rgb' 'integer xresolution' 16 'integer yresolution' 16 WorldBegin LightSource 'infinite' "
                + material + " Shape 'trianglemesh' 'point3 P' [-9 -9 0 9 -9 0 0 9 0]");
        RenderSettings settings = RenderSettings.DEFAULT.withThreads(1);
        try (Render render = Render.prepare(loaded.scene(), loaded.view(), Integrator.named("path"), settings)) {
            render.run(Math.max(1, 128 / render.samplesPerPixel()));
            float[] pixels = render.film().pixels(Layer.IMAGE);
            Vector3f sum = new Vector3f();
            for (int i = 0; i < pixels.length / 3; i++) {
                sum.add(triple(pixels, i));
            }
            return sum.div(pixels.length / 3f);
        }
    }

    private static Lobe lobe(LoadedScene loaded) {
        return material(loaded).terms().get(0).lobe();
    }

    private static Texture weight(LoadedScene loaded) {
        return material(loaded).terms().get(0).weight();
    }

    private static float alpha(LoadedScene loaded) {
        return TextureMath.typical(((Lobe.Metal) lobe(loaded)).roughness().alongU())
                .r();
    }
}
