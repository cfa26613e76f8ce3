package dev.fluence.photon.plan;

import dev.fluence.camera.Sensor;
import dev.fluence.math.Floats;
import dev.fluence.path.SampleCounts;
import dev.fluence.render.RenderContext;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Turns wishes for so many photon paths to each camera path into a plan. Counts are powers of two, as Sobol's sequence
 * likes them, unless the user has asked for another.
 *
 * @param photons the user's count of photon paths in a pass, if any
 * @param neighbours the user's limit on the photons in a gather, if any
 */
public record Budget(OptionalLong photons, OptionalInt neighbours) {
    /** Leaves everything to the pilot. */
    public static final Budget AUTOMATIC = new Budget(OptionalLong.empty(), OptionalInt.empty());
    /** The most photon paths that a pass has unless the user asks for more. */
    public static final long MOST_PHOTONS = 1 << 21;

    private static final long LEAST_PHOTONS = 1 << 9;
    private static final int SHARP_NEIGHBOURS = 24;
    private static final int SOFT_NEIGHBOURS = 64;

    /**
     * Photon paths to each camera path. Error is least if each goes as the root of the share of light that it serves.
     *
     * @param traced all that are wanted for sharp light
     * @param sharp those that leave sharp photons in a map
     * @param soft those that go on after a blunt bounce
     */
    public record Wish(double traced, double sharp, double soft) {
        public static Wish forShares(double traced, double sharp, double soft) {
            return new Wish(8 * Math.sqrt(traced), 8 * Math.sqrt(sharp), 5 * Math.sqrt(soft));
        }
    }

    public Plan plan(RenderContext context, Survey survey, Wish wish) {
        Sensor sensor = context.sensor();
        SampleCounts samples = SampleCounts.of(context);
        double cameraPaths = (double) samples.least() * sensor.width() * sensor.height();
        double most = Math.max(wish.traced, wish.soft);
        boolean useful =
                context.world().lights().count() > 0 && context.settings().maxDepth() > 1;
        long paths = useful ? photons.orElse(Math.min(nearestPowerOfTwo(most * cameraPaths), MOST_PHOTONS)) : 0;
        // A disc no wider than the blur that the light's own size causes adds little to that blur.
        float sharpPixels =
                Floats.clamp(Floats.square(survey.penumbra()), GatherDisc.SHARP_PIXELS, GatherDisc.SOFT_PIXELS);
        return new Plan(
                survey.aim(),
                survey.portals(),
                paths,
                samples,
                !survey.isSharpLightSmooth(),
                new Merging(part(paths, wish.sharp, most), neighbours.orElse(SHARP_NEIGHBOURS), sharpPixels),
                new Merging(part(paths, wish.soft, most), neighbours.orElse(SOFT_NEIGHBOURS), GatherDisc.SOFT_PIXELS),
                survey.leastPixelArea());
    }

    private static long part(long paths, double wanted, double most) {
        return wanted * Math.sqrt(2) >= most ? paths : Math.min(nearestPowerOfTwo(paths * wanted / most), paths);
    }

    // Never none, for the pilot may have missed something that only photons can find.
    private static long nearestPowerOfTwo(double photons) {
        return Long.highestOneBit(Math.max((long) (photons * Math.sqrt(2)), LEAST_PHOTONS));
    }
}
