package dev.fluence.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PassesTest {
    @Property(seed = "1", tries = 300)
    void setsAgreeWithBits(@ForAll long a, @ForAll long b) {
        assertThat(of(a).plus(of(b))).isEqualTo(of(a | b));
        assertThat(of(a).minus(of(b))).isEqualTo(of(a & ~b));
        assertThat(of(a).sharedWith(of(b))).isEqualTo(of(a & b));
        assertThat(of(a).count()).isEqualTo(Long.bitCount(a));
        assertThat(Passes.parse(of(a).toString())).isEqualTo(of(a));
        if (a != 0) {
            assertThat(of(a).first()).isEqualTo(Long.numberOfTrailingZeros(a));
        }
    }

    @Test
    void rangesAreSortedAndJoined() {
        assertThat(Passes.parse("8:9,0:2,2:5,1:3,7:7")).hasToString("0:5,8:9");
        assertThat(Passes.range(0, Long.MAX_VALUE).minus(Passes.range(0, 1)).count())
                .isEqualTo(Long.MAX_VALUE - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "3:2", "-1:2", "0:1,", "a:b", "1:2:3"})
    void badTextIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Passes.parse(text));
    }

    private static Passes of(long bits) {
        Passes passes = Passes.NONE;
        for (int bit = 0; bit < Long.SIZE; bit++) {
            passes = (bits >> bit & 1) == 0 ? passes : passes.plus(Passes.only(bit));
        }
        return passes;
    }
}
