package dev.fluence.io.pbrt;

import static java.util.Objects.requireNonNullElse;

import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Texture;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Mixes two materials within the renderer's limits: so many lobes, and one relief. */
final class Blend {
    private Blend() {}

    /** Returns the material that is {@code second} where {@code amount} is 1. */
    static Material of(Material first, Material second, Texture amount, Arguments arguments) {
        Map<Lobe, Texture> firstWeights = weights(first);
        Map<Lobe, Texture> secondWeights = weights(second);
        List<Material.Term> terms = Stream.concat(firstWeights.keySet().stream(), secondWeights.keySet().stream())
                .distinct()
                .map(lobe -> new Material.Term(
                        TextureMath.mix(
                                firstWeights.getOrDefault(lobe, Texture.ZERO),
                                secondWeights.getOrDefault(lobe, Texture.ZERO),
                                amount),
                        lobe))
                .toList();
        if (terms.size() > Material.MAX_LOBES) {
            arguments.warn("a mix of more than " + Material.MAX_LOBES + " lobes keeps only the strongest");
            terms = terms.stream()
                    .sorted(Comparator.comparingDouble(
                            term -> -TextureMath.typical(term.weight()).luminance()))
                    .limit(Material.MAX_LOBES)
                    .toList();
        }
        Material mix = Material.BLACK.withOpacity(TextureMath.mix(first.opacity(), second.opacity(), amount));
        for (Material.Term term : terms) {
            mix = mix.plus(term.weight(), term.lobe());
        }
        return withRelief(mix, first, second, amount, arguments);
    }

    private static Material withRelief(
            Material mix, Material first, Material second, Texture amount, Arguments arguments) {
        Texture firstNormals = first.normalMap();
        Texture secondNormals = second.normalMap();
        Texture firstBump = first.bump();
        Texture secondBump = second.bump();
        if (firstNormals != null || secondNormals != null) {
            if (firstBump != null || secondBump != null) {
                arguments.warn("a mix of a normal map and a bump map keeps only the normal map");
            }
            Texture flat = Texture.of(new Color(0.5f, 0.5f, 1));
            return mix.withNormalMap(TextureMath.mix(
                    requireNonNullElse(firstNormals, flat), requireNonNullElse(secondNormals, flat), amount));
        }
        if (firstBump == null && secondBump == null) {
            return mix;
        }
        // Heights that were blended by a varying amount would gain slopes that neither has.
        return mix.withBump(TextureMath.mix(
                requireNonNullElse(firstBump, Texture.ZERO),
                requireNonNullElse(secondBump, Texture.ZERO),
                Texture.of(TextureMath.typical(amount))));
    }

    private static Map<Lobe, Texture> weights(Material material) {
        Map<Lobe, Texture> weights = new LinkedHashMap<>();
        for (Material.Term term : material.terms()) {
            weights.merge(term.lobe(), term.weight(), TextureMath::sum);
        }
        return weights;
    }
}
