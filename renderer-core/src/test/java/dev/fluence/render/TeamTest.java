package dev.fluence.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fluence.parallel.Workers;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Pass n paints everything n + 1, so a film of the first p passes reads (p + 1) / 2. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TeamTest {
    private final Film film = new Film(2, 2, Map.of());
    private final Workers workers = new Workers(1);
    private final Team team = new Team(film, workers);
    private final CompletableFuture<Long> taken = new CompletableFuture<>();

    private record Painter(int samplesPerPixel, LongConsumer before) implements PassRenderer {
        @Override
        public void render(long pass, Frame frame) {
            before.accept(pass);
            Arrays.fill(frame.pixels(Layer.DIRECT), pass + 1);
        }
    }

    @AfterEach
    void close() {
        team.close();
    }

    @Test
    void membersWorkAtOnceAndEachPassCountsOnce() {
        Phaser together = new Phaser(3);
        for (int i = 0; i < 3; i++) {
            team.add(new Painter(1, pass -> {
                if (pass < 3) {
                    together.awaitAdvance(Math.min(0, together.arrive()));
                }
            }));
        }
        assertRenders(999);
    }

    @Test
    void aSlowMemberDoesNotHoldUpTheEnd() {
        team.add(new Painter(1, pass -> {
            taken.complete(pass);
            while (true) {
                workers.checkCancelled();
                LockSupport.parkNanos(100_000);
            }
        }));
        team.add(new Painter(1, pass -> taken.join()));
        assertRenders(9);
    }

    @Test
    void theOthersTakeOverFromAMemberThatFails() {
        team.add(new Painter(1, pass -> {
            taken.complete(pass);
            throw new IllegalStateException("lost");
        }));
        team.add(new Painter(1, pass -> taken.join()));
        assertRenders(9);
    }

    @Test
    void whenAllFailTheFilmKeepsWhatWasDone() {
        for (int i = 0; i < 2; i++) {
            team.add(new Painter(1, pass -> {
                if (pass >= 5) {
                    throw new IllegalStateException("lost");
                }
            }));
        }
        assertThatIllegalStateException().isThrownBy(() -> assertRenders(9)).withMessage("lost");
        assertThat(film.passSet()).hasToString("0:5");
    }

    @Test
    void passesOfDifferentSizesDoNotMix() {
        team.add(new Painter(1, pass -> {}));
        assertThatIllegalArgumentException().isThrownBy(() -> team.add(new Painter(2, pass -> {})));
    }

    @Test
    void theMeanOfAHundredThousandPassesDoesNotDrift() {
        team.add(new Painter(1, pass -> {}));
        assertRenders(100_001);
    }

    private void assertRenders(long passes) {
        team.run(Passes.range(0, passes), () -> false, done -> {});
        assertThat(film.passSet()).isEqualTo(Passes.range(0, passes));
        assertThat(film.pixels(Layer.IMAGE)).containsOnly((passes + 1) / 2f);
    }
}
