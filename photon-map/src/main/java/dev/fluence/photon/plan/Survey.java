package dev.fluence.photon.plan;

import dev.fluence.math.Floats;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.AimFitter;
import dev.fluence.photon.aim.Portals;
import dev.fluence.photon.aim.UsefulRay;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a few thousand {@link Scout}s learn about a view. It depends on the seed, and not on the threads. Shares are of
 * the brightness of each part of the picture, so that a dim corner counts as much as a bright wall.
 */
public final class Survey {
    private static final int SCOUTS = 1 << 13;
    private static final int BATCH = 128;
    // A camera path's find is hard if it is this many times its pixel's brightness.
    private static final float SPIKE = 30;
    // What a photon is worth to the aim, against one that brings hard light: a soft one, and an easy sharp one.
    private static final double SOFT_WORTH = 0.3;
    private static final double EASY_WORTH = 0.1;
    // What light that photons serve is worth to the portals.
    private static final float HELPED_WORTH = 0.05f;
    // A smaller share of the light than this does not repay steering.
    private static final double LEAST_STEERED_SHARE = 0.015;
    // The share of sharp light that may be crisper than the penumbra says.
    private static final float CRISPER = 0.1f;

    private final List<Report> reports;
    private final double[] cellBrightness;
    private final int pixels;
    private final long seed;
    private final double totalShare;
    private final Aim aim;

    /** Something about one find. */
    @FunctionalInterface
    private interface Measure {
        double of(Report report, Report.Find find);
    }

    /** Sends the scouts out, and fits an aim to what they find. */
    public Survey(RenderContext context) {
        Aim unaimed = Aim.unaimed(context.world());
        reports = explore(context, unaimed);
        cellBrightness = cellBrightness(reports);
        pixels = context.sensor().width() * context.sensor().height();
        seed = context.settings().seed();
        totalShare = reports.stream()
                .mapToDouble(report -> report.radiance() / brightness(report))
                .sum();
        aim = AimFitter.fit(unaimed, context.world().lights(), usefulRays(), seed);
    }

    public Aim aim() {
        return aim;
    }

    /** Returns the share of the light that sharp photons carry, and that camera paths find only in rare spikes. */
    public double sharpShare() {
        return share((report, find) -> find.soft() ? 0 : hardness(report, find));
    }

    /** Returns the part of {@link #sharpShare} that the camera sees by way of glass, a mirror or a gloss. */
    public double hiddenSharpShare() {
        return share((report, find) -> find.soft() || !report.indirectView() ? 0 : hardness(report, find));
    }

    /** Returns the share of the light that soft photons carry. */
    public double softShare() {
        return share((report, find) -> find.soft() ? 1 : 0);
    }

    /** Returns the part of {@link #softShare} that one photon to a pixel would bring with less noise than one camera path. */
    public double helpedSoftShare() {
        return share((report, find) -> find.soft() && isHelped(report, find) ? 1 : 0);
    }

    /** Fits portals to the light that is left to camera paths. */
    public Portals portals() {
        List<UsefulRay> sights = new ArrayList<>();
        reports.forEach(
                report -> report.skylight().forEach(ray -> sights.add(ray.times((float) (1 / brightness(report))))));
        double skyShare = sights.stream().mapToDouble(UsefulRay::weight).sum() / totalShare;
        if (!(skyShare + share((report, find) -> find.sight() == null || isHelped(report, find) ? 0 : 1)
                > LEAST_STEERED_SHARE)) {
            return Portals.none(aim);
        }
        for (Report report : reports) {
            float scale = (float) (1 / brightness(report));
            for (Report.Find find : report.finds()) {
                if (find.sight() != null) {
                    float worth = isHelped(report, find) ? HELPED_WORTH : 1;
                    sights.add(find.sight().times(find.ray().weight() * scale * worth));
                }
            }
        }
        return AimFitter.fitPortals(aim, sights, seed);
    }

    /** Returns how many pixels wide the blur is that the size of the lights gives to the crisper sharp light. */
    public float penumbra() {
        SortedMap<Float, Double> shares = new TreeMap<>();
        for (Report report : reports) {
            for (Report.Find find : report.finds()) {
                if (!find.soft()) {
                    shares.merge(find.penumbra(), find.ray().weight() / brightness(report), Double::sum);
                }
            }
        }
        Distribution spread = new Distribution(
                shares.values().stream().mapToDouble(share -> share).toArray());
        return shares.isEmpty() ? 0 : List.copyOf(shares.keySet()).get(spread.pick(CRISPER));
    }

    /** Returns whether sharp light fills the picture and has no fine pattern, as when it comes from a lamp in glass. */
    public boolean isSharpLightSmooth() {
        return sharpShare() > 0.1 && Floats.square(penumbra()) > GatherDisc.SHARP_PIXELS;
    }

    /** Returns the area that a pixel covers on the nearer surfaces in view. */
    public float leastPixelArea() {
        double[] areas = reports.stream()
                .mapToDouble(Report::pixelArea)
                .filter(area -> area > 0)
                .sorted()
                .toArray();
        return areas.length == 0 ? 0 : (float) areas[areas.length / 16];
    }

    private static List<Report> explore(RenderContext context, Aim unaimed) {
        List<Scout> scouts = context.workers().eachWith(() -> new Scout(context, unaimed));
        Report[] reports = new Report[SCOUTS];
        context.workers().forEach(SCOUTS / BATCH, (worker, batch) -> {
            for (int i = batch * BATCH; i < (batch + 1) * BATCH; i++) {
                reports[i] = scouts.get(worker).explore(i);
            }
        });
        return Arrays.asList(reports);
    }

    private List<UsefulRay> usefulRays() {
        List<UsefulRay> useful = new ArrayList<>();
        for (Report report : reports) {
            for (Report.Find find : report.finds()) {
                double worth = Math.max(hardness(report, find), find.soft() ? SOFT_WORTH : EASY_WORTH);
                useful.add(find.ray().times((float) (worth / brightness(report))));
            }
        }
        return useful;
    }

    private double share(Measure counts) {
        double sum = 0;
        for (Report report : reports) {
            for (Report.Find find : report.finds()) {
                sum += counts.of(report, find) * find.ray().weight() / brightness(report);
            }
        }
        return sum > 0 ? sum / totalShare : 0;
    }

    private double hardness(Report report, Report.Find find) {
        return Math.min(1, find.spike() / (SPIKE * brightness(report)));
    }

    private boolean isHelped(Report report, Report.Find find) {
        double discs = Math.PI * report.pixelArea() * (find.soft() ? report.softPixels() : 1) * pixels;
        return find.flux() / (aim.pdf(find.ray()) * discs) < find.spike();
    }

    private double brightness(Report report) {
        return cellBrightness[report.cell()];
    }

    // No cell counts as much darker than the typical one, since the eye would see nothing there.
    private static double[] cellBrightness(List<Report> reports) {
        double[] means = new double[Report.GRID * Report.GRID];
        reports.forEach(report -> means[report.cell()] += (double) report.radiance() * means.length / SCOUTS);
        double[] lit = Arrays.stream(means).filter(mean -> mean > 0).sorted().toArray();
        double dim = lit.length == 0 ? 1 : 0.3 * lit[lit.length / 2];
        return Arrays.stream(means).map(mean -> Math.hypot(mean, dim)).toArray();
    }
}
