package dev.fluence.io.bake;

import dev.fluence.io.bake.atlas.Atlas;
import dev.fluence.io.bake.atlas.Raster;
import dev.fluence.scene.Mesh;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Shares pieces out among lightmaps. One with a sound second UV set keeps it, on the first lightmap where its place is
 * free. The others go into one more lightmap, an atlas.
 */
public final class Layout {
    private static final int DEFAULT_SIZE = 512;
    private static final int MAX_DEFAULT_SIZE = 4096;
    private static final int MAX_KEPT_LIGHTMAPS = 16;
    // Exporters round coordinates a little past the square's edge.
    private static final float SLACK = 1e-3f;

    private record Page(BitSet covered, List<Piece> pieces) {}

    private final List<Page> pages = new ArrayList<>();
    private final List<Piece> others = new ArrayList<>();
    private final Map<String, Integer> reasons = new TreeMap<>();
    private final int size;

    private Layout(int size) {
        this.size = size;
    }

    /**
     * Returns the lightmaps, not yet baked.
     *
     * @param size texels a side, or 0 to choose
     * @param keepsUvs whether second UV sets are used
     */
    public static List<Lightmap> of(List<Piece> pieces, int size, boolean keepsUvs, Consumer<String> notes) {
        Layout layout = new Layout(size > 0 ? size : DEFAULT_SIZE);
        for (Piece piece : pieces) {
            if (!keepsUvs || piece.mesh().lightmapUvs().length == 0 || !layout.keep(piece)) {
                layout.others.add(piece);
            }
        }
        layout.reasons.forEach((reason, count) -> notes.accept("the second UV set of " + count
                + (count == 1 ? " mesh " : " meshes ") + reason + ", so an atlas is laid out in its place"));
        List<Lightmap> lightmaps = new ArrayList<>();
        layout.pages.forEach(page -> lightmaps.add(new Lightmap(page.pieces, layout.size)));
        if (!layout.others.isEmpty()) {
            lightmaps.add(layout.atlas(size == 0));
        }
        return lightmaps;
    }

    private boolean keep(Piece piece) {
        float[] uvs = piece.mesh().lightmapUvs();
        if (IntStream.range(0, uvs.length).anyMatch(i -> uvs[i] < -SLACK || uvs[i] > 1 + SLACK)) {
            return refuse("leaves the unit square");
        }
        BitSet covered = Raster.coverage(uvs, piece.mesh().indices(), size).orElse(null);
        if (covered == null || covered.isEmpty()) {
            return refuse(covered == null ? "lies over itself" : "covers no texel");
        }
        Page page = pages.stream()
                .filter(p -> !p.covered.intersects(covered))
                .findFirst()
                .orElse(null);
        if (page == null) {
            if (pages.size() == MAX_KEPT_LIGHTMAPS) {
                return refuse("finds no room in " + MAX_KEPT_LIGHTMAPS + " lightmaps");
            }
            page = new Page(new BitSet(), new ArrayList<>());
            pages.add(page);
        }
        page.covered.or(covered);
        page.pieces.add(piece);
        return true;
    }

    private boolean refuse(String reason) {
        reasons.merge(reason, 1, Integer::sum);
        return false;
    }

    private Lightmap atlas(boolean mayGrow) {
        Atlas atlas = new Atlas(others.stream().map(Piece::mesh).toList());
        int side = size;
        // Padding should not take most of the room.
        while (mayGrow && side < 2 * atlas.leastSize() && side < MAX_DEFAULT_SIZE) {
            side *= 2;
        }
        List<Mesh> meshes = atlas.layOut(side);
        return new Lightmap(
                IntStream.range(0, meshes.size())
                        .mapToObj(i -> others.get(i).with(meshes.get(i)))
                        .toList(),
                side);
    }
}
