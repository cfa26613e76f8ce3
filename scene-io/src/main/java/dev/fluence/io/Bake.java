package dev.fluence.io;

import dev.fluence.io.bake.BakedGltf;
import dev.fluence.io.bake.Layout;
import dev.fluence.io.bake.Lightmap;
import dev.fluence.io.bake.Piece;
import dev.fluence.io.bake.Pieces;
import dev.fluence.io.bake.Shades;
import dev.fluence.io.bake.VertexLight;
import dev.fluence.io.bake.table.SensorReader;
import dev.fluence.io.bake.table.Sensors;
import dev.fluence.io.bake.table.Tables;
import dev.fluence.io.output.Replacement;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import dev.fluence.io.stage.Bounds;
import dev.fluence.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3ic;
import org.jspecify.annotations.Nullable;

/**
 * Stores a scene's light in files. Say what is wanted, then {@link #write} it with a {@link Source} that measures light.
 * One file is named by the caller: a glTF, the first lightmap's EXR, or a CSV. The others lie beside it and share its stem.
 */
public final class Bake {
    /** The most texels along a lightmap's side. */
    public static final int MAX_SIZE = 8192;
    /** The most probes in a grid. */
    public static final int MAX_PROBES = 1 << 20;

    /** Measures light. Points and normals have three floats each; colours are red, green and blue. */
    public interface Source {
        /** Returns 3 floats for each point, which is one of so many that a texel, vertex or sensor is the mean of. */
        float[] irradiance(float[] points, float[] normals, int pointsInAMean);

        /** Returns 27 floats for each point. */
        float[] sphericalHarmonics(float[] points);

        /** Returns 18 floats for each point. */
        float[] ambientCubes(float[] points);
    }

    private final Scene scene;
    private final Path output;
    private final String type;
    private final List<String> notes = new ArrayList<>();
    private List<Lightmap> lightmaps = List.of();
    private List<Piece> painted = List.of();
    private float[] probes = {};
    private @Nullable Sensors sensors;

    /** Starts a bake of nothing, into a .glb, .gltf, .exr or .csv file. */
    public Bake(Scene scene, Path output) throws FileException {
        checkWritable(output);
        this.scene = scene;
        this.output = output;
        this.type = FileNames.extension(output);
    }

    /** Checks, before a scene is loaded, that a bake could be written under this name. */
    public static void checkWritable(Path output) throws FileException {
        FileException.guard(output, () -> {
            if (!String.valueOf(output.getFileName()).matches("(?is).*\\.(glb|gltf|exr|csv)")) {
                throw Place.of(output).error("a bake cannot be this type of file", "use .glb, .gltf, .exr or .csv");
            }
            Replacement.checkPossible(output);
            return output;
        });
    }

    /**
     * Asks for lightmaps.
     *
     * @param size texels a side, or 0 to choose
     * @param keepsUvs whether a mesh's {@linkplain dev.fluence.scene.Mesh#lightmapUvs second UV set} is used, if sound
     * @param backs whether the backs of surfaces are baked too, as meshes of their own
     */
    public void addLightmaps(int size, boolean keepsUvs, boolean backs) {
        if (size < 0 || size > MAX_SIZE) {
            throw new IllegalArgumentException("a lightmap's size must be at most " + MAX_SIZE + ", but is " + size);
        }
        lightmaps = Layout.of(pieces(backs), size, keepsUvs, notes::add);
    }

    /** Asks for the light at every vertex: on the front, and on the back if {@code backs}. */
    public void addVertexColors(boolean backs) {
        painted = pieces(backs);
    }

    /** Asks for a probe in the middle of each cell of a grid. A corner that is null is that of the scene's bounds. */
    public void addProbes(Vector3ic cells, @Nullable Vector3fc from, @Nullable Vector3fc to) {
        double count = (double) cells.x() * cells.y() * cells.z();
        if (cells.get(cells.minComponent()) < 1 || count < 1 || count > MAX_PROBES) {
            throw new IllegalArgumentException("a grid needs from 1 to " + MAX_PROBES + " probes");
        }
        Bounds bounds = Bounds.of(scene.surfaces(), scene.instances());
        Vector3d low = from != null ? new Vector3d(from) : bounds.center().fma(-0.5, bounds.size());
        Vector3d high = to != null ? new Vector3d(to) : bounds.center().fma(0.5, bounds.size());
        probes = new float[3 * (int) count];
        for (int probe = 0; probe < count; probe++) {
            int rest = probe;
            for (int axis = 0; axis < 3; axis++) {
                double along = (rest % cells.get(axis) + 0.5) / cells.get(axis);
                probes[3 * probe + axis] = (float) (low.get(axis) + along * (high.get(axis) - low.get(axis)));
                rest /= cells.get(axis);
            }
        }
    }

