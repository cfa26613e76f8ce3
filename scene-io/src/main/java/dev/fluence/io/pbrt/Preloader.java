package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.source.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Reads a scene's meshes and images on all cores, so that building the scene finds them ready. */
final class Preloader {
    private Preloader() {}

    static void preload(Context context) {
        Assets assets = context.assets();
        Description description = context.description();
        List<Runnable> reads = new ArrayList<>();
        for (Entity light : description.lights) {
            Parameter file = context.arguments(light).find("filename", "mapname");
            if (file != null) {
                reads.add(() -> assets.preload(ImageRequest.light(file, context.version())));
            }
        }
        description.textures.stream()
                .filter(texture -> Textures.type(texture).equals("imagemap"))
                .forEach(texture ->
                        reads.add(() -> assets.preload(ImageRequest.forTexture(context.arguments(texture)))));
        description
                .allShapes()
                .filter(shape -> shape.name().equals("plymesh"))
                .forEach(shape ->
                        reads.add(() -> assets.mesh(context.arguments(shape).require("filename"))));
        runAll(reads);
    }

    /** Jobs start in order, and none starts after one has failed, so the error thrown is always the earliest. */
    private static void runAll(List<Runnable> jobs) {
        AtomicInteger next = new AtomicInteger();
        NavigableMap<Integer, BadInput> failures = new ConcurrentSkipListMap<>();
        int threads = Math.min(jobs.size(), Runtime.getRuntime().availableProcessors());
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
                try {
                    jobs.get(job).run();
                } catch (BadInput failure) {
                    failures.put(job, failure);
                    next.set(jobs.size());
                }
            }
        });
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
    }
}
