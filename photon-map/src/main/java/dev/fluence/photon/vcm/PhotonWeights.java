package dev.fluence.photon.vcm;

import static dev.fluence.photon.vcm.Techniques.favour;

import dev.fluence.camera.Sighting;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.map.History;
import dev.fluence.photon.map.Photon;
import dev.fluence.shading.Scatter;
import dev.fluence.world.Walker;

/** Keeps a photon's {@link History} as it bounces, and says what share of a path its splat has. */
record PhotonWeights(Techniques techniques, Lights lights, PhotonSource source, Walker walker) {
    /** Takes in the vertex that the walker has just shaded. */
    void arrived(Photon photon) {
        float steering = techniques.steering(walker, walker.back);
        photon.history.unmerged *= steering;
        photon.history.merged *= steering;
    }

    /** Takes in the bounce just made, which a camera path would take with density {@code cameraPdf}. */
    void bounced(LightRay light, Photon photon, float cameraPdf, boolean blunt) {
        History history = photon.history;
        Scatter scatter = walker.scatter;
        float perPdf = 1 / favour(scatter.projectedPdf());
        float carry = favour(cameraPdf) * perPdf;
        if (walker.depth == 1) {
            light.distance = walker.point.hit.distance;
            float hitting = photon.fromSingular ? 0 : carry * techniques.steering(walker, walker.back);
            float sampling = scatter.specular
                    ? 0
                    : favour(lights.illuminationPdf(walker.point.position, light) / walker.bsdf.backCosine());
            history.unmerged = (hitting + sampling * perPdf) / techniques.emitting(source.emittedDensity(light));
            history.merged = 0;
        } else {
            float here = scatter.specular ? 0 : techniques.merging(walker.point, photon.soft);
            history.unmerged *= carry;
            history.merged = (blunt ? 0 : history.merged * carry) + here * perPdf;
        }
    }

    float ofSplat(Photon photon, Sighting sighting, Scatter toCamera) {
        float cameraPdf = walker.bsdf.reverseProjectedPdf(toCamera);
        float others = Techniques.shorterPhotonPaths(photon.history, cameraPdf, toCamera.isBlunt(cameraPdf));
        return Techniques.share(techniques.splatting(sighting.pixelArea, toCamera.cosine), others);
    }
}
