package dev.fluence.benchmarks.render;

import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.render.Integrator;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.joml.Matrix4f;

/** What a large PLY file costs: the time from the start of a process to the end of a tiny first pass, and memory. */
final class LargeMesh {
    private static final int TRIANGLES = 5_000_000;
    private static final int INSTANCES = 10_000;
    private static final int BYTES_PER_TRIANGLE = 150;
    private static final String SCENE = """
            LookAt 0 0 4  0 0 0  0 1 0
            Camera "perspective" "float fov" 45
            Sampler "independent" "integer pixelsamples" 1
            Integrator "path"
            Film "rgb" "integer xresolution" 16 "integer yresolution" 16 "string filename" "rock.exr"
            WorldBegin
            LightSource "infinite"
            Shape "plymesh" "string filename" "rock.ply"
            """;

    private LargeMesh() {}

    /** Renders one pass of a scene file. This is the process that is timed. */
    public static void main(String[] args) throws IOException {
        Render.warmUp();
        LoadedScene loaded = SceneFiles.load(Path.of(args[0]));
        try (Render render =
                Render.prepare(loaded.scene(), loaded.view(), Integrator.named("path"), RenderSettings.DEFAULT)) {
            render.run(1);
        }
    }

    static void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("fluence-benchmark");
        try {
            Files.writeString(folder.resolve("rock.pbrt"), SCENE);
            writePly(Rock.mesh(TRIANGLES / 10), folder.resolve("rock.ply"));
            double small = time(folder, fluence());
            writePly(Rock.mesh(TRIANGLES), folder.resolve("rock.ply"));
            double large = time(folder, fluence());
            System.out.println("A PLY of 5M triangles, to the first pass, in a heap of 150 bytes a triangle");
            print("Fluence", large, "s");
            print("against a tenth of the triangles", large / small, "times");
            String pbrt = System.getenv("PBRT");
            if (pbrt == null) {
                System.out.println("  set PBRT to pbrt-v4's program to time it too");
            } else {
                print("pbrt-v4", time(folder, List.of(pbrt, "--quiet", "rock.pbrt")), "s");
            }
        } finally {
            for (String name : List.of("rock.pbrt", "rock.ply", "rock.exr", "")) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        long one = heapWith(1);
        print("heap kept for each triangle", (double) one / TRIANGLES, "bytes");
        print("heap added by 10,000 instances", 1e-6 * (heapWith(INSTANCES) - one), "MB");
    }

    private static List<String> fluence() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.add("-Xmx" + (long) BYTES_PER_TRIANGLE * TRIANGLES / 1024 + "k");
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), LargeMesh.class.getName(), "rock.pbrt"));
        return command;
    }

    private static double time(Path folder, List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(command.get(0) + " failed");
        }
        return 1e-9 * (System.nanoTime() - start);
    }

    private static long heapWith(int instances) {
        long before = heap();
        Prototype rock = new Prototype(List.of(Rock.surface(Rock.mesh(TRIANGLES))));
        List<Instance> field = IntStream.range(0, instances)
                .mapToObj(i -> new Instance(
                        rock,
                        new Matrix4f().translate(i % 100 * 3f, i * 0.03f, 0).rotateZ(i)))
                .toList();
        Object world = Fluence.world(new Scene(List.of(), field, List.of()), RenderSettings.DEFAULT.threads());
        try {
            return heap() - before;
        } finally {
            Reference.reachabilityFence(world);
            Reference.reachabilityFence(field);
        }
    }

    private static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void writePly(Mesh mesh, Path file) throws IOException {
        String header = """
                ply
                format binary_little_endian 1.0
                element vertex %s
                property float x
                property float y
                property float z
                element face %s
                property list uchar int vertex_indices
                end_header
                """.formatted(mesh.positions().length / 3, mesh.triangleCount());
        ByteBuffer body = ByteBuffer.allocate(Float.BYTES * mesh.positions().length + 13 * mesh.triangleCount())
                .order(ByteOrder.LITTLE_ENDIAN);
        for (float coordinate : mesh.positions()) {
            body.putFloat(coordinate);
        }
        int[] indices = mesh.indices();
        for (int i = 0; i < indices.length; i += 3) {
            body.put((byte) 3).putInt(indices[i]).putInt(indices[i + 1]).putInt(indices[i + 2]);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(header.getBytes(StandardCharsets.US_ASCII));
            out.write(body.array());
        }
    }

    private static void print(String name, double value, String unit) {
        System.out.printf(Locale.ROOT, "  %-34s %7.1f %s%n", name, value, unit);
    }
}
