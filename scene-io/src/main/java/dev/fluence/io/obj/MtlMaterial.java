package dev.fluence.io.obj;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.material.Paints;
import dev.fluence.io.material.Principled;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.Optional;

/**
 * Finds the physical material that an MTL definition means. The format was made for Phong shading, where colours need
 * not conserve energy, and each exporter has its habits; docs/formats.md lists the rules.
 */
final class MtlMaterial {
    private static final float GLASS_IOR = 1.5f;
    private static final float DEFAULT_EXPONENT = 10;
    private static final float BLENDER_MAX_EXPONENT = 1000;

    // What paint and plastic reflect at normal incidence.
    private static final float PLASTIC_SHINE = 0.04f;

    private final Definition mtl;
    private final Mesh mesh;
    private final Maps maps;
    private final Diagnostics diagnostics;
    private final int illum;

    MtlMaterial(Definition mtl, Mesh mesh, LoadContext context) {
        this.mtl = mtl;
        this.mesh = mesh;
        this.maps = new Maps(mtl, context.images());
        this.diagnostics = context.diagnostics();
        this.illum = (int) mtl.number("illum", 2);
    }

    Surface surface() {
        if (mtl.has("map_ns") && !mtl.fromBlender) {
            diagnostics.warn(mtl.place, "map_Ns is skipped: Ns holds for the whole surface");
        }
        Material material;
        if (isBlenders() || mtl.has("pr") || mtl.has("pm") || mtl.has("map_pr") || mtl.has("map_pm")) {
            material = principled();
        } else if (isGlass()) {
            Lobe glass = new Lobe.Glass(ior(), Roughness.SMOOTH, Paints.power(Texture.of(filter()), 0.5f));
            material = Material.of(Texture.ONE, glass).withOpacity(maps.holes());
        } else {
            material = (illum == 3 || illum == 5 || illum == 8 ? mirror() : phong()).withOpacity(opacity());
        }
        Emission emission = new Emission(radiance(), false);
        return new Surface(mesh, maps.withRelief(material, mesh), emission);
    }

    /** The oldest Cornell boxes have no Ke, and mark their lamp by an ambient colour that no surface could have. */
    private Texture radiance() {
        Color ambient = mtl.color("ka", Color.BLACK);
        if (!mtl.has("ke") && Paints.peak(ambient) > 1) {
            diagnostics.note("a Ka above 1 with no Ke is read as a lamp");
            return Texture.of(ambient);
        }
        return tinted("ke", Color.BLACK);
    }

    /** People edit Blender's files to get glass and mirrors, in ways that Blender itself never writes. */
    private boolean isBlenders() {
        boolean metal = illum == 3 && !mtl.color("kd", Color.WHITE).isBlack();
        return mtl.fromBlender && (illum <= 2 || illum == 9 || metal || (illum == 6 && dissolve() < 1));
    }

    /** Models 6 and 7 refract. Maya gives every material model 4, and an index of 1 if it is opaque. */
    private boolean isGlass() {
        boolean refracts = mtl.has("ni") ? mtl.number("ni", 1) > 1 : !mtl.has("kd") || dissolve() < 1;
        return illum == 6 || illum == 7 || ((illum == 4 || illum == 9) && refracts && !mtl.has("map_kd"));
    }

    private Material phong() {
        Texture diffuse = diffuse();
        float asked = illum < 2 ? 0 : Paints.peak(mtl.color("ks", mtl.has("map_ks") ? Color.WHITE : Color.BLACK));
        if (asked == 0) {
            return Material.of(diffuse, new Lobe.Diffuse());
        }
        // The GGX width whose peak is as sharp as Phong's (Walter et al. 2007).
        float alpha = (float) Math.sqrt(2 / (Math.max(0, mtl.number("ns", DEFAULT_EXPONENT)) + 2));
        float room = diffuse instanceof Texture.Constant constant ? 1 - Paints.peak(constant.color()) : 0;
        Texture specular = tinted("ks", Color.BLACK);
        if (asked <= room || room > PLASTIC_SHINE) {
            Texture shine = specular.times(Texture.of(Math.min(1, room / asked)));
            return Material.of(diffuse, new Lobe.Diffuse())
                    .plus(shine, new Lobe.Glossy(Texture.ONE, Roughness.of(alpha)));
        }
        Principled plastic = new Principled();
        plastic.baseColor = diffuse;
        plastic.roughness = Texture.of((float) Math.sqrt(alpha));
        plastic.specular = specular.times(Texture.of(Math.min(2, 1 / asked)));
        return plastic.build();
    }

