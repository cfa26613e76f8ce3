package dev.fluence.io.pbrt;

import dev.fluence.io.load.Jobs;
import dev.fluence.io.pbrt.syntax.Parameter;
import java.util.ArrayList;
import java.util.List;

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
        Jobs.runAll(reads);
    }
}
