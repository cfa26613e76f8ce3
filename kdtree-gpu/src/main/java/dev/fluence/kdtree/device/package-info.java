/**
 * The trees of {@link dev.fluence.kdtree}, bit for bit, built and queried on a CUDA or OpenCL device.
 *
 * <p>Describe the data with {@link dev.fluence.kdtree.device.DevicePoints}, build with a {@link
 * dev.fluence.kdtree.device.DeviceTreeBuilder}, and query the {@link dev.fluence.kdtree.device.DeviceKdTree} in batches.
 */
package dev.fluence.kdtree.device;
