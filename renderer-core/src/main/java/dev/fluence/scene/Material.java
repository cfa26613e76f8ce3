package dev.fluence.scene;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a surface scatters light: a weighted sum of {@link Lobe}s, with optional relief and holes. Immutable. */
public final class Material {
    /** The most lobes that one material may have. */
    public static final int MAX_LOBES = 8;

    /** Absorbs all light. */
    public static final Material BLACK = new Material(List.of(), null, null, Texture.ONE, Color.BLACK);

    /** A lobe, and the colour that scales it. */
    public record Term(Texture weight, Lobe lobe) {}

    private final List<Term> terms;
    private final @Nullable Texture bump;
    private final @Nullable Texture normalMap;
    private final Texture opacity;
    private final Color absorption;

    private Material(
            List<Term> terms, @Nullable Texture bump, @Nullable Texture normalMap, Texture opacity, Color absorption) {
        this.terms = terms.stream().filter(t -> !t.weight.equals(Texture.ZERO)).toList();
        Checks.require(this.terms.size() <= MAX_LOBES, "a material may have at most " + MAX_LOBES + " lobes");
        Checks.notNegative(absorption, "absorption");
        this.bump = bump;
        this.normalMap = normalMap;
        this.opacity = opacity;
        this.absorption = absorption;
    }

    /** Returns the material of one lobe. */
    public static Material of(Texture weight, Lobe lobe) {
        return BLACK.plus(weight, lobe);
    }

    /** Returns a matte material. */
    public static Material diffuse(Color reflectance) {
        return of(Texture.of(reflectance), new Lobe.Diffuse());
    }

    /** Returns clear, smooth glass. */
    public static Material glass(float ior) {
        return of(Texture.ONE, new Lobe.Glass(ior, Roughness.SMOOTH, Texture.ONE));
    }

    /** Returns this material with one more lobe. */
    public Material plus(Texture weight, Lobe lobe) {
        return withTerms(Stream.concat(terms.stream(), Stream.of(new Term(weight, lobe))));
    }

    /** Returns a blend that is {@code other} where {@code amount} is 1. Relief and holes stay this material's. */
    public Material mix(Material other, Texture amount) {
        return withTerms(Stream.concat(scaledTerms(amount.complement()), other.scaledTerms(amount)));
    }

    /** Returns this material, shaded as if raised along its normal by {@code height}, in scene units. */
    public Material withBump(Texture height) {
        return new Material(terms, height, null, opacity, absorption);
    }

    /** Returns this material with a normal map: red along u, green along v, blue outward, 0.5 for none. */
    public Material withNormalMap(Texture normals) {
        return new Material(terms, null, normals, opacity, absorption);
    }

    /** Returns this material with holes: it stops the share {@code opacity} of rays, and the rest pass. */
    public Material withOpacity(Texture opacity) {
        return new Material(terms, bump, normalMap, opacity, absorption);
    }

    /** Returns this material filled with a medium that absorbs so much per unit length, by Beer's law. */
    public Material withAbsorption(Color absorption) {
        return new Material(terms, bump, normalMap, opacity, absorption);
    }

    public List<Term> terms() {
        return terms;
    }

    public @Nullable Texture bump() {
        return bump;
    }

    public @Nullable Texture normalMap() {
        return normalMap;
    }

    public Texture opacity() {
        return opacity;
    }

    public Color absorption() {
        return absorption;
    }

    private Stream<Term> scaledTerms(Texture factor) {
        return terms.stream().map(term -> new Term(term.weight.times(factor), term.lobe));
    }

    private Material withTerms(Stream<Term> newTerms) {
        return new Material(newTerms.toList(), bump, normalMap, opacity, absorption);
    }
}
