package dev.fluence.shading;

import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Material;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The sum of a material's lobes at one point of one path. {@link Shader} fills it. Directions are in the world. */
public final class Bsdf {
    // The cosine above which a shading normal is the true one, but for rounding.
    private static final float UNBENT = 0.9999995f;

    final Basis basis = new Basis();

    private final Transport transport;
    private final Bxdf[] lobes = new Bxdf[Material.MAX_LOBES];
    private final float[] chances = new float[Material.MAX_LOBES];
    private final float[] reverseChances = new float[Material.MAX_LOBES];
    private final Vector3f normal = new Vector3f();
    private final Vector3f from = new Vector3f();
    private final Vector3f to = new Vector3f();
    private final Rgb term = new Rgb();
    private int count;
    private float fromCosine;
    private boolean rough;
    private boolean matte;
    private boolean glass;
    private boolean lambertian;
    private boolean favoursFaintBranch;

    public Bsdf(Transport transport) {
        this.transport = transport;
    }

    void clear() {
        count = 0;
        rough = false;
        matte = false;
        glass = false;
    }

    void add(Bxdf lobe) {
        if (!lobe.weight.isBlack()) {
            lobes[count++] = lobe;
            rough |= !lobe.isSpecular();
            matte |= lobe.isMatte();
            glass |= lobe instanceof GlassBxdf || lobe instanceof ThinGlassBxdf;
        }
    }

    /** Ends the set-up. {@code back} points to the path's previous vertex. */
    void finish(Vector3f trueNormal, Vector3f back) {
        normal.set(trueNormal);
        fromCosine = back.dot(normal);
        basis.toLocal(back, from);
        if (!sidesAgree(from.z, fromCosine)) {
            clear();
        }
        findChances(from, chances);
        lambertian = count == 1 && lobes[0].isLambertian() && basis.normal.dot(normal) > UNBENT;
    }

    /** Returns whether some lobe is not specular, so that {@link #evaluate} can give light. */
    public boolean isRough() {
        return rough;
    }

    public boolean isMatte() {
        return matte;
    }

    /** Returns whether it reflects alike in all directions. This commonest of cases has short cuts. */
    public boolean isLambertian() {
        return lambertian;
    }

    /** Returns the absolute cosine of the way back with the true normal. */
    public float backCosine() {
        return Math.abs(fromCosine);
    }

    /** Returns the normal after bump and normal mapping. */
    public Vector3fc shadingNormal() {
        return basis.normal;
    }

    /** Evaluates the rough lobes for a way onward, and returns whether they give any light. */
    public boolean evaluate(Vector3f direction, Scatter dest) {
        if (lambertian) {
            return reflectEvenly(dest.direction.set(direction).dot(normal), dest);
        }
        basis.toLocal(dest.direction.set(direction), to);
        return evaluate(dest);
    }

    /**
     * Makes smooth glass take its fainter branch, mostly the reflection, more often. Where the camera sees it, that is
     * often the branch that shows a lamp.
     */
    public void favourFaintBranch(boolean favour) {
        favoursFaintBranch = favour;
    }

    /** Picks a way onward, or returns false if the path ends here. */
    public boolean sample(Sampler sampler, Scatter dest) {
        if (lambertian) {
            lobes[0].sample(from, sampler, to);
            dest.iorRatio = 1;
            return reflectEvenly(basis.toWorld(to, dest.direction).dot(normal), dest);
        }
        if (count == 0) {
            return false;
        }
        int pick = 0;
        if (count > 1) {
            for (float u = sampler.next(); pick < count - 1 && u >= chances[pick]; pick++) {
                u -= chances[pick];
            }
        }
        Bxdf lobe = lobes[pick];
        lobe.favoursFaintBranch = favoursFaintBranch && lobe.isSpecular();
        lobe.luck = 1;
        if (!(chances[pick] > 0) || !lobe.sample(from, sampler, to)) {
            return false;
        }
        basis.toWorld(to, dest.direction);
        dest.iorRatio = lobe.iorRatio(from, to);
        if (!lobe.isSpecular()) {
            return evaluate(dest) && dest.pdf > 0;
        }
        dest.specular = true;
        dest.pdf = 1;
        dest.matteValue.set(0);
        float scale = lobe.luck * cosineFactor(dest) / (Math.abs(to.z) * chances[pick]);
        if (transport == Transport.RADIANCE) {
            scale /= Floats.square(dest.iorRatio);
        }
        return !lobe.specularWeight(from, to, dest.value)
                .mul(lobe.weight)
                .mul(scale)
                .isBlack();
    }

