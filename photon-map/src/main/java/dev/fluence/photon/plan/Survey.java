package dev.fluence.photon.plan;

import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.AimFitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import dev.fluence.render.RenderContext;
import dev.fluence.photon.aim.UsefulRay;
/**
 * What a few thousand {@link Scout}s learn about a view. It depends on the seed, and not on the threads.
 *
 * @param hardShare the share of the picture's light that camera paths find only in rare, bright spikes
 * @param indirectShare the share of the picture's light that photons could carry
 * @param indirectViewShare the share of the picture that shows a rough surface in glass, a mirror or a gloss
 * @param leastPixelArea the area that a pixel covers on the nearer surfaces in view
 */
public record Survey(Aim aim, double hardShare, double indirectShare, double indirectViewShare, float leastPixelArea) {
    private static final int SCOUTS = 1 << 13;
    private static final int BATCH = 128;
    // A camera path's find is hard if it is this many times the picture's mean brightness.
    private static final float SPIKE = Tune.f("spike", 30);

    /**
     * Sends the scouts out, and fits an aim to what they find.
     *
     * @param easyWeight how much photons matter where camera paths do well without them, from 0 to 1
     */
    public static Survey of(RenderContext context, float easyWeight) {
        Aim unaimed = Aim.unaimed(context.world());
        List<Scout> scouts = context.workers().eachWith(() -> new Scout(context, unaimed));
        Scout.Report[] reports = new Scout.Report[SCOUTS];
        context.workers().forEach(SCOUTS / BATCH, (worker, batch) -> {
            for (int i = batch * BATCH; i < (batch + 1) * BATCH; i++) {
                reports[i] = scouts.get(worker).explore(i);
            }
        });
        List<Scout.Find> finds = Arrays.stream(reports).flatMap(report -> report.finds().stream()).toList();
        double total = Math.max(finds.stream().mapToDouble(Scout.Find::radiance).sum(), Double.MIN_NORMAL);
        double hard = 0;
        double indirect = 0;
        List<UsefulRay> useful = new ArrayList<>();
        for (Scout.Find find : finds) {
            UsefulRay ray = find.ray();
            if (ray != null) {
                double hardness = Math.min(1, find.spike() / (SPIKE * total / SCOUTS));
                hard += find.radiance() * hardness / total;
                indirect += find.radiance() / total;
                useful.add(ray.times((float) Math.max(hardness, easyWeight)));
            }
        }
        Aim aim = AimFitter.fit(unaimed, context.world().lights(), useful, context.settings().seed());
        double indirectViews = Arrays.stream(reports).filter(Scout.Report::indirectView).count();
        return new Survey(aim, hard, indirect, indirectViews / SCOUTS, nearPixelArea(reports));
    }

    private static float nearPixelArea(Scout.Report[] reports) {
        double[] areas = Arrays.stream(reports).mapToDouble(Scout.Report::pixelArea).filter(area -> area > 0).sorted().toArray();
        return areas.length == 0 ? 0 : (float) areas[areas.length / 16];
    }
}
