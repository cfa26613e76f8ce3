package dev.fluence.light;

import dev.fluence.parallel.Workers;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Light;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.ArrayList;
import java.util.List;

/** Makes the emitters of a scene's lights and glowing surfaces. */
final class Emitters {
    // The least that a triangle of a textured emitter is taken to give, as a share of the brightest.
    private static final float TEXTURE_FLOOR = 1e-3f;

    private Emitters() {}

    static Emitter of(Light light, Workers workers) {
        if (light instanceof Light.Point point) {
            return PointEmitter.of(point);
        }
        if (light instanceof Light.Spot spot) {
            return PointEmitter.of(spot);
        }
        if (light instanceof Light.Custom custom) {
            return new CustomEmitter(custom);
        }
        if (light instanceof Light.Distant distant) {
            return new SunEmitter(distant);
        }
        if (light instanceof Light.Sky sky) {
            return new SkyEmitter(sky);
        }
        return new EnvironmentEmitter((Light.Environment) light, workers);
    }

    /** Returns one emitter for each triangle of a glowing surface, or one for its sphere. */
    static List<AreaEmitter> of(int index, Surface surface, LightRay scratch) {
        Emission emission = surface.emission();
        Texture seen = emission.radiance().times(surface.material().opacity());
        List<AreaEmitter> parts = new ArrayList<>();
        if (surface.shape() instanceof Mesh mesh) {
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                parts.add(new TriangleEmitter(index, mesh, triangle, emission, seen));
            }
        } else if (surface.shape() instanceof Sphere sphere) {
            parts.add(new SphereEmitter(index, sphere, emission, seen));
        }
        parts.forEach(part -> part.measure(scratch));
        if (!(seen instanceof Texture.Constant)) {
            double brightest =
                    parts.stream().mapToDouble(AreaEmitter::meanRadiance).max().orElse(0);
            parts.forEach(part -> part.raiseRadianceTo(TEXTURE_FLOOR * (brightest > 0 ? (float) brightest : 1)));
        }
        return parts;
    }
}
