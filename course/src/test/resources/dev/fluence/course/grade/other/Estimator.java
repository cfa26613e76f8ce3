package student;

import dev.fluence.course.api.*;
import java.util.List;

/** Uses streams and floats, and takes the rim photon's share off afterwards. */
public class Estimator implements Estimating {
    private static final float PI = 3.141593f;

    public Rgb reflected(Patch patch, List<Photon> photons) {
        return photons.stream()
                .filter(p -> patch.normal().dot(p.direction().times(-1)) > 0)
                .map(p -> patch.albedo().times(1 / PI).times(p.flux()))
                .reduce(Rgb.BLACK, Rgb::plus);
    }

    public Rgb fixedRadius(PhotonMap map, Patch patch, double radius) {
        return spread(reflected(patch, map.within(patch.position(), radius)), radius, map.emitted());
    }

    public Rgb nearest(PhotonMap map, Patch patch, int k) {
        List<Photon> found = map.nearest(patch.position(), k);
        if (found.size() != k) return new Rgb(0, 0, 0);
        double radius = found.get(k - 1).position().minus(patch.position()).length();
        return spread(reflected(patch, found).times((k - 1f) / k), radius, map.emitted());
    }

    public Disc shrink(Disc disc, int found, Rgb flux, double alpha) {
        double lost = found > 0 ? (1 - alpha) * found / (disc.count() + found) : 0;
        float radius = (float) Math.sqrt(Math.pow(disc.radius(), 2) * (1 - lost));
        return new Disc(radius, disc.count() + found * alpha, flux.plus(disc.flux()).times(1 - lost));
    }

    public Rgb progressive(List<PhotonMap> passes, Patch patch, double radius, double alpha) {
        Disc disc = new Disc(radius, 0, Rgb.BLACK);
        for (PhotonMap pass : passes) {
            int found = pass.within(patch.position(), disc.radius()).size();
            disc = shrink(disc, found, reflected(patch, pass.nearest(patch.position(), Math.max(1, found)).subList(0, found)), alpha);
        }
        return spread(disc.flux(), disc.radius(), passes.stream().mapToLong(PhotonMap::emitted).sum());
    }

    private static Rgb spread(Rgb flux, double radius, long emitted) {
        return flux.times(1 / PI / radius / radius / emitted);
    }
}
