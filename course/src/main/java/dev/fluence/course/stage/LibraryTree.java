package dev.fluence.course.stage;

import dev.fluence.course.api.Photon;
import dev.fluence.course.api.PhotonMap;
import dev.fluence.course.api.PointTree;
import dev.fluence.course.api.Vec;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Searcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Points in a tree that the library has built. */
public final class LibraryTree implements PointTree {
    private final KdTree tree;
    private final Searcher searcher;
    private final List<Vec> nodes;

    public LibraryTree(List<Vec> points) {
        double[] coordinates = new double[3 * points.size()];
        Arrays.setAll(coordinates, i -> points.get(i / 3).get(i % 3));
        tree = new KdTreeBuilder().threads(1).originalIndices(true).build(Points.of(coordinates, 3, 3));
        searcher = tree.searcher();
        nodes = IntStream.range(0, points.size())
                .mapToObj(node -> points.get(tree.originalIndex(node)))
                .toList();
    }

    /** Returns a map of photons, which one thread at a time may use. */
    public static PhotonMap mapOf(List<Photon> photons, long emitted) {
        LibraryTree index =
                new LibraryTree(photons.stream().map(Photon::position).toList());
        return new PhotonMap() {
            @Override
            public long emitted() {
                return emitted;
            }

            @Override
            public List<Photon> within(Vec point, double radius) {
                index.searcher.at(point.x(), point.y(), point.z()).within(radius);
                return index.found(photons);
            }

            @Override
            public List<Photon> nearest(Vec point, int k) {
                index.searcher.at(point.x(), point.y(), point.z()).nearest(k);
                return index.found(photons);
            }
        };
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public Vec point(int node) {
        return nodes.get(node);
    }

    @Override
    public int axis(int node) {
        return tree.splitDimension(Objects.checkIndex(node, size()));
    }

    private List<Photon> found(List<Photon> photons) {
        searcher.sort();
        List<Photon> found = new ArrayList<>(searcher.count());
        for (int i = 0; i < searcher.count(); i++) {
            found.add(photons.get(tree.originalIndex(searcher.index(i))));
        }
        return found;
    }
}
