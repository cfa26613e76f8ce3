package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Basis;
import dev.fluence.math.Rgb;
import dev.fluence.scene.Material;
import dev.fluence.scene.Texture;
import org.joml.Vector3f;

/** Tilts the shading normal by a bump map or a normal map. */
final class Relief {
    // The step in u and v over which a bump map's slope is measured.
    private static final float STEP = 5e-4f;

    private final Textures textures;
    private final Basis basis = new Basis();
    private final Rgb color = new Rgb();
    private final Vector3f tilted = new Vector3f();
    private final Vector3f raisedU = new Vector3f();
    private final Vector3f raisedV = new Vector3f();
    private final Vector3f home = new Vector3f();

    Relief(Textures textures) {
        this.textures = textures;
    }

    /** Returns the unit normal to shade with, on the surface's front. */
    Vector3f normal(Material material, SurfacePoint point) {
        Texture normalMap = material.normalMap();
        Texture bump = material.bump();
        if (normalMap != null) {
            mapNormal(normalMap, point);
        } else if (bump != null) {
            bump(bump, point);
        } else {
            return point.shadingNormal;
        }
        tilted.normalize(Math.copySign(1f, tilted.dot(point.normal)));
        return tilted.isFinite() ? tilted : point.shadingNormal;
    }

    private void mapNormal(Texture normals, SurfacePoint point) {
        textures.color(normals, point, color);
        basis.around(point.shadingNormal, point.alongU);
        float handedness = Math.copySign(1f, basis.bitangent.dot(point.alongV));
        basis.toWorld(tilted.set(2 * color.r - 1, handedness * (2 * color.g - 1), 2 * color.b - 1), tilted);
    }

    // Blinn 1978: the normal of the surface that the heights would make.
    private void bump(Texture heights, SurfacePoint point) {
        Vector3f normal = point.shadingNormal;
        float height = textures.scalar(heights, point);
        float slopeU = (heightAt(heights, point, STEP, 0) - height) / STEP;
        float slopeV = (heightAt(heights, point, 0, STEP) - height) / STEP;
        point.alongU.fma(slopeU - point.alongU.dot(normal), normal, raisedU).normalize();
        point.alongV.fma(slopeV - point.alongV.dot(normal), normal, raisedV).normalize();
        raisedU.cross(raisedV, tilted);
    }

    private float heightAt(Texture heights, SurfacePoint point, float du, float dv) {
        float u = point.u;
        float v = point.v;
        home.set(point.position);
        point.u += du;
        point.v += dv;
        point.position.fma(du, point.alongU).fma(dv, point.alongV);
        float height = textures.scalar(heights, point);
        point.u = u;
        point.v = v;
        point.position.set(home);
        return height;
    }
}
