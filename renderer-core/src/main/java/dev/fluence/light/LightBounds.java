package dev.fluence.light;

import dev.fluence.math.Box;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Where some emitters are, and which way they shine (Conty and Kulla 2018).
 *
 * @param spread the angle round the axis within which they may shine at full intensity
 * @param reach the angle round the axis beyond which they give no light
 */
public record LightBounds(Box box, Vector3fc axis, float spread, float reach, float intensity) {
    LightBounds union(LightBounds other) {
        Vector3f mean = axis.mul(intensity, new Vector3f())
                .fma(other.intensity, other.axis)
                .normalize();
        Vector3fc shared = mean.isFinite() && mean.lengthSquared() > 0.5f ? mean : axis;
        float turn = angle(shared, axis);
        float otherTurn = angle(shared, other.axis);
        return new LightBounds(
                new Box().include(box).include(other.box),
                shared,
                Math.max(spread + turn, other.spread + otherTurn),
                Math.max(reach + turn, other.reach + otherTurn),
                intensity + other.intensity);
    }

    private static float angle(Vector3fc a, Vector3fc b) {
        return (float) (2 * Math.asin(Math.min(1, a.distance(b) / 2)));
    }
}