    private Material mirror() {
        Texture specular = tinted("ks", Color.WHITE);
        Material mirror = illum == 5
                ? Material.of(Texture.ONE, new Lobe.Glossy(specular, Roughness.SMOOTH))
                : Material.of(specular, new Lobe.Glossy(Texture.ONE, Roughness.SMOOTH));
        Texture diffuse = mtl.has("kd") || mtl.has("map_kd") ? diffuse() : Texture.ZERO;
        boolean fits = diffuse instanceof Texture.Constant constant
                && Paints.peak(constant.color()) + Paints.peak(mtl.color("ks", Color.WHITE)) <= 1;
        return mirror.plus(fits ? diffuse : diffuse.times(specular.complement()), new Lobe.Diffuse());
    }

    /** Blender writes roughness as Ns, metalness as Ka, half its shine as Ks, and transmission as Tf. */
    private Material principled() {
        Principled model = new Principled();
        model.baseColor = diffuse();
        float exponent = Paints.clamp(mtl.number("ns", BLENDER_MAX_EXPONENT / 4) / BLENDER_MAX_EXPONENT, 1);
        model.roughness = maps.number("map_pr")
                .or(() -> mtl.fromBlender ? maps.number("map_ns") : Optional.empty())
                .orElse(share("pr", 1 - (float) Math.sqrt(exponent)));
        boolean metal = mtl.fromBlender && (illum == 3 || illum == 6);
        model.metallic = maps.number("map_pm")
                .orElse(share("pm", metal ? mtl.color("ka", Color.WHITE).r() : 0));
        model.ior = ior();
        model.clearcoat = share("pc", 0);
        model.clearcoatRoughness = share("pcr", 0);
        model.solid = true;
        if (mtl.fromBlender) {
            model.specularColor = mtl.color("ks", Color.gray(0.5f)).times(2);
            model.specular = maps.number("map_ks").orElse(Texture.ONE);
            model.transmission = Texture.of(mtl.color("tf", Color.BLACK).r());
        }
        if (!isBlenders() && isGlass()) {
            model.transmission = Texture.ONE;
            model.baseColor = Texture.of(filter());
            model.roughness = share("pr", 0);
            return model.build();
        }
        return model.build().withOpacity(opacity());
    }

    private Texture diffuse() {
        boolean painted = mesh.colors().length > 0 && !mtl.has("map_kd");
        return painted ? new Texture.VertexColor() : tinted("kd", Color.gray(0.5f));
    }

    /** Returns a colour times its map. Exporters leave the colour black, or in Blender's case stale, under a map. */
    private Texture tinted(String keyword, Color otherwise) {
        Color given = mtl.color(keyword, Color.BLACK);
        Color factor = given.isBlack() || (mtl.fromBlender && keyword.equals("kd")) ? Color.WHITE : given;
        return maps.color("map_" + keyword)
                .map(map -> Texture.of(factor).times(map))
                .orElse(Texture.of(mtl.color(keyword, otherwise)));
    }

    /** Returns what glass lets through. A dark grey Tf is how some files, such as McGuire's, say what it stops. */
    private Color filter() {
        Color given = mtl.color("tf", Color.WHITE);
        if (given.equals(Color.gray(given.r())) && given.r() < 0.5f) {
            diagnostics.note("a dark grey Tf is read as the share of light that glass stops, not that it passes");
            return Color.gray(1 - given.r());
        }
        return given;
    }

    private Texture opacity() {
        Texture holes = maps.holes();
        return dissolve() == 0 && mtl.has("map_d") ? holes : holes.times(Texture.of(dissolve()));
    }

    /** Tr is 1 - d, but some exporters write it for d itself, and nobody means a material that cannot be seen. */
    private float dissolve() {
        float transparency = mtl.number("tr", 0);
        return Paints.clamp(mtl.number("d", transparency == 1 ? 1 : 1 - transparency), 1);
    }

    private float ior() {
        float given = mtl.number("ni", GLASS_IOR);
        return given > 0 ? given : GLASS_IOR;
    }

    private Texture share(String keyword, float otherwise) {
        return Texture.of(Paints.clamp(mtl.number(keyword, otherwise), 1));
    }
}
