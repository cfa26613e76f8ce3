package dev.fluence.benchmarks.kdtree;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.RealPoint;
import net.imglib2.neighborsearch.KNearestNeighborSearchOnKDTree;
import org.ddogleg.nn.FactoryNearestNeighbor;
import org.ddogleg.nn.NearestNeighbor;
import org.ddogleg.nn.NnData;
import org.ddogleg.nn.alg.distance.KdTreeEuclideanSq_F64;
import org.ddogleg.struct.DogArray;
import org.jspecify.annotations.Nullable;
import org.tinspin.index.Index;

/** A k-d tree from Maven Central. They all take an array of doubles for each point. */
final class JvmRival implements Contender {
    /** Builds a tree. Given k, a tree gives a function from a query to its sum of squared distances. */
    private interface Library {
        IntFunction<ToDoubleFunction<double[]>> build(List<double[]> points);
    }

    private final String name;
    private final Library library;
    private List<double[]> points = List.of();
    private @Nullable IntFunction<ToDoubleFunction<double[]>> tree;

    private JvmRival(String name, Library library) {
        this.name = name;
        this.library = library;
    }

    static List<Contender> all() {
        return List.of(
                new JvmRival("ImgLib2", JvmRival::imgLib2),
                new JvmRival("DDogleg", JvmRival::ddogleg),
                new JvmRival("TinSpin", JvmRival::tinSpin));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void load(float[] points) {
        this.points = asArrays(points);
    }

    @Override
    public double build() {
        return Contender.seconds(() -> tree = library.build(points));
    }

    @Override
    public double search(float[] queries, int k, double[] sums) {
        if (tree == null) {
            throw new IllegalStateException("build before searching");
        }
        ToDoubleFunction<double[]> search = tree.apply(k);
        List<double[]> positions = asArrays(queries);
        return Contender.seconds(() -> {
            for (int query = 0; query < sums.length; query++) {
                sums[query] = search.applyAsDouble(positions.get(query));
            }
        });
    }

    private static List<double[]> asArrays(float[] xyz) {
        return IntStream.range(0, xyz.length / 3)
                .mapToObj(i -> new double[] {xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]})
                .toList();
    }

    private static IntFunction<ToDoubleFunction<double[]>> imgLib2(List<double[]> points) {
        var tree = new net.imglib2.KDTree<>(
                points, points.stream().map(RealPoint::wrap).toList());
        return k -> {
            var search = new KNearestNeighborSearchOnKDTree<>(tree, k);
            return query -> {
                search.search(RealPoint.wrap(query));
                double sum = 0;
                for (int i = 0; i < k; i++) {
                    sum += search.getSquareDistance(i);
                }
                return sum;
            };
        };
    }

    private static IntFunction<ToDoubleFunction<double[]>> ddogleg(List<double[]> points) {
        NearestNeighbor<double[]> tree = FactoryNearestNeighbor.kdtree(new KdTreeEuclideanSq_F64(3));
        tree.setPoints(points, false);
        NearestNeighbor.Search<double[]> search = tree.createSearch();
        DogArray<NnData<double[]>> found = new DogArray<>(NnData::new);
        return k -> query -> {
            search.findNearest(query, -1, k, found);
            double sum = 0;
            for (int i = 0; i < found.size; i++) {
                sum += found.get(i).distance;
            }
            return sum;
        };
    }

    private static IntFunction<ToDoubleFunction<double[]>> tinSpin(List<double[]> points) {
        org.tinspin.index.kdtree.KDTree<double[]> tree = org.tinspin.index.kdtree.KDTree.create(3);
        points.forEach(point -> tree.insert(point, point));
        return k -> query -> {
            double sum = 0;
            for (Index.PointIteratorKnn<double[]> found = tree.queryKnn(query, k); found.hasNext(); ) {
                double distance = found.next().dist();
                sum += distance * distance;
            }
            return sum;
        };
    }
}
