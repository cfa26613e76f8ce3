package dev.fluence.gi;

import dev.fluence.gi.store.Parts;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.math.Rgb;
import java.util.function.Supplier;
import org.joml.Vector3f;

/** The photons of one of a {@link Solution}'s maps, numbered from zero. Any thread may read them. */
public final class Photons {
    private final Supplier<StoredPhotons> map;

    Photons(Supplier<StoredPhotons> map) {
        this.map = map;
    }

    /** Returns how many are stored. */
    public int size() {
        return map.get().table().size();
    }

    /** Returns how many paths were traced from the lights to store them. */
    public long paths() {
        return map.get().paths();
    }

    /** Gives where a photon landed. */
    public Vector3f position(int photon, Vector3f dest) {
        return holding(photon).position(photon, dest);
    }

    /** Gives the power that a photon brings to its surface. */
    public Vector3f flux(int photon, Vector3f dest) {
        Rgb flux = holding(photon).flux(photon, new Rgb());
        return dest.set(flux.r, flux.g, flux.b);
    }

    /** Gives the way that a photon was travelling, to within 0.1 degrees. */
    public Vector3f direction(int photon, Vector3f dest) {
        return holding(photon).back(photon, dest).negate();
    }

    /** Gives the true normal of a photon's surface, on the side that it landed on, to within 0.4 degrees. */
    public Vector3f normal(int photon, Vector3f dest) {
        return holding(photon).normal(photon, dest);
    }

    /** Returns how often a photon had scattered before it landed. The count stops at 254. */
    public int bounces(int photon) {
        return holding(photon).depth(photon) - 1;
    }

    /** Returns the kind of light that a photon is. */
    public Part part(int photon) {
        int bit = holding(photon).part(photon);
        return bit == Parts.DIRECT ? Part.DIRECT : bit == Parts.CAUSTIC ? Part.CAUSTIC : Part.INDIRECT;
    }

    private StoredPhotons holding(int photon) {
        StoredPhotons photons = map.get();
        if (photon < 0 || photon >= photons.table().size()) {
            throw new IndexOutOfBoundsException("photon is " + photon + ", but the map has "
                    + photons.table().size());
        }
        return photons;
    }
}
