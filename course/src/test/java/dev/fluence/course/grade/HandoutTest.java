package dev.fluence.course.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With {@code -Dhandouts.rewrite}, this first renders the handouts' pictures anew. */
class HandoutTest {
    @BeforeAll
    static void rewriteIfAsked(@TempDir Path scratch) throws IOException {
        if (Boolean.getBoolean("handouts.rewrite")) {
            HandoutPictures.rewrite(scratch);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.fluence.course.task.Assignment#all")
    void explainsEachPartAndShowsEachOfItsFiles(Assignment<?> assignment) throws IOException {
        Path folder = HandoutPictures.HANDOUTS.resolve(assignment.name());
        String text = Files.readString(folder.resolve("README.md"));
        assertThat(groups("(?m)^### (.*)", text))
                .isEqualTo(assignment.parts().stream().map(part -> part.name()).toList());
        assertThat(groups("!\\[[^]]*]\\(([^)]*)\\)", text))
                .contains("figure.svg", "expected.jpg")
                .containsExactlyInAnyOrder(folder.toFile().list((parent, name) -> !name.equals("README.md")));
    }

    @ParameterizedTest
    @MethodSource("dev.fluence.course.task.Assignment#all")
    void showsThePictureThatTheModelSolutionGives(Assignment<?> assignment, @TempDir Path scratch) throws IOException {
        int[] fresh = samples(HandoutPictures.jpeg(Answer.of(assignment, Model.text(assignment), scratch)));
        int[] shown =
                samples(Files.readAllBytes(HandoutPictures.HANDOUTS.resolve(assignment.name() + "/expected.jpg")));
        assertThat(IntStream.range(0, fresh.length)
                        .map(i -> Math.abs(fresh[i] - shown[i]))
                        .average()
                        .orElseThrow())
                .as("the mean difference, of 255; -Dhandouts.rewrite renews the pictures")
                .isLessThan(1);
    }

    private static int[] samples(byte[] jpeg) throws IOException {
        var raster = ImageIO.read(new ByteArrayInputStream(jpeg)).getRaster();
        return raster.getPixels(0, 0, raster.getWidth(), raster.getHeight(), (int[]) null);
    }

    private static List<String> groups(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
