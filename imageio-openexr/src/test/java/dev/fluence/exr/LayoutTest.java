package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tiles, levels and parts, as the OpenEXR tools lay them out. */
class LayoutTest {
    private static final ExrImage IMAGE = Images.mixed(new ExrWindow(5, -3, 37, 50));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"-o", "-m", "-m -u", "-r", "-r -u"})
    void readsTheFullSizeLevelAndMissesTheLastByte(String levels) throws Exception {
        Images.save(IMAGE, folder.resolve("in.exr"));
        Tools.run(folder, "exrmaketiled -t 16 7 " + levels + " in.exr tiled.exr");
        byte[] file = Files.readAllBytes(folder.resolve("tiled.exr"));
        Images.assertSame(Images.read(file), IMAGE, 0);
        assertThatThrownBy(() -> Images.read(Arrays.copyOf(file, file.length - 1)))
                .hasMessageContaining("truncated");
    }

    @Test
    void readsTheFlatPartsAroundADeepOne() throws Exception {
        Images.save(IMAGE, folder.resolve("in.exr"));
        Tools.run(folder, "exrmaketiled -r -z piz -t 16 16 in.exr tiled.exr");
        Tools.run(folder, "oiiotool in.exr --ch R,A,Z --deepen -o deep.exr");
        Tools.run(folder, "exrmultipart -combine -i tiled.exr::a deep.exr::b in.exr::c -o parts.exr");
        try (ExrFile file = ExrFile.open(folder.resolve("parts.exr"))) {
            assertThat(file.headers())
                    .extracting(header -> header.attributes().get("name"))
                    .containsExactly("a", "b", "c");
            Images.assertSame(file.read(2), IMAGE, 0);
            Images.assertSame(file.read(0), IMAGE, 0);
            assertThatThrownBy(() -> file.read(1))
                    .isInstanceOf(ExrException.class)
                    .hasMessageContaining("deep EXR");
        }
        assertThatThrownBy(() -> Exr.read(folder.resolve("deep.exr"))).hasMessageContainingAll("deep.exr", "deep EXR");
    }

    @Test
    void keepsOnlyTheWantedChannels() throws Exception {
        Images.save(IMAGE, folder.resolve("in.exr"));
        try (ExrFile file = ExrFile.open(folder.resolve("in.exr"))) {
            ExrImage mask = file.read(0, channel -> channel.layer().equals("mask"));
            assertThat(mask.header().channels()).extracting(ExrChannel::name).containsExactly("mask.Y");
            assertThat(mask.plane("mask.Y")).isEqualTo(IMAGE.plane("mask.Y"));
        }
    }
}
