package dev.fluence.photon.sppm;

import dev.fluence.math.Rgb;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.trace.GatheringPath;
import dev.fluence.render.RenderContext;
import dev.fluence.shading.Scatter;
import java.util.stream.IntStream;

/** Gathers with a surface's matte lobes, and goes on by its others, on which photons would make a poor picture. */
final class SppmCameraPath extends GatheringPath {
    private final boolean hasSingularLight;
    // The share of the last bounce that was not matte.
    private final Rgb onward = new Rgb();

    SppmCameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap sharp, PhotonMap soft) {
        super(context, plan, disc, sharp, soft);
        hasSingularLight =
                IntStream.range(0, lights.count()).anyMatch(i -> lights.get(i).isSingular());
    }

    /** Returns whether no camera path could find this photon's light, so that glossy lobes must gather it too. */
    static boolean isBeyondCameraPaths(Photon photon) {
        return photon.caustic && photon.fromSingular;
    }

    @Override
    protected void trace() {
        onward.set(1);
        // The whole of a bounce counts toward a light that it hits next, for that is direct light.
        while (advance() && !walker.throughput.mul(onward).isBlack()) {
            walker.shade();
            if (walker.bsdf.isRough()) {
                sampleLights();
                if (walker.bsdf.isMatte() || hasSingularLight) {
                    gather(false);
                }
                if (walker.bsdf.isMatte()) {
                    gather(true);
                }
            }
            if (!bounce() || !walker.survives(0.1f)) {
                return;
            }
            Rgb all = walker.scatter.value;
            Rgb matte = walker.scatter.matteValue;
            onward.set(rest(matte.r, all.r), rest(matte.g, all.g), rest(matte.b, all.b));
        }
    }

    @Override
    protected Rgb share(Photon photon, Scatter scatter, Rgb dest) {
        return dest.set(isBeyondCameraPaths(photon) ? scatter.value : scatter.matteValue);
    }

    private static float rest(float part, float whole) {
        return part < whole ? 1 - part / whole : 0;
    }
}
