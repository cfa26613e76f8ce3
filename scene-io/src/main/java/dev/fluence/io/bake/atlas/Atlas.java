package dev.fluence.io.bake.atlas;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.FloatList;
import dev.fluence.io.source.IntList;
import dev.fluence.scene.Mesh;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Lays out the charts of some meshes on one square, in shelves, with the same texels per unit length for all. */
public final class Atlas {
    /** The texels round each chart that are its own, so that filtering takes in no other. */
    public static final int PADDING = 2;

    private static final int BISECTIONS = 24;

    private record Slot(int x, int y, int width, int height) {}

    private final List<Mesh> meshes;
    private final List<List<Chart>> chartsOfMesh;
    private final List<Chart> tallestFirst;

    /** Takes meshes whose triangles all have area. */
    public Atlas(List<Mesh> meshes) {
        this.meshes = meshes;
        chartsOfMesh = meshes.stream().map(Charts::of).toList();
        tallestFirst = chartsOfMesh.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(chart -> -chart.extent.y))
                .toList();
    }

    /** Returns the side of the smallest square that gives every chart one texel and its padding. */
    public int leastSize() {
        return (1 + 2 * PADDING) * (int) Math.ceil(Math.sqrt(tallestFirst.size()));
    }

    /** Returns the meshes, cut along their seams and with lightmap coordinates. */
    public List<Mesh> layOut(int size) {
        Map<Chart, Slot> slots = pack(size, 0)
                .orElseThrow(() -> new IllegalArgumentException("the scene's " + tallestFirst.size()
                        + " charts do not fit a lightmap of " + size + " texels a side; give it at least " + leastSize()
                        + ", or bake vertex colours"));
        double fits = 0;
        double tooDense =
                size / tallestFirst.stream().mapToDouble(c -> c.extent.x).max().orElse(1);
        for (int i = 0; i < BISECTIONS; i++) {
            double density = (fits + tooDense) / 2;
            Optional<Map<Chart, Slot>> packed = pack(size, density);
            if (packed.isPresent()) {
                slots = packed.get();
                fits = density;
            } else {
                tooDense = density;
            }
        }
        Mesh[] laidOut = new Mesh[meshes.size()];
        for (int i = 0; i < laidOut.length; i++) {
            laidOut[i] = join(meshes.get(i), chartsOfMesh.get(i), slots, size);
        }
        return List.of(laidOut);
    }

    /** A chart is stretched to whole texels, so that the edge of a wall is the edge of a texel. */
    private Optional<Map<Chart, Slot>> pack(int size, double density) {
        Map<Chart, Slot> slots = new HashMap<>();
        int x = 0;
        int shelf = 0;
        int top = 0;
        for (Chart chart : tallestFirst) {
            int width = (int) Math.max(1, Math.round(density * chart.extent.x));
            int height = (int) Math.max(1, Math.round(density * chart.extent.y));
            if (x + width + 2 * PADDING > size) {
                x = 0;
                shelf = top;
            }
            slots.put(chart, new Slot(x + PADDING, shelf + PADDING, width, height));
            x += width + 2 * PADDING;
            top = Math.max(top, shelf + height + 2 * PADDING);
            if (x > size || top > size) {
                return Optional.empty();
            }
        }
        return Optional.of(slots);
    }

    private static Mesh join(Mesh mesh, List<Chart> charts, Map<Chart, Slot> slots, int size) {
        IntList vertices = new IntList();
        IntList indices = new IntList();
        FloatList uvs = new FloatList();
        for (Chart chart : charts) {
            Slot slot = Objects.requireNonNull(slots.get(chart));
            for (int index : chart.indices) {
                indices.add(vertices.size() + index);
            }
            for (int i = 0; i < chart.vertices.length; i++) {
                vertices.add(chart.vertices[i]);
                uvs.add((slot.x + slot.width * chart.uvs[2 * i]) / size);
                uvs.add((slot.y + slot.height * chart.uvs[2 * i + 1]) / size);
            }
        }
        return Meshes.select(mesh, vertices.toArray(), indices.toArray()).withLightmapUvs(uvs.toArray());
    }
}
