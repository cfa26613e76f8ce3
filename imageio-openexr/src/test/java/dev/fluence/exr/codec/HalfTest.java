package dev.fluence.exr.codec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Every half, against the definition of the format. */
class HalfTest {
    @Test
    void widensToTheDefinedValueAndBack() {
        for (int half = 0; half < 1 << 16; half++) {
            int exponent = (half >> 10) & 31;
            int fraction = half & 1023;
            float magnitude =
                    exponent == 0 ? Math.scalb((float) fraction, -24) : Math.scalb(1024f + fraction, exponent - 25);
            if (exponent == 31) {
                magnitude = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
            }
            float value = Half.toFloat((short) half);
            assertThat(Float.compare(value, half < 1 << 15 ? magnitude : -magnitude))
                    .isZero();
            assertThat(Float.compare(Half.toFloat(Half.fromFloat(value)), value))
                    .isZero();
        }
    }

    @Test
    void roundsToTheNearestAndTiesToEven() {
        for (int below = 0; below < Half.INFINITY; below++) {
            float next = below + 1 == Half.INFINITY ? 65_536 : Half.toFloat((short) (below + 1));
            float tie = (Half.toFloat((short) below) + next) / 2;
            assertThat((int) Half.fromFloat(Math.nextDown(tie))).isEqualTo(below);
            assertThat((int) Half.fromFloat(tie)).isEqualTo(below + below % 2);
            assertThat((int) Half.fromFloat(Math.nextUp(tie))).isEqualTo(below + 1);
        }
    }
}
