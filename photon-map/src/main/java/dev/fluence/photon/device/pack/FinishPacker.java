package dev.fluence.photon.device.pack;

import dev.fluence.kernels.DeviceException;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import dev.fluence.shading.Finish;

/** Writes the records of {@code finish.h}. */
record FinishPacker(Arena arena, TexturePacker textures) {
    private enum LobeKind {
        DIFFUSE,
        TRANSLUCENT,
        UNDERCOAT,
        COAT,
        GLOSSY,
        METAL,
        GLASS,
        THIN_GLASS
    }

    private enum ReliefKind {
        NO_RELIEF,
        BUMP_MAP,
        NORMAL_MAP
    }

    /** Any lobe, in the one form that kernels know. */
    private record Uniform(LobeKind kind, float ior, Roughness roughness, Texture first, Texture second) {
        Uniform(LobeKind kind, float ior, Roughness roughness, Texture first) {
            this(kind, ior, roughness, first, Texture.ZERO);
        }

        Uniform(LobeKind kind, float ior) {
            this(kind, ior, Roughness.SMOOTH, Texture.ZERO);
        }
    }

    /** Returns the offset of a {@code Finish}. */
    int finish(Finish finish) {
        return arena.once(finish, () -> arena.add(fields(finish)));
    }

    private Fields fields(Finish finish) {
        Material material = finish.material();
        Fields terms = new Fields();
        material.terms().forEach(term -> terms.put(term(term)));
        return new Fields()
                .put(arena.add(terms))
                .put(material.terms().size())
                .put(finish.parameterized())
                .put(finish.perforated())
                .put(relief(material))
                .put(textures.texture(material.opacity()))
                .put(material.absorption());
    }

    private Fields relief(Material material) {
        Texture normalMap = material.normalMap();
        Texture bump = material.bump();
        ReliefKind kind =
                normalMap != null ? ReliefKind.NORMAL_MAP : bump != null ? ReliefKind.BUMP_MAP : ReliefKind.NO_RELIEF;
        return new Fields()
                .put(kind)
                .put(textures.texture(normalMap != null ? normalMap : bump != null ? bump : Texture.ZERO));
    }

    private Fields term(Material.Term term) {
        Uniform lobe = uniform(term.lobe());
        return new Fields()
                .put(lobe.kind)
                .put(lobe.ior)
                .put(term.lobe() instanceof Lobe.Undercoat undercoat && undercoat.deepens())
                .put(textures.texture(term.weight()))
                .put(textures.texture(lobe.roughness.alongU()))
                .put(textures.texture(lobe.roughness.alongV()))
                .put(textures.texture(lobe.first))
                .put(textures.texture(lobe.second));
    }

    private static Uniform uniform(Lobe lobe) {
        if (lobe instanceof Lobe.Diffuse) {
            return new Uniform(LobeKind.DIFFUSE, 1);
        }
        if (lobe instanceof Lobe.Translucent) {
            return new Uniform(LobeKind.TRANSLUCENT, 1);
        }
        if (lobe instanceof Lobe.Undercoat undercoat) {
            return new Uniform(LobeKind.UNDERCOAT, undercoat.ior());
        }
        if (lobe instanceof Lobe.Coat coat) {
            return new Uniform(LobeKind.COAT, coat.ior(), coat.roughness(), Texture.ZERO);
        }
        if (lobe instanceof Lobe.Glossy glossy) {
            return new Uniform(LobeKind.GLOSSY, 1, glossy.roughness(), glossy.facing());
        }
        if (lobe instanceof Lobe.Metal metal) {
            return new Uniform(LobeKind.METAL, 1, metal.roughness(), metal.ior(), metal.extinction());
        }
        if (lobe instanceof Lobe.Glass glass) {
            return new Uniform(LobeKind.GLASS, glass.ior(), glass.roughness(), glass.tint());
        }
        if (lobe instanceof Lobe.ThinGlass pane) {
            return new Uniform(LobeKind.THIN_GLASS, pane.ior(), Roughness.SMOOTH, pane.tint());
        }
        throw new DeviceException("a device cannot shade a " + lobe.getClass().getSimpleName() + "; use the CPU");
    }
}
