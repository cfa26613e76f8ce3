package example.jmonkey;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;

/** A matte rectangle of the host's scene. Its texture coordinates span it once, so they serve its lightmap. */
record Panel(Geometry geometry, ColorRGBA color) {
    /** Makes a panel from a corner and two edges. It faces along their cross product. */
    static Panel of(Vector3f corner, Vector3f across, Vector3f up, ColorRGBA color) {
        Geometry geometry = new Geometry("panel", new Quad(across.length(), up.length()));
        geometry.setLocalTranslation(corner);
        geometry.setLocalRotation(new Quaternion()
                .fromAxes(across.normalize(), up.normalize(), across.cross(up).normalize()));
        geometry.updateGeometricState();
        return new Panel(geometry, color);
    }

    Quad quad() {
        return (Quad) geometry.getMesh();
    }
}
