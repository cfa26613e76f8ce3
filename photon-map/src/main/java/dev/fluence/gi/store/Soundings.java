package dev.fluence.gi.store;

import dev.fluence.scene.CustomShape;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import java.util.Random;
import org.joml.Vector3f;

/** A host's code cannot be hashed, so a digest knows it by its answers to fixed questions. */
final class Soundings {
    private static final int QUESTIONS = 256;
    // The last digits are dropped, because sines and powers differ in them from one JVM to another.
    private static final int KEPT_BITS = -1 << 13;
    private static final int HALF_STEP = 1 << 12;

    // Random's algorithm is laid down by the platform, so the questions never change.
    private final Random random = new Random(0);
    private final int[] answers = new int[3 * (QUESTIONS + 2)];
    private int count;

    private Soundings() {}

    static int[] of(CustomShape shape) {
        Soundings soundings = new Soundings();
        Vector3f min = new Vector3f();
        Vector3f max = new Vector3f();
        shape.bounds(min, max);
        soundings.note(min);
        soundings.note(max);
        Vector3f size = max.sub(min, new Vector3f());
        CustomShape.Hit hit = new CustomShape.Hit();
        for (int i = 0; i < QUESTIONS; i++) {
            Vector3f direction = soundings.direction();
            Vector3f origin = soundings.inUnitCube().mul(size).add(min).fma(-size.length(), direction);
            Vector3f color = new Vector3f();
            hit.distance = Float.POSITIVE_INFINITY;
            if (shape.intersect(origin, direction, hit)) {
                shape.color(hit.part, origin.fma(hit.distance, direction), color);
                color.add(1, 1, 1).mul(hit.distance);
            }
            soundings.note(color);
        }
        return soundings.answers;
    }

    static int[] of(Lobe.Custom lobe) {
        Soundings soundings = new Soundings();
        for (int i = 0; i < QUESTIONS; i++) {
            Vector3f value = new Vector3f();
            lobe.evaluate(soundings.direction().absolute(), soundings.direction(), value);
            soundings.note(value);
        }
        return soundings.answers;
    }

    static int[] of(Light.Profile profile) {
        Soundings soundings = new Soundings();
        for (int i = 0; i < QUESTIONS; i++) {
            soundings.note(new Vector3f(profile.toward(soundings.direction())));
        }
        return soundings.answers;
    }

    private Vector3f inUnitCube() {
        return new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat());
    }

    private Vector3f direction() {
        return inUnitCube().sub(0.5f, 0.5f, 0.5f).normalize();
    }

    private void note(Vector3f answer) {
        for (int axis = 0; axis < 3; axis++) {
            answers[count++] = (Float.floatToIntBits(answer.get(axis) + 0f) + HALF_STEP) & KEPT_BITS;
        }
    }
}
