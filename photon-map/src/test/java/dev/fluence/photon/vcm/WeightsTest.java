package dev.fluence.photon.vcm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.camera.Sighting;
import dev.fluence.geometry.Hit;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.math.Rgb;
import dev.fluence.path.SampleCounts;
import dev.fluence.photon.Sets;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.aim.Portals;
import dev.fluence.photon.aim.Target;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Merging;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.plan.Survey;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Distribution;
import dev.fluence.scene.Material;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.shading.Scatter;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Traces random paths from a light to the camera, walks each one back, and adds up every technique's share of it. */
class WeightsTest {
    /** A photon as it landed, and whether it then took a specular bounce. */
    private record Landing(Photon photon, Hit hit, boolean specular) {}

    private final Map<String, Double> totals = new HashMap<>();
    private Lights lights;
    private Techniques techniques;
    private PhotonSource source;
    private PerspectiveSensor camera;
    private LightRay light;
    private Walker photonWalker;
    private Walker cameraWalker;
    private PhotonWeights photonWeights;
    private int paths;

    @ParameterizedTest
    @EnumSource
    void sharesSumToOne(Sets.Lamp lamp) {
        List<Surface> props = new ArrayList<>(Sets.corner());
        props.add(new Surface(new Sphere(new Vector3f(-0.3f, 1.1f, -0.3f), 0.3f), Material.glass(1.5f)));
        Sets.inContext(lamp.over(props), Sets.cornerView(32), context -> {
            for (boolean splats : new boolean[] {true, false}) {
                prepare(context, splats);
                IntStream.range(0, 20_000).forEach(this::tracePhoton);
            }
        });
        assertTrue(paths > 1000, paths + " paths");
        for (String technique : List.of("splat", "soft merge", "sharp merge")) {
            assertTrue(totals.get(technique) > 10, technique);
        }
    }

    private void prepare(RenderContext context, boolean splats) {
        Survey survey = new Survey(context);
        Portals portals = new Portals(
                List.of(survey.aim().targets().get(0), new Target(new Vector3f(0, 1, 0), 0.6f)),
                new Distribution(new double[] {1, 1}));
        Plan plan = new Plan(
                survey.aim(),
                portals,
                4096,
                SampleCounts.uniform(2),
                splats,
                new Merging(1024, 8, 10),
                new Merging(512, 8, 20),
                survey.leastPixelArea());
        GatherDisc disc = new GatherDisc(context.sensor(), plan);
        disc.startPass(3);
        lights = context.world().lights();
        techniques = new Techniques(context.sensor(), plan, disc);
        source = new PhotonSource(lights, plan.aim());
        camera = (PerspectiveSensor) context.sensor();
        light = new LightRay(context.world().geometry());
        photonWalker = new Walker(context.world(), Transport.FLUX);
        cameraWalker = new Walker(context.world(), Transport.RADIANCE);
        photonWeights = new PhotonWeights(techniques, lights, source, photonWalker);
    }

    private void tracePhoton(int index) {
        Walker walker = photonWalker;
        walker.sampler.start(7, index);
        if (!source.emit(walker.sampler, light, walker.ray, new Rgb())) {
            return;
        }
        walker.start();
        List<Landing> landings = new ArrayList<>();
        Photon photon = new Photon();
        photon.fromSingular = lights.get(light.emitter).isSingular();
        while (walker.depth < 6 && walker.advance()) {
            walker.shade();
            photon.position.set(walker.point.position);
            photon.back.set(walker.back);
            if (walker.depth > 1) {
                photonWeights.arrived(photon);
                completePath(Stream.concat(landings.stream(), Stream.of(new Landing(photon, walker.point.hit, false)))
                        .toList());
            }
            if (!walker.bounce()) {
                return;
            }
            Hit hit = new Hit();
            hit.set(walker.point.hit);
            landings.add(new Landing(copy(photon), hit, walker.scatter.specular));
            float cameraPdf = walker.bsdf.reverseProjectedPdf(walker.scatter);
            photonWeights.bounced(light, photon, cameraPdf, walker.scatter.isBlunt(cameraPdf));
            photon.soft |= walker.scatter.isBlunt(cameraPdf);
        }
    }

    private void completePath(List<Landing> landings) {
        Photon last = landings.get(landings.size() - 1).photon;
        Sighting sighting = new Sighting();
        Scatter toCamera = new Scatter();
        if (!camera.sight(last.position, 0.3f, 0.8f, sighting)
                || !photonWalker.bsdf.evaluate(sighting.direction, toCamera)) {
            return;
        }
        cameraWalker.ray.origin.set(sighting.lensPoint);
        cameraWalker.back.set(sighting.direction);
        boolean splats = !last.soft && techniques.splatCamera() != null;
        double splat = splats ? count("splat", photonWeights.ofSplat(last, sighting, toCamera)) : 0;
        assertEquals(1, splat + walkBack(landings), 1e-3, "path " + paths);
        paths++;
    }

    private double walkBack(List<Landing> landings) {
        Walker walker = cameraWalker;
        CameraWeights weights = new CameraWeights(techniques, lights, source, walker);
        walker.start();
        weights.start();
        double sum = 0;
        double sampled = 0;
        for (int i = landings.size() - 1; i >= 0; i--) {
            Photon photon = landings.get(i).photon;
            walker.depth++;
            walker.point.hit.set(landings.get(i).hit);
            walker.point.locate();
            walker.shade();
            weights.arrived();
            walker.bsdf.evaluate(photon.back, walker.scatter);
            walker.scatter.specular = landings.get(i).specular;
            if (!walker.scatter.specular && i == 0) {
                light.pdf = lights.illuminationPdf(photon.position, light);
                sampled = weights.ofSample(light, walker.scatter);
            } else if (!walker.scatter.specular && weights.merges() && (photon.soft || weights.mergesSharp())) {
                sum += count(photon.soft ? "soft merge" : "sharp merge", weights.ofMerge(photon, walker.scatter));
            }
            weights.bounced();
            photon.back.negate(walker.back);
        }
        if (lights.get(light.emitter).isSingular()) {
            return sum + sampled;
        }
        // Sampling and hitting have one share between them, which they divide as in a path tracer.
        double hit = weights.ofHit(light, landings.get(0).photon.position);
        assertEquals(landings.get(0).specular ? 0 : hit, sampled, 1e-3);
        return sum + hit;
    }

    private double count(String technique, double share) {
        totals.merge(technique, share, Double::sum);
        return share;
    }

    private static Photon copy(Photon photon) {
        Photon copy = new Photon();
        copy.position.set(photon.position);
        copy.back.set(photon.back);
        copy.soft = photon.soft;
        copy.history.unmerged = photon.history.unmerged;
        copy.history.merged = photon.history.merged;
        return copy;
    }
}
