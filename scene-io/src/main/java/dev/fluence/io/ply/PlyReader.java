package dev.fluence.io.ply;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.ply.PlyHeader.Element;
import dev.fluence.io.ply.PlyHeader.Property;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Sources;
import dev.fluence.io.source.Text;
import dev.fluence.io.source.TextScanner;
import dev.fluence.scene.Mesh;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a PLY mesh: ASCII or binary in either byte order, gzipped or not. Threads may read files at once. */
public final class PlyReader {
    // How far a gzipped file's header is believed without first counting the bytes.
    private static final int TRUSTED_COMPRESSION = 8;

    /** A mesh, and the image that the file's header names for it. */
    record Content(Mesh mesh, @Nullable String texture) {}

    private PlyReader() {}

    /** Returns the file's triangles, with the normals, texture coordinates and colours that it has. */
    public static Mesh read(Path file, Sources sources, Diagnostics diagnostics) {
        return readContent(file, sources, diagnostics).mesh;
    }

    static Content readContent(Path file, Sources sources, Diagnostics diagnostics) {
        try (TextScanner text = sources.openText(file)) {
            PlyHeader header = PlyHeader.read(text);
            checkLength(header, file, sources);
            Mesh mesh = readMesh(header, new PlyData(text, header.order()), diagnostics);
            return new Content(mesh, header.texture());
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
    }

    private static void checkLength(PlyHeader header, Path file, Sources sources) throws IOException {
        long length = Sources.knownLength(file);
        if (length >= 0) {
            header.checkFits(length);
            return;
        }
        try {
            header.checkFits(TRUSTED_COMPRESSION * Files.size(file));
        } catch (BadInput doubtful) {
            try (InputStream in = sources.open(file)) {
                header.checkFits(in.transferTo(OutputStream.nullOutputStream()));
            }
        }
    }

    private static Mesh readMesh(PlyHeader header, PlyData data, Diagnostics diagnostics) {
        PlyVertices vertices = null;
        PlyFaces faces = null;
        Place file = Place.of(data.place().file());
        for (Element element : header.elements()) {
            String name = element.name();
            if (name.equals("vertex") && vertices == null) {
                vertices = new PlyVertices(element, data);
            } else if ((name.equals("face") || name.equals("tristrips")) && faces == null && element.count() > 0) {
                if (vertices == null) {
                    throw element.place().error("the faces come before any vertices", "put the vertices first");
                }
                faces = new PlyFaces(element, data, vertices.positions);
            } else if (element.count() > 0 && !element.properties().isEmpty()) {
                diagnostics.warn("PLY element", element.place(), "the element " + Text.quote(name) + " is skipped");
                skip(element, data);
            }
        }
        if (vertices == null) {
            throw file.error("the file has no vertex element", "export it as a mesh");
        }
        if (vertices.wasRepaired()) {
            diagnostics.warn(file, "NaN or infinite normals, texture coordinates or colours count as zero");
        }
        if (faces == null) {
            diagnostics.warn(file, "a PLY file has no faces, and points are not rendered");
            return Mesh.of(new float[0], new int[0]);
        }
        if (faces.triangulator.hasApproximated()) {
            diagnostics.warn(file, "a very large concave polygon is drawn as a fan");
        }
        return assemble(vertices, faces);
    }

    private static void skip(Element element, PlyData data) {
        for (int row = 0; row < element.count(); row++) {
            for (Property property : element.properties()) {
                data.skip(property);
            }
        }
    }

    private static Mesh assemble(PlyVertices vertices, PlyFaces faces) {
        int[] indices = faces.indices.toArray();
        float[] uvs = faces.cornerUvs.toArray();
        float[] colors = vertices.colors.length > 0 ? new float[0] : faces.linearCornerColors();
        if (uvs.length == 0 && colors.length == 0) {
            return Meshes.of(vertices.positions, indices, vertices.normals, vertices.uvs, vertices.colors);
        }
        // Values that belong to faces need a vertex for each corner.
        return Meshes.of(
                Meshes.gather(vertices.positions, 3, indices),
                IntStream.range(0, indices.length).toArray(),
                Meshes.gather(vertices.normals, 3, indices),
                uvs.length > 0 ? uvs : Meshes.gather(vertices.uvs, 2, indices),
                colors.length > 0 ? colors : Meshes.gather(vertices.colors, 3, indices));
    }
}
