package dev.fluence.geometry;

import dev.fluence.math.Floats;
import dev.fluence.sampling.Panoramas;
import dev.fluence.scene.CustomShape;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import org.joml.Matrix3fc;
import org.joml.Vector3f;

/** A point on a surface, in the world: its place, its normals, and on request its texture coordinates. */
public final class SurfacePoint {
    // Roundings that can move a point off its surface: in making it, and in the next ray's test against that surface.
    private static final float POSITION_ERROR = 4 * Floats.ROUNDOFF;
    private static final float EXTENT_ERROR = 8 * Floats.ROUNDOFF;
    // A cap of a sphere in which the normal turns by under 6 degrees.
    private static final float FLAT_SOLID_ANGLE = 0.03f;

    public final Vector3f position = new Vector3f();
    /** The true unit normal, on the front. */
    public final Vector3f normal = new Vector3f();
    /** The unit normal to shade with, on the front. */
    public final Vector3f shadingNormal = new Vector3f();
    /** How far along the normal a ray must start, so as not to hit this surface again. */
    public float clearance;
    /** What was hit. */
    public final Hit hit = new Hit();

    // Set by findTextureCoordinates.
    public float u;
    public float v;
    /** The change of position with u. */
    public final Vector3f alongU = new Vector3f();
    /** The change of position with v. */
    public final Vector3f alongV = new Vector3f();

    public final Vector3f vertexColor = new Vector3f();

    private final Geometry geometry;
    private final Triangle triangle = new Triangle();
    private final CustomShapes customShapes = new CustomShapes();
    private final Vector3f magnitude = new Vector3f();
    private final Vector3f scratch = new Vector3f();

    public SurfacePoint(Geometry geometry) {
        this.geometry = geometry;
    }

    public Surface surface() {
        return geometry.surface(hit.surface);
    }

    /** Works out the position and normals from {@link #hit}. */
    public void locate() {
        Shape shape = surface().shape();
        if (shape instanceof Mesh mesh) {
            locateOn(mesh);
        } else if (shape instanceof Sphere sphere) {
            locateOn(sphere);
        } else if (shape instanceof CustomShape custom) {
            clearance = customShapes.locate(custom, this) + positionError();
        }
        if (hit.instance >= 0) {
            moveToWorld(geometry.placement(hit.instance));
        }
    }

    /** Gives the point just off the surface, on the side that {@code direction} leaves by. */
    public Vector3f offsetToward(Vector3f direction, Vector3f dest) {
        return position.fma(Math.copySign(clearance, direction.dot(normal)), normal, dest);
    }

    /** Makes {@code ray} leave this point in a direction. */
    public void spawn(Vector3f direction, Ray ray) {
        offsetToward(direction, ray.origin);
        ray.direction.set(direction);
        ray.reach = Floats.INFINITY;
    }

    /** Returns about how large a patch round the point is known to be flat: a square as wide as its triangle. */
    public float flatArea() {
        Shape shape = surface().shape();
        float area = shape instanceof Sphere sphere ? FLAT_SOLID_ANGLE * Floats.square(sphere.radius()) : 0;
        if (shape instanceof Mesh) {
            Vector3f edge1 = triangle.p1.sub(triangle.p0, scratch);
            Vector3f edge2 = triangle.p2.sub(triangle.p0, magnitude);
            float longest =
                    Floats.max(Floats.max(edge1.lengthSquared(), edge2.lengthSquared()), edge1.distanceSquared(edge2));
            area = edge1.cross(edge2).lengthSquared() / longest;
        }
        if (hit.instance >= 0) {
            // The mean over the axes of the squared scale.
            area *= geometry.placement(hit.instance)
                            .toWorld()
                            .transform(scratch.set(1))
                            .lengthSquared()
                    / 3;
        }
        return area;
    }

    /** Works out u, v, their tangents and the vertex colour, after {@link #locate}. */
    public void findTextureCoordinates() {
        vertexColor.set(1);
        Shape shape = surface().shape();
        if (shape instanceof Mesh mesh) {
            parameterize(mesh);
        } else if (shape instanceof Sphere sphere) {
            parameterize(sphere);
        } else if (shape instanceof CustomShape custom) {
            customShapes.parameterize(custom, this);
        }
        if (hit.instance >= 0) {
            Matrix3fc toWorld = geometry.placement(hit.instance).toWorld();
            toWorld.transform(alongU);
            toWorld.transform(alongV);
        }
    }

