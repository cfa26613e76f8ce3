package dev.fluence.shading;

import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Lobe;
import org.joml.Vector3f;

/** Calls a host's lobe, with the first direction mirrored to the front, and checks its answers. */
final class CustomBxdf extends Bxdf {
    private final Vector3f first = new Vector3f();
    private final Vector3f second = new Vector3f();
    private final Vector3f value = new Vector3f();
    private Lobe.Custom lobe = (toEye, toLight, dest) -> dest.zero();

    CustomBxdf set(Lobe.Custom lobe) {
        this.lobe = lobe;
        return this;
    }

    @Override
    boolean sample(Vector3f from, Sampler sampler, Vector3f to) {
        if (!lobe.sample(mirror(from, from, first), sampler.next(), sampler.next(), second)) {
            return false;
        }
        check(second.normalize().isFinite(), "sample must give a direction that is finite and not zero");
        mirror(second, from, to);
        return true;
    }

    @Override
    Rgb evaluate(Vector3f toEye, Vector3f toLight, Rgb dest) {
        lobe.evaluate(mirror(toEye, toEye, first), mirror(toLight, toEye, second), value);
        check(
                value.isFinite() && value.x >= 0 && value.y >= 0 && value.z >= 0,
                "evaluate must give finite values of zero or more");
        return dest.set(value.x, value.y, value.z);
    }

    @Override
    float pdf(Vector3f from, Vector3f to) {
        float pdf = lobe.pdf(mirror(from, from, first), mirror(to, from, second));
        check(pdf >= 0 && Float.isFinite(pdf), "pdf must be finite, and zero or more");
        return pdf;
    }

    private static Vector3f mirror(Vector3f direction, Vector3f front, Vector3f dest) {
        return dest.set(direction.x, direction.y, front.z < 0 ? -direction.z : direction.z);
    }

    private void check(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(lobe.getClass().getName() + ": " + message);
        }
    }
}
