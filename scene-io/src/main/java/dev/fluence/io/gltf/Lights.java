package dev.fluence.io.gltf;

import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.material.Paints;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.stage.Bounds;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** The lights of KHR_lights_punctual. Candelas and lux are taken as they are, so a pixel's value is in nits. */
final class Lights {
    static final String EXTENSION = "KHR_lights_punctual";

    // Where the light on a scene is this many lux, a white surface is over three stops too bright for a screen.
    private static final double GLARING_LUX = 30;

    /** A light, and the transform of the node that holds it. */
    record Placed(Json light, Matrix4dc toWorld) {
        Vector3f position() {
            return new Vector3f(toWorld.getTranslation(new Vector3d()));
        }

        Color strength() {
            return Paints.clamped(light.get("color").numbers(1, 1, 1), Float.MAX_VALUE)
                    .times(light.get("intensity").number(1));
        }

        /** Returns roughly how many lux fall on the scene. */
        double illuminance(Bounds scene) {
            double distance = Math.max(scene.radius(), scene.center().distance(new Vector3d(position())));
            boolean distant = light.get("type").text().equals("directional");
            return light.place().build(this::strength).luminance() / (distant ? 1 : distance * distance);
        }
    }

    private Lights() {}

    /** Adds lights to a draft that has its surfaces. */
    static void add(List<Placed> lights, Json root, SceneDraft draft, Diagnostics diagnostics) {
        if (lights.isEmpty()) {
            return;
        }
        Bounds bounds = Bounds.of(draft);
        double lux =
                lights.stream().mapToDouble(light -> light.illuminance(bounds)).sum();
        boolean inWatts = lux > GLARING_LUX && Blender.exported(root);
        if (inWatts) {
            diagnostics.note("the lights are divided by 683 lm/W, to be as bright as in Blender, which exported them");
        } else if (lux > GLARING_LUX) {
            long stops = Math.round(Math.log(lux / Math.PI) / Math.log(2));
            diagnostics.note("the lights give about " + Math.round(lux) + " lux; try an exposure of -" + stops);
        }
        float scale = inWatts ? 1 / Blender.LUMENS_PER_WATT : 1;
        for (Placed placed : lights) {
            if (placed.light.get("range").isPresent()) {
                diagnostics.warn(placed.light.get("range").place(), "a light's range is skipped: it shines on beyond");
            }
            if (!placed.strength().isBlack()) {
                draft.lights.add(placed.light.place().build(() -> light(placed, scale)));
            }
        }
    }

    private static Light light(Placed placed, float scale) {
        Color strength = placed.strength().times(scale);
        Vector3f direction = new Vector3f(placed.toWorld.transformDirection(new Vector3d(0, 0, -1)));
        Json spot = placed.light.get("spot");
        return switch (placed.light.get("type").text()) {
            case "point" -> new Light.Point(placed.position(), strength);
            case "directional" -> new Light.Distant(direction, strength);
            case "spot" -> {
                float outer = spot.get("outerConeAngle").number((float) Math.PI / 4);
                float inner = Math.min(outer, spot.get("innerConeAngle").number(0));
                yield new Light.Spot(placed.position(), direction, strength, inner, outer);
            }
            default -> throw placed.light.get("type").expected("point, spot or directional");
        };
    }
}
