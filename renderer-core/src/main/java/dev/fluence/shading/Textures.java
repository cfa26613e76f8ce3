package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Panoramas;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Texture;
import org.joml.Vector3f;

/** Evaluates textures at surface points whose texture coordinates are known. Each thread has its own. */
public final class Textures {
    private final Vector3f place = new Vector3f();
    private final Rgb scalar = new Rgb();

    /** Returns a texture's one number. */
    public float scalar(Texture texture, SurfacePoint point) {
        return color(texture, point, scalar).r;
    }

    /** Gives a texture's colour. */
    public Rgb color(Texture texture, SurfacePoint point, Rgb dest) {
        return texture instanceof Texture.Constant constant
                ? dest.set(constant.color())
                : varying(texture, point, dest);
    }

    private Rgb varying(Texture texture, SurfacePoint point, Rgb dest) {
        if (texture instanceof Texture.Bitmap bitmap) {
            map(bitmap.mapping(), point);
            return Texels.lookUp(
                    bitmap.image(), place.x, 1 - place.y, bitmap.wrapU(), bitmap.wrapV(), bitmap.smooth(), dest);
        }
        if (texture instanceof Texture.Checkerboard board) {
            map(board.mapping(), point).floor();
            long cell = (long) place.x + (long) place.y + (board.solid() ? (long) place.z : 0);
            return color((cell & 1) == 0 ? board.even() : board.odd(), point, dest);
        }
        if (texture instanceof Texture.Product product) {
            return product(product, point, dest);
        }
        if (texture instanceof Texture.Mix mix) {
            return mix(mix, point, dest);
        }
        if (texture instanceof Texture.Power power) {
            color(power.base(), point, dest).clampNegative();
            float exponent = power.exponent();
            return dest.set(pow(dest.r, exponent), pow(dest.g, exponent), pow(dest.b, exponent));
        }
        if (texture instanceof Texture.Threshold threshold) {
            color(threshold.source(), point, dest);
            float cutoff = threshold.cutoff();
            return dest.set(dest.r >= cutoff ? 1 : 0, dest.g >= cutoff ? 1 : 0, dest.b >= cutoff ? 1 : 0);
        }
        return dest.set(point.vertexColor.x, point.vertexColor.y, point.vertexColor.z);
    }

    private Rgb product(Texture.Product product, SurfacePoint point, Rgb dest) {
        color(product.first(), point, dest);
        float r = dest.r;
        float g = dest.g;
        float b = dest.b;
        color(product.second(), point, dest);
        return dest.set(r * dest.r, g * dest.g, b * dest.b);
    }

    private Rgb mix(Texture.Mix mix, SurfacePoint point, Rgb dest) {
        color(mix.amount(), point, dest);
        float amountR = dest.r;
        float amountG = dest.g;
        float amountB = dest.b;
        color(mix.first(), point, dest);
        float r = dest.r;
        float g = dest.g;
        float b = dest.b;
        color(mix.second(), point, dest);
        return dest.set(
                Floats.lerp(r, dest.r, amountR), Floats.lerp(g, dest.g, amountG), Floats.lerp(b, dest.b, amountB));
    }

    private Vector3f map(Mapping mapping, SurfacePoint point) {
        Mapping.Kind kind = mapping.kind();
        mapping.transform()
                .transformPosition(
                        kind == Mapping.Kind.UV ? place.set(point.u, point.v, 0) : place.set(point.position));
        if (kind == Mapping.Kind.SPHERICAL) {
            Panoramas.place(Panorama.LATITUDE_LONGITUDE, place.normalize(), place);
            return place.set(place.y, place.x, 0);
        }
        if (kind == Mapping.Kind.CYLINDRICAL) {
            return place.set(0.5f + (float) Math.atan2(place.y, place.x) / (2 * Floats.PI), place.z, 0);
        }
        return place;
    }

    private static float pow(float base, float exponent) {
        return exponent == 0.5f ? Floats.sqrt(base) : (float) Math.pow(base, exponent);
    }
}
