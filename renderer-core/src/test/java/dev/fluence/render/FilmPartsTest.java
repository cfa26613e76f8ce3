package dev.fluence.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fluence.scene.View;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FilmPartsTest {
    @Test
    void filmsAddByTheirPassesAndNeverTheSamePassTwice() {
        Film film = dot(Passes.range(0, 1), 8);
        film.add(dot(Passes.range(4, 7), 4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> film.add(dot(Passes.range(6, 9), 1)))
                .withMessageContaining("6:7");
        assertThat(film.passSet()).hasToString("0:1,4:7");
        assertThat(film.pixels(Layer.IMAGE)).containsOnly(5);
    }

    @Test
    void aPartIsReadInSteps() {
        float[] rgb = new float[3 * 5 * 4];
        for (int pixel = 0; pixel < 20; pixel++) {
            rgb[3 * pixel + 1] = pixel;
        }
        Film film = Film.of(5, 4, Passes.range(0, 2), Map.of(Layer.IMAGE, rgb));
        assertThat(film.pixels(Layer.IMAGE, new View.Crop(2, 1, 3, 3), 2))
                .containsExactly(0, 7, 0, 0, 9, 0, 0, 17, 0, 0, 19, 0);
        assertThatIllegalArgumentException().isThrownBy(() -> film.pixels(Layer.IMAGE, new View.Crop(2, 1, 4, 1), 1));
        assertThatIllegalArgumentException().isThrownBy(() -> film.add(dot(Passes.range(6, 9), 1)));
    }

    private static Film dot(Passes passes, float value) {
        return Film.of(1, 1, passes, Map.of(Layer.IMAGE, new float[] {value, value, value}));
    }
}