    /** Returns the density per projected solid angle with which a path going the other way would take this bounce. */
    public float reverseProjectedPdf(Scatter scatter) {
        if (scatter.specular || lambertian) {
            return lambertian ? 1 / Floats.PI : 1;
        }
        findChances(basis.toLocal(scatter.direction, to), reverseChances);
        float pdf = 0;
        for (int i = 0; i < count; i++) {
            pdf += lobes[i].isSpecular() ? 0 : reverseChances[i] * lobes[i].pdf(to, from);
        }
        return pdf / backCosine();
    }

    private boolean reflectEvenly(float toCosine, Scatter dest) {
        dest.specular = false;
        dest.cosine = Math.abs(toCosine);
        dest.pdf = sidesAgree(fromCosine, toCosine) ? dest.cosine * (1 / Floats.PI) : 0;
        dest.matteValue.set(dest.value.set(lobes[0].weight).mul(dest.pdf));
        return dest.pdf > 0;
    }

    private boolean evaluate(Scatter dest) {
        dest.specular = false;
        dest.pdf = 0;
        dest.value.set(0);
        dest.matteValue.set(0);
        float cosine = cosineFactor(dest);
        if (cosine == 0) {
            return false;
        }
        // The adjoint of a BSDF is the same function with its directions exchanged.
        Vector3f toEye = transport == Transport.RADIANCE ? from : to;
        Vector3f toLight = transport == Transport.RADIANCE ? to : from;
        for (int i = 0; i < count; i++) {
            Bxdf lobe = lobes[i];
            if (!lobe.isSpecular()) {
                dest.value.add(
                        lobe.evaluate(toEye, toLight, term).mul(lobe.weight).mul(cosine));
                dest.matteValue.addScaled(term, lobe.isMatte() ? 1 : 0);
                dest.pdf += chances[i] * lobe.pdf(from, to);
            }
        }
        return !dest.value.isBlack();
    }

    // The shading normal's cosine always belongs to the light's direction, whichever end the path started from.
    private float cosineFactor(Scatter dest) {
        float toCosine = dest.direction.dot(normal);
        dest.cosine = Math.abs(toCosine);
        if (!sidesAgree(to.z, toCosine)) {
            return 0;
        }
        return transport == Transport.RADIANCE ? Math.abs(to.z) : Math.abs(from.z * toCosine / fromCosine);
    }

    // Where the shading normal and the true one disagree on a direction's side, light would leak through the surface.
    // That does no harm in glass, where to drop it would leave black rims.
    private boolean sidesAgree(float shadingCosine, float trueCosine) {
        float product = shadingCosine * trueCosine;
        return (glass ? Math.abs(product) : product) > 1e-12f;
    }

    private void findChances(Vector3f direction, float[] dest) {
        if (count == 1) {
            dest[0] = 1;
            return;
        }
        float total = 0;
        for (int i = 0; i < count; i++) {
            // The root favours a faint coat, whose few samples would otherwise carry its bright highlights.
            dest[i] = Floats.sqrt(lobes[i].weight.mean() * lobes[i].albedo(Math.abs(direction.z)));
            total += dest[i];
        }
        for (int i = 0; i < count; i++) {
            dest[i] = total > 0 ? dest[i] / total : 0;
        }
    }

    /** Gives the surface's overall colour, as a guide for denoisers. */
    public Rgb albedo(Rgb dest) {
        dest.set(0);
        for (int i = 0; i < count; i++) {
            Bxdf lobe = lobes[i];
            lobe.specularWeight(from, from, term).mul(lobe.weight);
            dest.addScaled(term, lobe.isMatte() ? lobe.albedo(Math.abs(from.z)) : 1);
        }
        return dest.set(Floats.min(dest.r, 1), Floats.min(dest.g, 1), Floats.min(dest.b, 1));
    }
}
