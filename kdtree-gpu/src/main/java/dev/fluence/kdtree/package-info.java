/**
 * Left-balanced k-d trees, built in place over the caller's points (Wald, arXiv 2211.00120).
 *
 * <p>Describe the data with {@link dev.fluence.kdtree.Points}, build with a {@link dev.fluence.kdtree.KdTreeBuilder},
 * and query through one {@link dev.fluence.kdtree.Searcher} per thread.
 *
 * <h2>The tree that every builder makes</h2>
 *
 * <p><b>Layout.</b> Record {@code i} is node {@code i}, and its children are {@code 2i + 1} and {@code 2i + 2}. Order
 * the records of a subtree as below: the first {@code subtreeSize(leftChild)} go left, the next is the node, and the
 * rest go right. {@link dev.fluence.kdtree.TreeLayout} has the arithmetic.
 *
 * <p><b>Order.</b> Records compare by the first of these in which they differ:
 *
 * <ol>
 *   <li>the coordinate in the node's split dimension;
 *   <li>coordinates 0, 1, 2 and so on;
 *   <li>payload words 0, 1, 2 and so on. A word is as wide as a coordinate, and its bits compare as a signed integer.
 *       Bytes left over after the last whole word compare one by one, signed;
 *   <li>the original index, if it is kept. If it is not, the two records are the same bits and their order is moot.
 * </ol>
 *
 * <p>Coordinates compare by value, with -0.0 below 0.0. Rules 2 to 4 do not depend on the node, so a radix sort can
 * rank the records by them once, and a comparison sort needs nothing but the two records. The tree depends on neither
 * the order of the input nor the number of threads.
 *
 * <p><b>Split dimension.</b> See {@link dev.fluence.kdtree.Split}. A widest-extent tree keeps one byte beside the data
 * for each of its {@code size / 2} inner nodes; no bit of a record is ever changed.
 */
package dev.fluence.kdtree;
