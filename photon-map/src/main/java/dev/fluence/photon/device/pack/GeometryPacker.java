package dev.fluence.photon.device.pack;

import dev.fluence.geometry.Bvh;
import dev.fluence.geometry.Geometry;
import dev.fluence.geometry.Placement;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;

/** Writes the records of {@code geometry.h} and {@code bvh.h}. Each method returns an offset. */
record GeometryPacker(Arena arena) {
    int shape(Shape shape) {
        if (shape instanceof Sphere sphere) {
            return arena.add(new Fields()
                    .put(sphere.center())
                    .put(sphere.radius())
                    .put(sphere.orientation())
                    .put(sphere.inward()));
        }
        Mesh mesh = (Mesh) shape;
        return arena.add(new Fields()
                .put(arena.add(mesh.positions()))
                .put(arena.add(mesh.indices()))
                .put(arena.add(mesh.normals()))
                .put(arena.add(mesh.uvs()))
                .put(arena.add(mesh.colors())));
    }

    int bvh(Bvh bvh) {
        return arena.once(
                bvh,
                () -> arena.add(new Fields()
                        .put(arena.add(bvh.nodes()))
                        .put(arena.add(bvh.packets()))
                        .put(bvh.root())));
    }

    int placements(Geometry geometry) {
        Fields placements = new Fields();
        for (int index = 0; index < geometry.placementCount(); index++) {
            Placement placement = geometry.placement(index);
            placements
                    .put(bvh(placement.bvh()))
                    .put(placement.toWorld())
                    .put(placement.toObject())
                    .put(placement.translation());
        }
        return arena.add(placements);
    }
}
