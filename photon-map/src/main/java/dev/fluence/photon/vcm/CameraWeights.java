package dev.fluence.photon.vcm;

import static dev.fluence.photon.vcm.Techniques.favour;

import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.math.Floats;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.map.Photon;
import dev.fluence.shading.Scatter;
import dev.fluence.world.Walker;
import org.joml.Vector3f;

/** Follows a camera path, and says what share it has of each path that it completes. */
final class CameraWeights {
    private final Techniques techniques;
    private final Lights lights;
    private final PhotonSource source;
    private final Walker walker;
    private boolean pastBlunt;
    // The terms for meeting a sharp or a soft photon at this vertex.
    private float sharpHere;
    private float softHere;
    // The terms for a photon that leaves this vertex, sharp or soft, being met at an earlier one.
    private float sharpBehind;
    private float softBehind;
    // The term for a photon straight from a light passing the previous vertex.
    private float freshBehind;
    // The term for the last bounce.
    private float bouncing;
    private float shareWithoutPhotons;

    CameraWeights(Techniques techniques, Lights lights, PhotonSource source, Walker walker) {
        this.techniques = techniques;
        this.lights = lights;
        this.source = source;
        this.walker = walker;
    }

    void start() {
        pastBlunt = !techniques.hasPhotons();
        sharpBehind = 0;
        softBehind = 0;
        freshBehind = 0;
        bouncing = 1;
    }

    /** Takes in the vertex that the walker has just shaded. */
    void arrived() {
        shareWithoutPhotons = 0;
        softHere = merges() ? techniques.merging(walker.point, true) : 0;
        sharpHere = 0;
        if (merges()) {
            sharpHere = mergesSharp() ? techniques.merging(walker.point, false) : techniques.splatting(walker);
        }
    }

    /** Returns whether the path is to gather photons at this vertex. */
    boolean merges() {
        return walker.bsdf.isRough() && !pastBlunt;
    }

    /** Returns whether that includes the sharp ones. */
    boolean mergesSharp() {
        return walker.depth > 1 || techniques.splatCamera() == null;
    }

    /** Takes in the bounce that the walker has just made. */
    void bounced() {
        Scatter scatter = walker.scatter;
        float photonPdf = walker.bsdf.reverseProjectedPdf(scatter);
        boolean blunt = scatter.isBlunt(photonPdf);
        bouncing = favour(scatter.projectedPdf()) * techniques.steering(walker, scatter.direction);
        float perPdf = 1 / bouncing;
        freshBehind = passing(photonPdf, blunt);
        softBehind = (passing(photonPdf, true) + (scatter.specular ? 0 : softHere)) * perPdf;
        sharpBehind = (freshBehind + (scatter.specular ? 0 : sharpHere)) * perPdf;
        pastBlunt |= blunt;
    }

    float ofMerge(Photon photon, Scatter scatter) {
        float photonPdf = walker.bsdf.reverseProjectedPdf(scatter);
        boolean blunt = scatter.isBlunt(photonPdf);
        float others = Techniques.shorterPhotonPaths(photon.history, scatter.projectedPdf(), blunt)
                + passing(photonPdf, photon.soft || blunt);
        return Techniques.share(photon.soft ? softHere : sharpHere, others);
    }

    /** Returns the share that sampling and hitting a light have between them. */
    float ofSample(LightRay light, Scatter toLight) {
        float sampling = favour(light.pdf / toLight.cosine);
        float hitting = lights.get(light.emitter).isSingular()
                ? 0
                : favour(toLight.projectedPdf()) * techniques.steering(walker, toLight.direction);
        float photons = 0;
        if (sharpBehind + softBehind > 0) {
            float photonPdf = walker.bsdf.reverseProjectedPdf(toLight);
            photons = emitting(light, walker.point.position) * passing(photonPdf, toLight.isBlunt(photonPdf));
        }
        float share = Techniques.share(sampling + hitting, photons);
        shareWithoutPhotons = Floats.max(shareWithoutPhotons, share);
        return share;
    }

    /** Returns the same for a light that the walker has hit, coming from {@code previous}. */
    float ofHit(LightRay light, Vector3f previous) {
        Scatter scatter = walker.scatter;
        float sampling = scatter.specular ? 0 : favour(lights.illuminationPdf(previous, light) / scatter.cosine);
        float photons = freshBehind == 0 ? 0 : emitting(light, previous) * freshBehind;
        return Techniques.share(sampling + bouncing, photons);
    }

    /** Guesses, from the lights sampled at this vertex, what share of the light from here on photons leave to it. */
    float shareOnward() {
        return shareWithoutPhotons == 0 ? 1 : shareWithoutPhotons;
    }

    // The term for a photon that bounces here toward the camera, and is soft or sharp afterward.
    private float passing(float photonPdf, boolean soft) {
        return favour(photonPdf) * (soft ? softBehind : sharpBehind);
    }

    private float emitting(LightRay light, Vector3f point) {
        return techniques.emitting(source.rayDensity(light, point));
    }
}
