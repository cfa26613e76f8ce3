package dev.fluence.photon.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fluence.geometry.Ray;
import dev.fluence.light.LightRay;
import dev.fluence.math.Rgb;
import dev.fluence.photon.Sets;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.vcm.Vcm;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.View;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** What the pilot learns, in scenes where the right answer is plain. */
class SurveyTest {
    private static final Vector3f MARBLE = new Vector3f(0, 0.3f, 0);
    private static final View ON_MARBLE = Sets.view(new Vector3f(0, 1, 1.5f), new Vector3f(0, 0.1f, 0), 30, 64);
    private static final int PHOTONS = 1 << 16;

    @Test
    void photonsFindAMarbleInAVastField() {
        Scene scene = Sets.Lamp.SUN.over(List.of(Sets.floor(1000), marble()));
        Sets.inContext(scene, ON_MARBLE, context -> assertTrue(shareOnSurface(context, 1) > 0.3));
    }

    @Test
    void photonsLeaveTheOneLampAmongAThousandThatMakesACaustic() {
        List<Light> lamps = new ArrayList<>(List.of(new Light.Point(new Vector3f(0, 1, 0), Color.gray(1))));
        IntStream.range(0, 1000)
                .forEach(i -> lamps.add(new Light.Point(new Vector3f(200 + i, 1, i % 7), Color.gray(1))));
        Scene scene = new Scene(List.of(Sets.floor(2000), marble()), List.of(), lamps);
        Sets.inContext(scene, ON_MARBLE, context -> assertTrue(shareOnSurface(context, 1) > 0.3));
    }

    @Test
    void aimingLosesNoLight() {
        Sets.inContext(Sets.Lamp.POINT.over(List.of(Sets.floor(5), marble())), ON_MARBLE, context -> {
            Aim aim = new Survey(context).aim();
            assertTrue(aim.targets().size() > 1);
            PhotonSource source = new PhotonSource(context.world().lights(), aim);
            Sampler sampler = new Sampler();
            LightRay light = new LightRay(context.world().geometry());
            Rgb flux = new Rgb();
            double power = 0;
            for (int i = 0; i < PHOTONS; i++) {
                sampler.start(0, i);
                power += source.emit(sampler, light, new Ray(), flux) ? flux.r / PHOTONS : 0;
            }
            assertEquals(4 * Math.PI * 6, power, 0.005 * power);
        });
    }

    @Test
    void almostNoPhotonsWhereTheyDoNotHelp() {
        Sets.inContext(Sets.Lamp.SUN.over(List.of(Sets.floor(5))), ON_MARBLE, context -> {
            Survey survey = new Survey(context);
            Plan plan = Budget.AUTOMATIC.plan(context, survey, new Vcm().wish(survey, context.sensor()));
            assertEquals(512, plan.photons());
        });
    }

    @Test
    void aMatteRoomWantsSoftPhotonsOnly() {
        List<Surface> walls =
                Sets.room().stream().map(side -> new Surface(side, Sets.GRAY)).toList();
        Sets.inContext(Sets.Lamp.POINT.over(walls), Sets.view(new Vector3f(0, 1, 0.9f), MARBLE, 60, 64), context -> {
            Survey survey = new Survey(context);
            assertEquals(0, survey.sharpShare());
            assertTrue(survey.softShare() > 0.3 && survey.helpedSoftShare() > 0.3);
        });
    }

    private static Surface marble() {
        return new Surface(new Sphere(MARBLE, 0.15f), Material.glass(1.5f));
    }

    private static double shareOnSurface(RenderContext context, int surface) {
        PhotonSource source = new PhotonSource(context.world().lights(), new Survey(context).aim());
        Walker walker = new Walker(context.world(), Transport.FLUX);
        LightRay light = new LightRay(context.world().geometry());
        int hits = 0;
        for (int i = 0; i < PHOTONS; i++) {
            walker.sampler.start(0, i);
            boolean lands = source.emit(walker.sampler, light, walker.ray, new Rgb()) && walker.advance();
            hits += lands && walker.point.hit.surface == surface ? 1 : 0;
        }
        return (double) hits / PHOTONS;
    }
}
