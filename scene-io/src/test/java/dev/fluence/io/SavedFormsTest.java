package dev.fluence.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same picture however an editor, an exporter or an operating system saved it. */
class SavedFormsTest extends Fixture {
    enum Form {
        UTF8_WITH_MARK(text -> ("\ufeff" + text).getBytes(UTF_8)),
        UTF16_WITH_MARK(text -> ("\ufeff" + text).getBytes(Charset.forName("UTF-16LE"))),
        UTF16_BIG_ENDIAN(text -> text.getBytes(Charset.forName("UTF-16BE"))),
        WINDOWS_1252(text -> text.getBytes(Charset.forName("windows-1252"))),
        CRLF(text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        CR(text -> text.replace('\n', '\r').getBytes(UTF_8)),
        TABS(text -> text.replaceAll(" (?=[-0-9])", " \t").getBytes(UTF_8)),
        PADDED(text -> ("\n" + text.replace("\n", "  \n\n ")).getBytes(UTF_8)),
        NO_FINAL_NEWLINE(text -> text.strip().getBytes(UTF_8)),
        DECOMPOSED_ACCENTS(
                text -> Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8)),
        WINDOWS_PATHS(text -> text.replace("maps/old", text.startsWith("{") ? "MAPS\\\\Old" : "MAPS\\Old")
                .getBytes(UTF_8));

        private final Function<String, byte[]> save;

        Form(Function<String, byte[]> save) {
            this.save = save;
        }
    }

    private float[] picture(String name, byte[] scene, byte[] mtl) throws IOException {
        write("my models/materials/maison.mtl", mtl);
        write("my models/maps/old wall.png", quadrants());
        write("my models/data.bin", Samples.buffer());
        LoadOptions options = LoadOptions.DEFAULT
                .withResolution(6, 6)
                .withStrict(true)
                .withEnvironment(write("sky.png", quadrants()));
        float[] pixels = render(SceneFiles.load(write("my models/" + name, scene), options), 2);
        assertThat(IntStream.range(0, pixels.length).mapToObj(i -> pixels[i]).distinct())
                .hasSizeGreaterThan(2);
        return pixels;
    }

    @ParameterizedTest
    @EnumSource
    void everyTextFormatSurvives(Form form) throws IOException {
        byte[] mtl = Samples.MTL.getBytes(UTF_8);
        for (var sample : Map.of("a.obj", Samples.OBJ, "a.ply", Samples.PLY, "a.gltf", Samples.gltf())
                .entrySet()) {
            byte[] clean = sample.getValue().getBytes(UTF_8);
            float[] expected = picture(sample.getKey(), clean, mtl);
            String shouted = sample.getKey().toUpperCase(Locale.ROOT);
            assertThat(picture(shouted, form.save.apply(sample.getValue()), mtl))
                    .as(shouted)
                    .isEqualTo(expected);
            assertThat(picture(sample.getKey(), clean, form.save.apply(Samples.MTL)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        byte[] obj = Samples.OBJ.getBytes(UTF_8);
        byte[] mtl = Samples.MTL.replace("illum", "ILLUM").getBytes(UTF_8);
        float[] expected = picture("a.obj", obj, mtl);
        List<String> notes = SceneFiles.load(folder.resolve("my models/a.obj")).notes();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(picture("a.obj", obj, mtl)).isEqualTo(expected);
            assertThat(SceneFiles.load(folder.resolve("my models/a.obj")).notes())
                    .isEqualTo(notes);
        } finally {
            Locale.setDefault(before);
        }
    }
}
