package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Launches on a pretended device, whose clock the test turns. */
class LaunchesTest {
    private static final int MOST = 1 << 19;

    private long now;
    private long done;
    private long longest;
    private int count;

    @ParameterizedTest
    @ValueSource(longs = {1, 300, 20_000, 200_000})
    void everyPathRunsOnceAndNoLaunchTakesASecond(long nanosPerPath) {
        long paths = 3_000_001;
        new Launches(MOST, () -> {}, () -> now).run(paths, (first, items) -> {
            assertThat(first).isEqualTo(done);
            assertThat(items).isBetween(1, MOST);
            // Halfway, paths turn dearer.
            long nanos = items * nanosPerPath * (first > paths / 2 ? 4 : 1);
            longest = Math.max(longest, nanos);
            now += nanos;
            done += items;
            count++;
        });
        assertThat(done).isEqualTo(paths);
        assertThat(longest).isLessThan(1_000_000_000);
        assertThat((long) count).as("launches are not needlessly short").isLessThan(15 + now / 25_000_000);
    }

    @Test
    void aRenderCanStopBetweenLaunches() {
        Runnable stopAtTheThird = () -> {
            if (count == 2) {
                throw new CancellationException();
            }
        };
        Launches launches = new Launches(MOST, stopAtTheThird, () -> now);
        assertThatThrownBy(() -> launches.run(1L << 40, (first, items) -> count++))
                .isInstanceOf(CancellationException.class);
        assertThat(count).isEqualTo(2);
    }
}
