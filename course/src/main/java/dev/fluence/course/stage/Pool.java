package dev.fluence.course.stage;

import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The floor of a sunlit pool, in the plane z = 0. Each wave shifts the light by its slope, which draws caustics. */
public final class Pool {
    /** The lit square reaches a little beyond the unit square that a picture shows. */
    public static final double AREA = 1.2 * 1.2;

    private static final List<Vec> WAVES = List.of(new Vec(17, 5, 0), new Vec(-7, 19, 0), new Vec(-14, -16, 0));
    private static final double STEEPNESS = 0.62;

    private Pool() {}

    /** Returns where photons land. They enter on a shifted Fibonacci lattice, which is less noisy than chance. */
    public static List<Vec> landings(int count, RandomGenerator random) {
        double shift = random.nextDouble();
        double slide = random.nextDouble();
        List<Vec> landings = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            double y = (shift + i * (Math.sqrt(5) - 1) / 2) % 1;
            Vec entry = new Vec(1.2 * (i + slide) / count - 0.1, 1.2 * y - 0.1, 0);
            Vec landing = entry;
            for (Vec wave : WAVES) {
                landing = landing.plus(wave.times(STEEPNESS * Math.sin(wave.dot(entry)) / wave.dot(wave)));
            }
            landings.add(landing);
        }
        return landings;
    }

    /** Returns the floor's radiance where the light is {@code density} times its mean. */
    public static Rgb shade(double density) {
        return new Rgb(0.06, 0.2, 0.28).times(density);
    }
}
