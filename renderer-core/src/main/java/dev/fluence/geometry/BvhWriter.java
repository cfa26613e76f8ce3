package dev.fluence.geometry;

import dev.fluence.geometry.BvhBuilder.Group;
import dev.fluence.math.Box;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;

/** Lays a built hierarchy out in the flat arrays of a {@link Bvh}, depth first. */
final class BvhWriter {
    private static final int MOST_TASKS = 16;
    private static final int LEAST_PACKETS_PER_TASK = 4096;

    private final Primitives primitives;
    private final float[] nodes;
    // For each packet, the range of primitives that it holds.
    private final int[] ranges;
    private final int root;
    private final Box bounds;
    private int nodeCount;
    private int packetCount;

    /** Writes the nodes. The packets come later, when the groups' memory is free again. */
    BvhWriter(Group top, Primitives primitives) {
        this.primitives = primitives;
        nodes = new float[Math.multiplyExact(count(top, Bvh.NODE), Bvh.NODE_SIZE)];
        ranges = new int[2 * count(top, Bvh.PACKET)];
        bounds = Boxes.get(top.box(), 0);
        root = write(top);
    }

    /** Writes the packets, which uses the primitives up. */
    Bvh finish(List<Surface> surfaces, Executor pool) {
        int[] names = primitives.finish();
        float[] packets = new float[Math.multiplyExact(packetCount, Bvh.PACKET_SIZE)];
        int tasks = Math.min(MOST_TASKS, 1 + packetCount / LEAST_PACKETS_PER_TASK);
        int share = packetCount / tasks + 1;
        Workers.fork(pool, tasks, task -> {
            for (int packet = task * share; packet < Math.min((task + 1) * share, packetCount); packet++) {
                writePacket(packet, names, surfaces, packets);
            }
        });
        return new Bvh(nodes, packets, root, bounds);
    }

    private void writePacket(int packet, int[] names, List<Surface> surfaces, float[] packets) {
        int at = packet * Bvh.PACKET_SIZE;
        Arrays.fill(packets, at, at + Bvh.SURFACES, Float.NaN);
        for (int i = ranges[2 * packet]; i < ranges[2 * packet + 1]; i++) {
            writeTriangle(surfaces, Bvh.index(names[2 * i]), names[2 * i + 1], packets, at++);
        }
    }

    private int kindOf(Group group) {
        if (!group.children().isEmpty()) {
            return Bvh.NODE;
        }
        return group.size() == 0 ? Bvh.PACKET : Bvh.kind(primitives.link(group.begin()));
    }

    private int count(Group group, int kind) {
        int count = kindOf(group) == kind ? 1 : 0;
        for (Group child : group.children()) {
            count += count(child, kind);
        }
        return count;
    }

    private int write(Group group) {
        return switch (kindOf(group)) {
            case Bvh.NODE -> writeNode(group.children());
            case Bvh.PACKET -> reservePacket(group);
            default -> primitives.link(group.begin());
        };
    }

    private int writeNode(List<Group> children) {
        int node = nodeCount++;
        for (int lane = 0; lane < Bvh.WIDTH; lane++) {
            int at = node * Bvh.NODE_SIZE + lane;
            Box box = lane < children.size() ? Boxes.get(children.get(lane).box(), 0) : new Box();
            for (int axis = 0; axis < 3; axis++) {
                nodes[at + 2 * axis * Bvh.WIDTH] = box.min.get(axis);
                nodes[at + (2 * axis + 1) * Bvh.WIDTH] = box.max.get(axis);
            }
            if (lane < children.size()) {
                nodes[at + Bvh.LINKS] = Float.intBitsToFloat(write(children.get(lane)));
            }
        }
        return Bvh.link(Bvh.NODE, node);
    }

    private int reservePacket(Group leaf) {
        ranges[2 * packetCount] = leaf.begin();
        ranges[2 * packetCount + 1] = leaf.end();
        return Bvh.link(Bvh.PACKET, packetCount++);
    }

    private static void writeTriangle(List<Surface> surfaces, int surface, int triangle, float[] packets, int at) {
        Mesh mesh = (Mesh) surfaces.get(surface).shape();
        for (int corner = 0; corner < 3; corner++) {
            int vertex = mesh.indices()[3 * triangle + corner];
            for (int axis = 0; axis < 3; axis++) {
                packets[at + (3 * corner + axis) * Bvh.WIDTH] = mesh.positions()[3 * vertex + axis];
            }
        }
        packets[at + Bvh.SURFACES] = Float.intBitsToFloat(surface);
        packets[at + Bvh.TRIANGLES] = Float.intBitsToFloat(triangle);
    }
}
