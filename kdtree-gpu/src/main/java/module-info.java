/** Left-balanced k-d trees over points with payload: builders and exact queries. */
module dev.fluence.kdtree {
    requires transitive dev.fluence.kernels;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports dev.fluence.kdtree;
    exports dev.fluence.kdtree.device;
}
