package dev.fluence.gi.device;

import dev.fluence.gi.estimate.Gauge;
import dev.fluence.gi.estimate.Request;
import dev.fluence.gi.solve.Recipe;
import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.gi.store.Table;
import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.device.DeviceKdTree;
import dev.fluence.kdtree.device.DevicePoints;
import dev.fluence.kdtree.device.DeviceTreeBuilder;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.parallel.Workers;
import dev.fluence.photon.device.Launches;
import dev.fluence.photon.device.pack.Fields;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** Runs batches of final gathers on a device, which holds the caustic map and the sites. Batches take turns. */
public final class DeviceMeter {
    // The paths of one work-item share their caustic estimate. Many more would make a launch too long.
    private static final int PATHS_IN_ITEM = 8;
    private static final long MOST_NEIGHBOUR_BYTES = 1 << 26;
    private static final int UPLOAD_FLOATS = 1 << 18;
    private static final int QUERY_FLOATS = 6;

    /** Writes a query's point and unit direction. */
    @FunctionalInterface
    public interface Queries {
        void write(int query, float[] dest, int at);
    }

    private final DeviceScene scene;
    private final Device device;
    private final long rowBytes;
    private final List<Object> mapArguments;
    private final DeviceKdTree caustics;

    public DeviceMeter(DeviceScene scene, Maps maps, Recipe recipe) {
        this.scene = scene;
        device = scene.device;
        rowBytes = (long) Float.BYTES * recipe.neighbours();
        Table sites = maps.sites().table();
        int[] planes = maps.sites().index().planes();
        Fields record = new Fields()
                .put(maps.maxDepth())
                .put(recipe.neighbours())
                .put(recipe.kernel())
                .put(sites.size())
                .put(planes.length)
                .put(maps.caustic().table().cutoff())
                .put(sites.cutoff())
                .put(Gauge.sceneTolerance(scene.world));
        mapArguments = List.of(scene.buffer, device.upload(record.toArray()), upload(sites), device.upload(planes));
        try (DeviceTreeBuilder builder = new DeviceTreeBuilder(device)) {
            caustics = builder.build(
                    DevicePoints.of(upload(maps.caustic().table()), CoordinateType.FLOAT, 3, StoredPhotons.SIZE));
        }
    }

    /** Fills {@code dest} with three floats for each query: an irradiance, or else a radiance. */
    public void measure(boolean irradiance, Request request, Queries queries, float[] dest, Workers workers) {
        int itemsEach = (request.samples() - 1) / PATHS_IN_ITEM + 1;
        long items = (long) itemsEach * (dest.length / 3);
        Launches launches =
                new Launches(device, workers, Math.max(1, Math.min(items, MOST_NEIGHBOUR_BYTES / rowBytes)));
        long most = launches.mostItems();
        synchronized (scene) {
            try (DeviceBuffer questions = device.allocate(most * QUERY_FLOATS * Float.BYTES);
                    DeviceBuffer sums = device.allocate(most * 3 * Float.BYTES);
                    DeviceBuffer nodes = device.allocate(most * rowBytes);
                    DeviceBuffer distances = device.allocate(most * rowBytes)) {
                double[] total = new double[3];
                launches.run(items, (first, count) -> {
                    questions.write(
                            0, range(queries, (int) (first / itemsEach), (int) ((first + count - 1) / itemsEach)));
                    List<Object> arguments = new ArrayList<>(mapArguments);
                    arguments.addAll(List.of(irradiance ? 1 : 0, request.parts(), request.samples(), request.key()));
                    arguments.addAll(List.of(PATHS_IN_ITEM, itemsEach, (int) (first % itemsEach), count));
                    arguments.addAll(List.of(questions, sums, nodes, distances));
                    arguments.addAll(caustics.kernelArguments());
                    scene.measure.launch(count, arguments.toArray());

                    // Items are added in their order, so the sizes of the launches leave no trace.
                    float[] partial = sums.readFloats(0, 3 * count);
                    for (int i = 0; i < partial.length; i++) {
                        long item = first + i / 3;
                        total[i % 3] = (item % itemsEach == 0 ? 0 : total[i % 3]) + partial[i];
                        dest[3 * (int) (item / itemsEach) + i % 3] = (float) (total[i % 3] / request.samples());
                    }
                });
            }
        }
    }

    private static float[] range(Queries queries, int first, int last) {
        float[] floats = new float[QUERY_FLOATS * (last - first + 1)];
        for (int query = first; query <= last; query++) {
            queries.write(query, floats, QUERY_FLOATS * (query - first));
        }
        return floats;
    }

    private DeviceBuffer upload(Table table) {
        FloatBuffer records = table.records();
        DeviceBuffer buffer = device.allocate((long) Float.BYTES * records.limit());
        for (int at = 0; at < records.limit(); at += UPLOAD_FLOATS) {
            float[] part = new float[Math.min(UPLOAD_FLOATS, records.limit() - at)];
            records.get(at, part);
            buffer.write((long) Float.BYTES * at, part);
        }
        return buffer;
    }
}
