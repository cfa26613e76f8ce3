package example.tree;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Searcher;

/** Finds the two weather stations nearest to a place. Each record is x, y, z and a temperature. */
public final class NearestStations {
    private NearestStations() {}

    public static void main(String[] args) {
        float[] stations = {0, 0, 0, 15, 4, 0, 0, 18, 0, 2, 0, 21, 5, 5, 5, 40};
        KdTree tree = new KdTreeBuilder().build(Points.of(stations, 3, 4));
        Searcher searcher = tree.searcher();
        int found = searcher.at(4, 2, 0).nearest(2, 10);
        searcher.sort();
        for (int i = 0; i < found; i++) {
            System.out.println(stations[4 * searcher.index(i) + 3] + " at " + Math.sqrt(searcher.distanceSquared(i)));
        }
    }
}