    /** Asks for the light on the sensors that a file lists. Those with no normal of their own have {@code facing}. */
    public void addSensors(Path list, Vector3fc facing) throws FileException {
        sensors = FileException.guard(list, () -> SensorReader.read(list, new Vector3f(facing), notes::add));
    }

    /** Returns the choices made so far that a user may not expect. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns how many points the source will be asked about, in all. */
    public long points() {
        return lightmaps.stream().mapToLong(Lightmap::points).sum()
                + painted.stream()
                        .mapToLong(p -> p.mesh().positions().length / 3)
                        .sum()
                + 2L * probes.length / 3
                + (sensors == null ? 0 : sensors.names().size());
    }

    /** Returns the files that {@link #write} will make, having checked that it can. */
    public List<Path> files() throws FileException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < lightmaps.size(); i++) {
            files.add(lightmapFile(i));
        }
        files.addAll(probes.length > 0 ? List.of(probeFile()) : List.of());
        files.addAll(sensors != null ? List.of(sensorFile()) : List.of());
        files.addAll(hasGltf() ? List.of(gltfFile()) : List.of());
        return FileException.guard(output, () -> {
            if (!files.contains(output)) {
                String fitting = hasGltf() ? ".glb or .gltf" : ".csv";
                throw Place.of(output).error("nothing that is baked goes in this type of file", "use " + fitting);
            }
            files.forEach(Replacement::checkPossible);
            return List.copyOf(files);
        });
    }

    /**
     * Measures everything, and only then writes the {@link #files}.
     *
     * @param exposure brightens what a viewer of the glTF sees, in stops; it changes no irradiance
     * @return how many of the baked meshes got no light at all, as those do that face away from it
     */
    public int write(Source source, float exposure) throws IOException {
        files();
        BakedGltf gltf = new BakedGltf(exposure);
        List<Picture> pictures = new ArrayList<>();
        List<Piece> dark = new ArrayList<>();
        for (Lightmap lightmap : lightmaps) {
            Shades shades = lightmap.bake((at, normals) -> source.irradiance(at, normals, Lightmap.CELLS_IN_A_TEXEL));
            gltf.add(lightmap, shades, FileNames.nameOf(lightmapFile(pictures.size())));
            pictures.add(new Picture(lightmap.size(), lightmap.size(), shades.irradiance()));
            lightmap.pieces().stream()
                    .filter(piece -> !shades.lit().contains(piece))
                    .forEach(dark::add);
        }
        for (Piece piece : painted) {
            Shades shades = VertexLight.bake(piece, (at, normals) -> source.irradiance(at, normals, 1));
            gltf.add(piece, shades);
            if (shades.lit().isEmpty()) {
                dark.add(piece);
            }
        }
        float[] harmonics = source.sphericalHarmonics(probes);
        float[] cubes = source.ambientCubes(probes);
        Sensors listed = sensors;
        if (listed != null) {
            float[] light = source.irradiance(listed.points(), listed.normals(), 1);
            replace(sensorFile(), out -> Tables.writeSensors(listed, light, out));
        }
        if (probes.length > 0) {
            replace(probeFile(), out -> Tables.writeProbes(probes, harmonics, cubes, out));
        }
        for (int i = 0; i < pictures.size(); i++) {
            ImageFiles.write(pictures.get(i), lightmapFile(i), OutputOptions.DEFAULT);
        }
        if (hasGltf()) {
            gltf.addProbes(probes, harmonics, cubes);
            replace(gltfFile(), out -> gltf.write(out, !type.equals("gltf")));
        }
        return dark.size();
    }

    private List<Piece> pieces(boolean backs) {
        List<Piece> pieces = Pieces.of(scene, backs);
        if (pieces.isEmpty()) {
            throw new IllegalArgumentException("the scene has no surface to bake; add one, or bake probes or sensors");
        }
        return pieces;
    }

    private boolean hasGltf() {
        return !lightmaps.isEmpty() || !painted.isEmpty() || (probes.length > 0 && namesGltf());
    }

    private boolean namesGltf() {
        return Set.of("glb", "gltf").contains(type);
    }

    private Path gltfFile() {
        return namesGltf() ? output : beside(".glb");
    }

    private Path lightmapFile(int index) {
        return index == 0 && type.equals("exr") ? output : beside("-lightmap-" + index + ".exr");
    }

    private Path probeFile() {
        return type.equals("csv") && sensors == null ? output : beside("-probes.csv");
    }

    private Path sensorFile() {
        return type.equals("csv") ? output : beside("-sensors.csv");
    }

    private Path beside(String ending) {
        return output.resolveSibling(String.valueOf(output.getFileName()).replaceFirst("\\.\\w+$", ending));
    }

    static void replace(Path file, Replacement.Content content) throws FileException {
        FileException.guard(file, () -> {
            Replacement.write(file, content);
            return file;
        });
    }
}
