package dev.fluence.io.pbrt;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.fluence.io.FileException;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends PbrtFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Shap 'sphere'                                                  | "Shap"
            Shape 'spere'                                                  | "spere" is not a shape
            Material 'velvet' Shape 'sphere'                               | "velvet" is not a material
            Shape 'sphere' 'float radius' 1,5                              | decimal comma
            Shape 'sphere' 'float radius' NaN                              | NaN
            Shape 'sphere' 'float radius' 1e60                             | too large
            Shape 'sphere' 'float radius' [1 2]                            | has 2 numbers
            Shape 'sphere' 'radius' 1                                      | type and name
            Shape 'sphere' 'float radius' [1                               | the file ends
            Shape 'sphere                                                  | closing quote
            Translate 1 2 Shape 'sphere'                                   | expected a number
            Shape 'trianglemesh' 'point3 P' [0 0 0] 'integer indices' [0 0 3] | holds 3
            Shape 'loopsubdiv' 'point3 P' [0 0 0 1 0 0 0 1 0] 'integer levels' 30 | lower "levels"
            Shape 'plymesh' 'string filename' 'gone.ply'                   | cannot find the file "gone.ply"
            Include 'scene.pbrt'                                           | include cycle
            Include 'https://example.invalid/a.pbrt'                       | URL
            AttributeEnd                                                   | no AttributeBegin
            AttributeBegin                                                 | never closed
            ObjectInstance 'tree'                                          | "tree" is not defined
            Camera 'perspective'                                           | before WorldBegin
            Option 'seed' Shape 'sphere'                                   | the option's value
            Rotate 5 0 0 0                                                 | axis
            LightSource 'point' 'float scale' -1                           | negative
            MakeNamedMaterial 'm' 'string type' 'mix' 'string materials' ['m' 'm'] NamedMaterial 'm' Shape 'disk' | itself
            """)
    void anErrorNamesItsLineAndCause(String statement, String cause) {
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> v4("\r\n# a comment\r" + statement + "\n"))
                .withMessageContaining("scene.pbrt:3: ")
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Shape 'sphere' 'float raduis' 2                                | "raduis"
            Shape 'curve' 'point3 P' [0 0 0]                               | "curve"
            Material 'subsurface' 'string name' 'Skin1' Shape 'sphere'     | "subsurface"
            Material 'diffuse' 'texture reflectance' 'wood' Shape 'sphere' | "wood"
            NamedMaterial 'wood' Shape 'sphere'                            | "wood"
            Option 'seed' 42                                               | "seed"
            Option 'bool forcediffuse' [true]                              | forcediffuse
            Transform [1 0 0 8 0 1 0 0 0 0 1 0 0 0 0 1]                    | perspective terms
            Shape 'sphere' 'float shadowalpha' 0                           | "shadowalpha"
            Material 'glass' 'rgb Kr' [.5 .5 .5] Shape 'sphere'            | reflection
            LightSource 'goniometric'                                      | "goniometric"
            """)
    void aLossIsOneWarningOrIfStrictAnError(String statement, String cause) throws IOException {
        LoadedScene loaded = v4("Shape 'sphere'\n" + statement + "\n" + statement);
        assertThat(loaded.warnings()).singleElement().asString().contains("scene.pbrt:2: ", cause);
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> SceneFiles.load(folder.resolve("scene.pbrt"), LoadOptions.DEFAULT.withStrict(true)))
                .withMessageContaining(cause);
    }

    @Test
    void v3ForgivesWhatPbrtV3Does() throws IOException {
        LoadedScene loaded =
                v3("AttributeEnd Shape 'teapot' ObjectInstance 'tree' Material 'velvet' Shape 'sphere' AttributeBegin");
        assertThat(loaded.scene().surfaces()).hasSize(1);
        assertThat(loaded.warnings()).hasSize(5);
    }

    @Test
    void filesThatMultiplyAreRefused() throws IOException {
        StringBuilder textures = new StringBuilder("Texture 't0' 'float' 'checkerboard' ");
        write("0.pbrt", "Shape 'sphere'");
        for (int i = 1; i <= 40; i++) {
            write(i + ".pbrt", ("Include '" + (i - 1) + ".pbrt' ").repeat(2));
            textures.append("Texture 't" + i + "' 'float' 'scale' 'texture tex' 't" + (i - 1) + "' 'texture scale' 't"
                    + (i - 1) + "' ");
        }
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> v4("Include '40.pbrt'"))
                .withMessageContaining("statements");
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> v4(textures + TRIANGLE + "'texture alpha' 't40'"))
                .withMessageContaining("parts");
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> v4("AttributeBegin ".repeat(20_000)))
                .withMessageContaining("nested");
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> load(""))
                .withMessageContaining("no WorldBegin");
    }

    @Test
    void aWindowsPathFindsItsFileInAnyLetterCase() throws IOException {
        write("parts/new é.pbrt", TRIANGLE);
        assertThat(mesh(v4("Include 'Parts\\new É.PBRT'")).triangleCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"../../up.exr, up.exr", "/etc/root.png, root.png", "C:\\renders\\a.pfm, a.pfm", "run.sh, run.exr"})
    void aFilmNameStaysInTheCurrentFolder(String written, String used) throws IOException {
        LoadedScene loaded =
                load("Camera 'perspective' Film 'rgb' 'string filename' '" + written + "' WorldBegin " + TRIANGLE);
        assertThat(loaded.filmFile()).contains(Path.of(used));
    }

    @Test
    void everyWayOfSavingGivesTheSameScene() throws IOException {
        write("size 1.pbrt", "MakeNamedMaterial 'café' 'string type' 'diffuse' 'rgb reflectance' [1 0 0]");
        String text = "Camera 'perspective' WorldBegin # é\nInclude 'size 1.pbrt'\nNamedMaterial 'café'\n" + TRIANGLE;
        LoadedScene clean = load(text);
        String saved = text.replace('\'', '"').replace("\n", "\r\n\t").strip();
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(saved.getBytes(UTF_8));
        }
        for (byte[] bytes : List.of(
                ("\ufeff" + saved).getBytes(UTF_8),
                saved.getBytes(UTF_16),
                saved.getBytes(UTF_16LE),
                saved.getBytes(Charset.forName("windows-1252")),
                zipped.toByteArray())) {
            Path file = Files.write(folder.resolve("SAVED.PBRT"), bytes);
            LoadedScene loaded = SceneFiles.load(file);
            assertThat(loaded.warnings()).isEmpty();
            assertThat(material(loaded).terms()).isEqualTo(material(clean).terms());
            assertThat(mesh(loaded).positions()).isEqualTo(mesh(clean).positions());
        }
    }
}
