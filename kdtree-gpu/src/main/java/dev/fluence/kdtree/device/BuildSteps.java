package dev.fluence.kdtree.device;

/** One way to put points into tree order, and the scratch memory that it keeps. */
interface BuildSteps extends AutoCloseable {
    long scratchBytes(TreeShape shape);

    /** Takes all the memory that {@link #build} needs, so that a build cannot fail halfway for the lack of it. */
    void reserve(TreeShape shape);

    /** Reorders at least one point, and fills in the split dimensions and original indices that the shape asks for. */
    void build(TreeShape shape, Survey survey, TreeMemory tree);

    /** Frees the scratch memory. It can be reserved again. */
    @Override
    void close();
}
