package dev.fluence.geometry;

import dev.fluence.geometry.BvhBuilder.Group;
import dev.fluence.math.Box;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import java.util.Arrays;
import java.util.List;

/** Lays a built hierarchy out in the flat arrays of a {@link Bvh}, depth first. */
final class BvhWriter {
    private final Primitives primitives;
    private final List<Surface> surfaces;
    private final float[] nodes;
    private final float[] packets;
    private int nodeCount;
    private int packetCount;

    private BvhWriter(Group root, Primitives primitives, List<Surface> surfaces) {
        this.primitives = primitives;
        this.surfaces = surfaces;
        nodes = new float[Math.multiplyExact(count(root, Bvh.NODE), Bvh.NODE_SIZE)];
        packets = new float[Math.multiplyExact(count(root, Bvh.PACKET), Bvh.PACKET_SIZE)];
    }

    static Bvh write(Group root, Primitives primitives, List<Surface> surfaces) {
        BvhWriter writer = new BvhWriter(root, primitives, surfaces);
        return new Bvh(writer.nodes, writer.packets, writer.write(root), root.box());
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
            case Bvh.PACKET -> writePacket(group);
            default -> primitives.link(group.begin());
        };
    }

    private int writeNode(List<Group> children) {
        int node = nodeCount++;
        for (int lane = 0; lane < Bvh.WIDTH; lane++) {
            int at = node * Bvh.NODE_SIZE + lane;
            Box box = lane < children.size() ? children.get(lane).box() : new Box();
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

    private int writePacket(Group leaf) {
        int packet = packetCount++;
        int start = packet * Bvh.PACKET_SIZE;
        Arrays.fill(packets, start, start + Bvh.SURFACES, Float.NaN);
        for (int lane = 0; lane < leaf.size(); lane++) {
            int surface = Bvh.index(primitives.link(leaf.begin() + lane));
            int triangle = primitives.triangle(leaf.begin() + lane);
            Mesh mesh = (Mesh) surfaces.get(surface).shape();
            for (int row = 0; row < 9; row++) {
                int vertex = mesh.indices()[3 * triangle + row / 3];
                packets[start + row * Bvh.WIDTH + lane] = mesh.positions()[3 * vertex + row % 3];
            }
            packets[start + Bvh.SURFACES + lane] = Float.intBitsToFloat(surface);
            packets[start + Bvh.TRIANGLES + lane] = Float.intBitsToFloat(triangle);
        }
        return Bvh.link(Bvh.PACKET, packet);
    }
}
