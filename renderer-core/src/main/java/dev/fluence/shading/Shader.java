package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** Turns a material at a point into a {@link Bsdf}, whose lobes it keeps and reuses. Each thread has its own. */
public final class Shader {
    private final Textures textures = new Textures();
    private final Relief relief = new Relief(textures);
    private final MatteBxdf[] matte = pool(MatteBxdf::new).toArray(MatteBxdf[]::new);
    private final ReflectionBxdf[] reflection = pool(ReflectionBxdf::new).toArray(ReflectionBxdf[]::new);
    private final GlassBxdf[] glass = pool(GlassBxdf::new).toArray(GlassBxdf[]::new);
    private final ThinGlassBxdf[] thinGlass = pool(ThinGlassBxdf::new).toArray(ThinGlassBxdf[]::new);
    private final CustomBxdf[] custom = pool(CustomBxdf::new).toArray(CustomBxdf[]::new);

    /** Fills {@code dest}, which holds until the next call. {@code back} points to the path's previous vertex. */
    public void shade(Finish finish, SurfacePoint point, Vector3f back, Bsdf dest) {
        if (finish.parameterized()) {
            point.findTextureCoordinates();
            dest.basis.around(relief.normal(finish.material(), point), point.alongU);
        } else {
            dest.basis.around(point.shadingNormal);
        }
        dest.clear();
        Material.Term[] terms = finish.terms();
        for (int i = 0; i < terms.length; i++) {
            dest.add(lobe(i, terms[i], point));
        }
        dest.finish(point.normal, back);
    }

    private Bxdf lobe(int slot, Material.Term term, SurfacePoint point) {
        Lobe lobe = term.lobe();
        if (lobe instanceof Lobe.Diffuse || lobe instanceof Lobe.Undercoat || lobe instanceof Lobe.Translucent) {
            return weigh(matte[slot], term, point).set(lobe);
        }
        if (lobe instanceof Lobe.Glass solid) {
            return weigh(glass[slot], term, point).set(solid, point, textures);
        }
        if (lobe instanceof Lobe.ThinGlass pane) {
            return weigh(thinGlass[slot], term, point).set(pane, point, textures);
        }
        if (lobe instanceof Lobe.Custom hosts) {
            return weigh(custom[slot], term, point).set(hosts);
        }
        return weigh(reflection[slot], term, point).set(lobe, point, textures);
    }

    private <T extends Bxdf> T weigh(T bxdf, Material.Term term, SurfacePoint point) {
        textures.color(term.weight(), point, bxdf.weight).clampNegative();
        return bxdf;
    }

    private static Stream<Bxdf> pool(Supplier<Bxdf> lobe) {
        return Stream.generate(lobe).limit(Material.MAX_LOBES);
    }
}
