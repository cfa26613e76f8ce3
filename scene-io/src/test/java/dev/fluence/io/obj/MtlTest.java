package dev.fluence.io.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.io.Fixture;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtlTest extends Fixture {
    private static final String BLENDER = "# Blender 4.2.0 MTL File: 'room.blend'\n";
    private static final String SQUARE = """
            mtllib m.mtl
            usemtl m
            v -1 -1 0
            v 1 -1 0
            v 1 1 0
            v -1 1 0
            vt 0 0
            vt 1 0
            vt 1 1
            vt 0 1
            f 1/1 2/2 3/3 4/4
            """;

    private Path file(String header, String statements) throws IOException {
        write("m.mtl", header + "newmtl m\n" + statements.replace(';', '\n'));
        return write("m.obj", SQUARE);
    }

    private LoadedScene mtl(String statements) throws IOException {
        return SceneFiles.load(file("", statements));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kd 0.6                                         | 0.6  | Diffuse
            KD 0.6 0.6 0.6 # grey;Ks 1 1 1;illum 1         | 0.6  | Diffuse
            Kd 0.5;Ks 0.25;Ns 1000                         | 0.75 | Glossy
            Kd 0.6;Ks 0.9;Ns 1000                          | 1    | Glossy
            Kd 1;Ks 1;Ns 1000                              | 1    | Coat
            Kd 0;Ks 0.8;illum 3                            | 0.8  | Glossy
            Kd 0.01;Ks 0.95;illum 5                        | 0.96 | Glossy
            illum 5                                        | 1    | Glossy
            Kd 0.5;illum 4;Ni 1.00;Tf 1 1 1                | 0.5  | Diffuse
            Kd 0.2;d 0.5                                   | 0.6  | Diffuse
            Kd 0.2;Tr 0.25                                 | 0.4  | Diffuse
            Kd 0.2;Tr 1                                    | 0.2  | Diffuse
            Kd 0.7;Pm 1;Pr 0                               | 0.7  | Glossy
            """)
    void underAWhiteSkyAMaterialShowsItsReflectance(String statements, double expected, String lobe)
            throws IOException {
        LoadOptions options =
                LoadOptions.DEFAULT.withResolution(1, 1).withEnvironment(write("sky.png", png(2, -1, -1)));
        LoadedScene loaded = SceneFiles.load(file("", statements), options);
        assertThat(lobes(loaded))
                .extracting(each -> each.getClass().getSimpleName())
                .contains(lobe);
        assertNear(render(loaded, 4096), 0.025, expected, expected, expected);
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "illum 7;Ni 1.33, 1.33, 1",
        "illum 6, 1.5, 1",
        "illum 4;Ni 2.4;Kd 0;Tf 0.64 0.2 0.2, 2.4, 0.8",
        "illum 9;d 0.1;Kd 1, 1.5, 1",
        "illum 7;Tf 0.19, 1.5, 0.9"
    })
    void glassTintsAtEachOfItsTwoBoundaries(String statements, float ior, float red) throws IOException {
        LoadedScene loaded = mtl(statements);
        Lobe.Glass glass = (Lobe.Glass) lobes(loaded).get(0);
        assertThat(glass.ior()).isEqualTo(ior);
        assertThat(rgb(glass.tint())[0]).isCloseTo(red, within(1e-6f));
        assertThat(surface(loaded).material().opacity()).isEqualTo(Texture.ONE);
    }

    @Test
    void keMakesALampAndSoNoSkyIsAdded() throws IOException {
        LoadedScene loaded = mtl("Ke 17 12 4");
        assertThat(surface(loaded).emission()).isEqualTo(Emission.of(new Color(17, 12, 4)));
        assertThat(loaded.scene().lights()).isEmpty();
    }

    @Test
    void anAmbientColourAboveOneIsALampWhereThereIsNoKe() throws IOException {
        assertThat(surface(mtl("Ka 20 20 20")).emission()).isEqualTo(Emission.of(Color.gray(20)));
        assertThat(surface(mtl("Ka 1 1 1")).emission().isNone()).isTrue();
    }

    @Test
    void glassThatWasEditedIntoBlendersFileIsGlass() throws IOException {
        assertThat(lobes(SceneFiles.load(file(BLENDER, "Ns 250;Kd 0.8;Ni 1.45;d 1;illum 7"))))
                .containsExactly(new Lobe.Glass(1.45f, Roughness.SMOOTH, Texture.ONE));
    }

    @Test
    void blendersSettingsAreReadAsBlenderMeansThem() throws IOException {
        LoadedScene plastic =
                SceneFiles.load(file(BLENDER, "Ns 250;Ka 1 1 1;Kd 0.8 0.8 0.8;Ks 0.5 0.5 0.5;Ni 1.45;illum 2"));
        assertThat(lobes(plastic))
                .containsExactly(new Lobe.Coat(1.45f, Roughness.of(0.25f)), new Lobe.Undercoat(1.45f, false));
        LoadedScene gold = SceneFiles.load(file(BLENDER, "Ns 1000;Ka 1 1 1;Kd 1 0.75 0.25;Ks 0.5 0.5 0.5;illum 3"));
        assertThat(lobes(gold))
                .containsExactly(new Lobe.Glossy(Texture.of(new Color(1, 0.75f, 0.25f)), Roughness.SMOOTH));
    }

    @ParameterizedTest
    @ValueSource(strings = {"maps/a b.png", "MAPS\\A B.PNG", "C:\\Users\\ann\\maps\\a b.png", "'maps/a b.png' # note"})
    void anImageIsFoundAndStandsUpright(String name) throws IOException {
        write("maps/a b.png", quadrants());
        LoadOptions options =
                LoadOptions.DEFAULT.withResolution(2, 2).withFov(90).withLookFrom(new Vector3f(0, 0, 1));
        float[] pixels = render(SceneFiles.load(file("", "Kd 0;map_Ke -clamp on " + name), options), 4);
        assertNear(pixels, 0.12, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1);
    }

    @Test
    void optionsComeBeforeTheName() throws IOException {
        write("2 x.png", quadrants());
        Texture.Bitmap map =
                (Texture.Bitmap) weight(mtl("map_Kd -o 0.5 -s 2 3 1 -blendu off 2 x.png"), Lobe.Diffuse.class);
        assertNear(xyz(map.mapping().transform().transformPosition(new Vector3f(1, 1, 0))), 0, 2.5, 3, 0);
    }

    @Test
    void aBumpMapIsToldFromANormalMapByItsColour() throws IOException {
        write("normals.png", png(2, 0xff8080ff, 0xff7090f0));
        write("heights.png", png(2, 0xff000000, 0xffffffff));
        assertThat(surface(mtl("map_Bump -bm 1.0 normals.png")).material().normalMap())
                .isInstanceOf(Texture.Bitmap.class);
        Texture.Product bump = (Texture.Product)
                surface(mtl("bump heights.png -bm 5")).material().bump();
        assertThat(rgb(bump.second())[0])
                .as("5 times 0.4% of a square of side 2")
                .isCloseTo(0.04f, within(1e-6f));
    }

    @Test
    void holesComeFromAMaskOrFromTheColoursAlpha() throws IOException {
        write("leaf.png", png(2, 0x0000ff00, 0xff00ff00));
        write("mask.png", png(2, 0xff000000, 0xffffffff));
        for (String statement : List.of("map_Kd leaf.png", "map_d leaf.png", "map_d mask.png")) {
            Image holes = ((Texture.Bitmap) surface(mtl(statement)).material().opacity()).image();
            assertThat(List.of(holes.get(0, 0, 0), holes.get(1, 0, 0))).containsExactly(0f, 1f);
        }
    }

    @Test
    void aMissingTextureLeavesItsColourAndOneWarning() throws IOException {
        LoadedScene loaded = mtl("Kd 0.25;map_Kd gone.png;bump lost.png");
        assertNear(rgb(weight(loaded, Lobe.Diffuse.class)), 0, 0.25, 0.25, 0.25);
        assertThat(loaded.warnings())
                .singleElement()
                .asString()
                .endsWith("m.mtl:3: the texture \"gone.png\" is missing (and 1 more of this kind)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kd 0,5 0,5 0,5", "Ns 12,5", "map_Kd -s 0,5 0,5 x.png"})
    void aDecimalCommaIsNamed(String statement) throws IOException {
        assertRefused(file("", statement), "m.mtl:2: ", "decimal comma");
    }
}
