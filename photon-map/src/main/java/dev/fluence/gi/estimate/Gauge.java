package dev.fluence.gi.estimate;

import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.Parts;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Hash;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import org.joml.Vector3f;

/** Answers one thread's queries. Set {@link #point} and {@link #direction}, then ask. It allocates nothing. */
public final class Gauge {
    // The cosine of the angle by which a ray may turn, through glass, and still count as straight.
    private static final float STRAIGHT = 1 - 1e-5f;

    public final Vector3f point = new Vector3f();
    /** The normal, or the way to look. It has unit length. */
    public final Vector3f direction = new Vector3f();
    /** Room for the answer to a single query. */
    public final float[] answer = new float[3];

    private final GatherPath path;
    private final Walker walker;
    private final Illuminator illuminator;
    private final int lightGroups;
    private final int maxDepth;
    private final float sceneTolerance;
    private final Receiver.Plane plane = new Receiver.Plane();
    private final Receiver cube = new Receiver.Cube();
    private final Receiver harmonics = new Receiver.Harmonics();
    private final Vector3f origin = new Vector3f();
    private final Vector3f looked = new Vector3f();
    private final Rgb value = new Rgb();

    public Gauge(World world, Maps maps, int neighbours, Kernel kernel) {
        path = new GatherPath(world, maps, neighbours, kernel);
        walker = path.walker;
        illuminator = path.illuminator;
        lightGroups = world.lights().groupCount();
        maxDepth = maps.maxDepth();
        sceneTolerance = sceneTolerance(world);
    }

    /** Returns how far from a surface a point may be, and still lie on it. */
    public static float sceneTolerance(World world) {
        return 1e-5f * world.geometry().top().bounds().radius();
    }

    /** Writes three floats. */
    public void irradiance(Request request, float[] dest, int at) {
        if (request.method() == Method.PRECOMPUTED) {
            write(path.lookup.fromSite(point, direction, request.parts(), value), dest, at);
        } else if (request.method() == Method.NEAREST_PHOTONS) {
            write(path.lookup.fromPhotons(point, direction, request.parts(), value), dest, at);
        } else {
            boolean hasCaustics = settle() && !path.caustics.isEmpty();
            plane.basis.around(direction);
            plane.clear();
            if (hasCaustics && request.wants(Parts.CAUSTIC)) {
                Vector3f normal = walker.point.normal;
                normal.mul(Math.copySign(1f, normal.dot(direction)), looked);
                plane.add(
                        0,
                        request.samples(),
                        path.caustics.irradiance(walker.point.position, looked, direction, value));
            }
            receive(plane, request, hasCaustics, dest, at);
        }
    }

    /** Writes three floats. */
    public void radiance(Request request, float[] dest, int at) {
        int key = hash(hash(request.key(), point), direction);
        plane.clear();
        for (int sample = 0; sample < request.samples(); sample++) {
            walker.sampler.start(key, sample);
            aim(point, direction);
            plane.add(0, 1, path.fromEye(request));
        }
        plane.write(request.samples(), dest, at);
    }

    /** Writes 18 floats. */
    public void ambientCube(Request request, float[] dest, int at) {
        probe(cube, request, dest, at);
    }

    /** Writes 27 floats. */
    public void harmonics(Request request, float[] dest, int at) {
        probe(harmonics, request, dest, at);
    }

    private void probe(Receiver receiver, Request request, float[] dest, int at) {
        origin.set(point);
        direction.zero();
        receiver.clear();
        receive(receiver, request, false, dest, at);
    }

    // Puts the origin just clear of the surface that the point lies on, if any. Returns whether photons land on that.
    private boolean settle() {
        float tolerance = sceneTolerance + 32 * Floats.ROUNDOFF * Math.abs(point.get(point.maxComponent()));
        point.fma(tolerance, direction, origin);
        aim(origin, direction.negate(looked));
        walker.ray.reach = 2 * tolerance;
        walker.start();
        if (!walker.advance()) {
            return false;
        }
        walker.point.offsetToward(direction, origin);
        walker.shade();
        return walker.bsdf.isRough() && Math.abs(walker.point.normal.dot(direction)) > Footprint.LEAST_ALIGNMENT;
    }

    private void receive(Receiver receiver, Request request, boolean hasCaustics, float[] dest, int at) {
        int key = hash(hash(request.key(), point), direction);
        for (int sample = 0; maxDepth > 0 && sample < request.samples(); sample++) {
            walker.sampler.start(key, sample);
            receiver.sample(walker.sampler.next(), walker.sampler.next(), looked);
            float pdf = receiver.pdf(looked);
            if (pdf > 0) {
                aim(origin, looked);
                receiver.add(
                        looked, path.fromReceiver(request, pdf, hasCaustics).mul(1 / pdf));
            }
            for (int group = 0; group < lightGroups; group++) {
                walker.sampler.start(Hash.combine(key, group), sample);
                sampleLight(group, receiver, request, hasCaustics);
            }
        }
        receiver.write(request.samples(), dest, at);
    }

    private void sampleLight(int group, Receiver receiver, Request request, boolean hasCaustics) {
        boolean throughPanes = !hasCaustics && request.wants(Parts.CAUSTIC);
        if (!illuminator.sample(group, origin, throughPanes || request.wants(Parts.DIRECT))) {
            return;
        }
        float pdf = receiver.pdf(illuminator.toLight);
        if (pdf <= 0) {
            return;
        }
        value.set(illuminator.light.radiance).mul(illuminator.sampledWeight(pdf));
        if (!illuminator.isShadowed(origin)) {
            receiver.add(illuminator.toLight, value.mul(request.wants(Parts.DIRECT) ? 1 : 0));
        } else if (throughPanes && illuminator.isSingular() && passesStraight()) {
            receiver.add(illuminator.toLight, value.mul(walker.throughput));
        }
    }

    // No photon lands in mid air, and no ray hits a point or distant light. So sun through a window needs this third
    // way.
    private boolean passesStraight() {
        aim(origin, illuminator.toLight);
        walker.start();
        float remaining = illuminator.distance();
        while (walker.advance() && walker.point.hit.distance < remaining) {
            remaining -= walker.point.hit.distance;
            walker.shade();
            if (walker.depth >= maxDepth || !walker.bounce() || !walker.scatter.specular) {
                return false;
            }
        }
        return walker.ray.direction.dot(illuminator.toLight) > STRAIGHT;
    }

    private void aim(Vector3f from, Vector3f toward) {
        walker.ray.origin.set(from);
        walker.ray.direction.set(toward);
        walker.ray.reach = Floats.INFINITY;
    }

    private static int hash(int key, Vector3f vector) {
        int x = Hash.combine(key, Float.floatToRawIntBits(vector.x));
        return Hash.combine(Hash.combine(x, Float.floatToRawIntBits(vector.y)), Float.floatToRawIntBits(vector.z));
    }

    private static void write(Rgb color, float[] dest, int at) {
        dest[at] = color.r;
        dest[at + 1] = color.g;
        dest[at + 2] = color.b;
    }
}
