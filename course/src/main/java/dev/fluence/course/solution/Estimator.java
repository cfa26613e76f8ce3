package dev.fluence.course.solution;

import dev.fluence.course.api.Estimating;
import dev.fluence.course.api.Photon;
import dev.fluence.course.api.PhotonMap;
import dev.fluence.course.api.Rgb;
import java.util.List;

/** Turns photons into radiance. */
public final class Estimator implements Estimating {
    @Override
    public Rgb reflected(Patch patch, List<Photon> photons) {
        // BEGIN reflected: flux times BRDF, over the photons that arrive in front
        Rgb sum = Rgb.BLACK;
        for (Photon photon : photons) {
            if (photon.direction().dot(patch.normal()) < 0) {
                sum = sum.plus(photon.flux());
            }
        }
        return sum.times(patch.albedo()).times(1 / Math.PI);
        // END
    }

    @Override
    public Rgb fixedRadius(PhotonMap map, Patch patch, double radius) {
        // BEGIN fixed: radiance from a disc of a given radius
        double area = Math.PI * radius * radius;
        return reflected(patch, map.within(patch.position(), radius)).times(1 / (area * map.emitted()));
        // END
    }

    @Override
    public Rgb nearest(PhotonMap map, Patch patch, int k) {
        // BEGIN nearest: radiance from the disc that reaches the kth photon
        List<Photon> photons = map.nearest(patch.position(), k);
        if (photons.size() < k) {
            return Rgb.BLACK;
        }
        double disc = Math.PI * photons.get(k - 1).position().distanceSquared(patch.position());
        return reflected(patch, photons.subList(0, k - 1)).times(1 / (disc * map.emitted()));
        // END
    }

    @Override
    public Disc shrink(Disc disc, int found, Rgb flux, double alpha) {
        // BEGIN shrink: keep the share alpha of the new photons
        if (found == 0) {
            return disc;
        }
        double count = disc.count() + alpha * found;
        double kept = count / (disc.count() + found);
        return new Disc(
                disc.radius() * Math.sqrt(kept), count, disc.flux().plus(flux).times(kept));
        // END
    }

    @Override
    public Rgb progressive(List<PhotonMap> passes, Patch patch, double radius, double alpha) {
        // BEGIN progressive: gather and shrink in each pass, then divide
        Disc disc = new Disc(radius, 0, Rgb.BLACK);
        long emitted = 0;
        for (PhotonMap pass : passes) {
            List<Photon> photons = pass.within(patch.position(), disc.radius());
            disc = shrink(disc, photons.size(), reflected(patch, photons), alpha);
            emitted += pass.emitted();
        }
        return disc.flux().times(1 / (Math.PI * disc.radius() * disc.radius() * emitted));
        // END
    }
}
