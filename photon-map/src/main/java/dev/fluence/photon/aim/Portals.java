package dev.fluence.photon.aim;

import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Distribution;
import dev.fluence.shading.Scatter;
import dev.fluence.world.Walker;
import java.util.List;
import org.joml.Vector3f;

/**
 * The targets that camera paths are steered toward as well: openings such as a window, through which light comes that
 * neither photons nor blind bounces find well. Target 0 is the whole scene, and stands for sampling the BSDF.
 */
public record Portals(List<Target> targets, Distribution shares) {
    /** Returns the portals that leave every bounce to the BSDF. */
    public static Portals none(Aim aim) {
        return new Portals(aim.targets().subList(0, 1), new Distribution(new double[] {1}));
    }

    /** Picks a way onward, toward a portal or by the BSDF, or returns false if the path ends. */
    public boolean bounce(Walker walker, Basis basis, Vector3f scratch) {
        if (!steer(walker)) {
            return walker.bounce();
        }
        Vector3f position = walker.point.position;
        int chosen = shares.pick(walker.sampler.next());
        Target target = targets.get(chosen);
        boolean goesOn = chosen == 0 || target.contains(position)
                ? walker.bounce()
                : walker.bounceToward(
                        target.sampleCone(position, walker.sampler.next(), walker.sampler.next(), basis, scratch));
        if (goesOn) {
            walker.steer(steering(walker, walker.scatter));
        }
        return goesOn;
    }

    /** Returns how many times likelier {@link #bounce} makes a way onward than the BSDF alone would. */
    public float steering(Walker walker, Scatter scatter) {
        return steer(walker) ? steering(walker, scatter.direction, scatter.pdf, scatter.specular) : 1;
    }

    /** Returns the same as if the surface were Lambertian, which a photon can work out as it lands. */
    public float nominalSteering(Walker walker, Vector3f direction) {
        return steer(walker)
                ? steering(walker, direction, Math.abs(direction.dot(walker.point.normal)) / Floats.PI + 1e-6f, false)
                : 1;
    }

    private boolean steer(Walker walker) {
        return targets.size() > 1 && walker.bsdf.isMatte();
    }

    private float steering(Walker walker, Vector3f direction, float pdf, boolean specular) {
        Vector3f position = walker.point.position;
        float sum = shares.probability(0);
        for (int i = 1; i < targets.size(); i++) {
            Target target = targets.get(i);
            // No ray toward a portal takes a specular bounce.
            if (!specular || target.contains(position)) {
                sum += shares.probability(i) * target.conePdf(position, direction, pdf) / pdf;
            }
        }
        return sum;
    }
}