    private void locateOn(Mesh mesh) {
        triangle.loadCorners(mesh, hit.triangle);
        Vector3f edge1 = triangle.p1.sub(triangle.p0, alongU);
        Vector3f edge2 = triangle.p2.sub(triangle.p0, alongV);
        // The large term comes last, so that far from the origin only one rounding is large.
        edge1.mul(hit.coordinates.y, position).fma(hit.coordinates.z, edge2).add(triangle.p0);
        geometry.faceNormal(hit, normal);
        shadingNormal.set(normal);
        if (mesh.normals().length > 0) {
            float lengthSquared = triangle.interpolate(mesh.normals(), hit.coordinates, scratch)
                    .lengthSquared();
            if (lengthSquared > 0) {
                scratch.mul(1 / Floats.sqrt(lengthSquared), shadingNormal);
                normal.mul(Math.copySign(1f, normal.dot(shadingNormal)));
            }
        }
        edge1.absolute(magnitude).add(edge2.absolute(scratch));
        clearance = EXTENT_ERROR * (magnitude.x + magnitude.y + magnitude.z) + positionError();
    }

    private void locateOn(Sphere sphere) {
        hit.coordinates.normalize(normal);
        sphere.center().fma(sphere.radius(), normal, position);
        shadingNormal.set(sphere.inward() ? normal.negate() : normal);
        clearance = 2 * EXTENT_ERROR * sphere.radius() + positionError();
    }

    private void moveToWorld(Placement placement) {
        float reach = placement.toWorld().transform(position).length();
        position.add(placement.translation());
        // A gap along the normal shrinks by the factor that the normal grows by.
        float growth = placement.toObject().transformTranspose(normal).length();
        normal.div(growth);
        placement.toObject().transformTranspose(shadingNormal).normalize();
        clearance = clearance / growth + EXTENT_ERROR * reach + positionError();
    }

    private float positionError() {
        return POSITION_ERROR * position.absolute(magnitude).dot(normal.absolute(scratch));
    }

    private void parameterize(Mesh mesh) {
        float[] uvs = mesh.uvs();
        float du1 = triangle.uv(uvs, 1, 0) - triangle.uv(uvs, 0, 0);
        float dv1 = triangle.uv(uvs, 1, 1) - triangle.uv(uvs, 0, 1);
        float du2 = triangle.uv(uvs, 2, 0) - triangle.uv(uvs, 0, 0);
        float dv2 = triangle.uv(uvs, 2, 1) - triangle.uv(uvs, 0, 1);
        u = triangle.uv(uvs, 0, 0) + hit.coordinates.y * du1 + hit.coordinates.z * du2;
        v = triangle.uv(uvs, 0, 1) + hit.coordinates.y * dv1 + hit.coordinates.z * dv2;
        Vector3f edge1 = triangle.p1.sub(triangle.p0, scratch);
        Vector3f edge2 = triangle.p2.sub(triangle.p0, magnitude);
        float determinant = du1 * dv2 - dv1 * du2;
        if (Math.abs(determinant) > 1e-20f) {
            edge1.mul(dv2, alongU).fma(-dv1, edge2).div(determinant);
            edge2.mul(du1, alongV).fma(-du2, edge1).div(determinant);
        } else {
            geometry.faceNormal(hit, alongV).cross(edge1.normalize(alongU));
        }
        if (mesh.colors().length > 0) {
            triangle.interpolate(mesh.colors(), hit.coordinates, vertexColor);
        }
    }

    private void parameterize(Sphere sphere) {
        Vector3f local = sphere.orientation().transformTranspose(hit.coordinates.normalize(scratch));
        Vector3f place = Panoramas.place(Panorama.LATITUDE_LONGITUDE, local, magnitude);
        u = place.x;
        v = 1 - place.y;
        float sine = Floats.max(Floats.sqrt(local.x * local.x + local.y * local.y), 1e-6f);
        alongU.set(-local.y, local.x, 0).mul(2 * Floats.PI * sphere.radius());
        alongV.set(-local.z * local.x / sine, -local.z * local.y / sine, sine).mul(Floats.PI * sphere.radius());
        sphere.orientation().transform(alongU);
        sphere.orientation().transform(alongV);
    }
}
