package dev.fluence.io.output;

import dev.fluence.render.Layer;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;

/** What the camera does to light: a colour transform, and a gain in stops. */
public record Exposure(Matrix3fc colorTransform, float stops) {
    /** Returns the exposure that undoes this one. */
    Exposure inverse() {
        return new Exposure(colorTransform.invert(new Matrix3f()), -stops);
    }

    /** Exposes a layer's pixels in place and returns them. Albedo, normals and depth are not light, and stay. */
    public float[] applyTo(Layer layer, float[] rgb) {
        Matrix3f matrix = new Matrix3f(colorTransform).scale((float) StrictMath.pow(2, stops));
        if (layer == Layer.ALBEDO
                || layer == Layer.NORMAL
                || layer == Layer.DEPTH
                || matrix.equals(new Matrix3f(), 0)) {
            return rgb;
        }
        Vector3f color = new Vector3f();
        for (int i = 0; i < rgb.length; i += 3) {
            matrix.transform(color.set(rgb[i], rgb[i + 1], rgb[i + 2]));
            rgb[i] = color.x;
            rgb[i + 1] = color.y;
            rgb[i + 2] = color.z;
        }
        return rgb;
    }
}
