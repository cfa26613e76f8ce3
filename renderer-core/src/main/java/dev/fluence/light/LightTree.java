package dev.fluence.light;

import dev.fluence.math.Box;
import dev.fluence.math.Floats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3f;

/**
 * Picks one of many local emitters for a point, about in proportion to the light it gives there, by descending a binary
 * tree of {@link LightBounds}. A node's first child follows it.
 */
public final class LightTree {
    /** Floats in a node: centre, radius squared, axis, cosine and sine of the spread, cosine of the reach, intensity. */
    public static final int NODE_SIZE = 11;

    private final float[] nodes;
    private final int[] links;
    private final int[] leafOfEmitter;
    private int count;

    private record Member(int emitter, LightBounds bounds, Vector3f center) {}

    /** Takes emitters that all have power. */
    LightTree(List<LocalEmitter> emitters) {
        links = new int[Math.max(0, 2 * emitters.size() - 1)];
        nodes = new float[links.length * NODE_SIZE];
        leafOfEmitter = new int[emitters.size()];
        Member[] members = new Member[emitters.size()];
        for (int i = 0; i < members.length; i++) {
            LightBounds bounds = emitters.get(i).bounds();
            members[i] = new Member(i, bounds, bounds.box().center());
        }
        if (members.length > 0) {
            build(Arrays.asList(members));
        }
    }

    public float[] nodes() {
        return nodes;
    }

    /** Returns for each node its second child or, for a leaf, the complement of its emitter. */
    public int[] links() {
        return links;
    }

    public int leafOf(int emitter) {
        return leafOfEmitter[emitter];
    }

    /** Sets the ray's emitter, and its pdf to the chance of that. Returns a fresh number, or -1 if none gives light. */
    float pick(Vector3f point, float random, LightRay dest) {
        float u = random;
        float chance = 1;
        int node = 0;
        while (links[node] >= 0) {
            float first = chanceOfFirstChild(node, point);
            if (Float.isNaN(first)) {
                return -1;
            }
            boolean takeFirst = u < first;
            float taken = takeFirst ? first : 1 - first;
            u = Floats.min((takeFirst ? u : u - first) / taken, Floats.BELOW_ONE);
            chance *= taken;
            node = takeFirst ? node + 1 : links[node];
        }
        dest.emitter = ~links[node];
        dest.pdf = chance;
        return u;
    }

    /** Returns the chance that {@link #pick} picks this emitter. */
    float chance(Vector3f point, int emitter) {
        float chance = 1;
        int node = 0;
        while (links[node] >= 0) {
            float first = chanceOfFirstChild(node, point);
            boolean takeFirst = leafOfEmitter[emitter] < links[node];
            chance *= takeFirst ? first : 1 - first;
            node = takeFirst ? node + 1 : links[node];
        }
        return chance > 0 ? chance : 0;
    }

    private float chanceOfFirstChild(int node, Vector3f point) {
        float first = importance((node + 1) * NODE_SIZE, point);
        return first / (first + importance(links[node] * NODE_SIZE, point));
    }

    private float importance(int at, Vector3f point) {
        float x = point.x - nodes[at];
        float y = point.y - nodes[at + 1];
        float z = point.z - nodes[at + 2];
        float distanceSquared = x * x + y * y + z * z;
        float radiusSquared = nodes[at + 3];
        float bound = nodes[at + 10] / (distanceSquared + 0.25f * radiusSquared + Float.MIN_NORMAL);
        if (distanceSquared <= radiusSquared || nodes[at + 7] == -1) {
            return bound;
        }
        // The least angle from the axis at which any of the bounding sphere sees the point.
        float perDistance = 1 / Floats.sqrt(distanceSquared);
        float cosCenter = (x * nodes[at + 4] + y * nodes[at + 5] + z * nodes[at + 6]) * perDistance;
        float sinSphere = Floats.sqrt(radiusSquared) * perDistance;
        float cosSphere = Floats.sqrt(1 - sinSphere * sinSphere);
        if (cosCenter >= cosSphere) {
            return bound;
        }
        float sinCenter = Floats.sqrt(1 - cosCenter * cosCenter);
        float cosLeast = cosCenter * cosSphere + sinCenter * sinSphere;
        if (cosLeast >= nodes[at + 7]) {
            return bound;
        }
        float sinLeast = sinCenter * cosSphere - cosCenter * sinSphere;
        return cosLeast < nodes[at + 9]
                ? 0
                : bound * Floats.max(cosLeast * nodes[at + 7] + sinLeast * nodes[at + 8], 1e-3f);
    }

    private LightBounds build(List<Member> members) {
        int node = count++;
        LightBounds bounds;
        if (members.size() == 1) {
            links[node] = ~members.get(0).emitter;
            leafOfEmitter[members.get(0).emitter] = node;
            bounds = members.get(0).bounds;
        } else {
            int middle = split(members);
            LightBounds first = build(members.subList(0, middle));
            links[node] = count;
            bounds = first.union(build(members.subList(middle, members.size())));
        }
        Vector3f center = bounds.box().center();
        float spread = Math.min(bounds.spread(), Floats.PI);
        float[] values = {
            center.x,
            center.y,
            center.z,
            Floats.square(bounds.box().radius()),
            bounds.axis().x(),
            bounds.axis().y(),
            bounds.axis().z(),
            (float) Math.cos(spread),
            (float) Math.sin(spread),
            (float) Math.cos(Math.min(bounds.reach() + 1e-3f, Floats.PI)),
            bounds.intensity()
        };
        System.arraycopy(values, 0, nodes, node * NODE_SIZE, NODE_SIZE);
        return bounds;
    }

    // Sorts along the widest axis, and cuts where intensity times extent, summed over both parts, is least.
    private static int split(List<Member> members) {
        Box centers = new Box();
        members.forEach(member -> centers.include(member.center));
        int axis = centers.max.sub(centers.min, new Vector3f()).maxComponent();
        members.sort(Comparator.comparingDouble(member -> member.center.get(axis)));
        int size = members.size();
        double[] costs = new double[size + 1];
        Box[] swept = {new Box(), new Box()};
        double[] intensity = new double[2];
        for (int i = 1; i < size; i++) {
            for (int side = 0; side < 2; side++) {
                LightBounds next = members.get(side == 0 ? i - 1 : size - i).bounds;
                intensity[side] += next.intensity();
                Box box = swept[side].include(next.box());
                costs[side == 0 ? i : size - i] += intensity[side] * box.max.distanceSquared(box.min);
            }
        }
        // No cut is very uneven, which keeps the tree shallow.
        int margin = Math.max(1, size / 16);
        int best = size / 2;
        for (int cut = margin; cut <= size - margin; cut++) {
            best = costs[cut] < costs[best] ? cut : best;
        }
        return best;
    }
}
