package dev.fluence.io.ply;

import dev.fluence.io.image.Channel;
import dev.fluence.io.image.Encoding;
import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.nio.file.Path;

/** A PLY file as a scene: one matte mesh, coloured by its texture, else by its vertices, else grey. */
public final class PlyLoader {
    private PlyLoader() {}

    public static SceneDraft load(Path file, LoadContext context) {
        PlyReader.Content content = PlyReader.readContent(file, context.sources(), context.diagnostics());
        Mesh mesh = content.mesh();
        if (mesh.triangleCount() == 0) {
            throw Place.of(file)
                    .error("the file has no faces, and a point cloud cannot be rendered", "build a mesh from it");
        }
        Texture plain = mesh.colors().length > 0 ? new Texture.VertexColor() : SceneDraft.NEUTRAL_GRAY;
        Texture color = plain;
        String name = content.texture();
        if (name != null && mesh.uvs().length > 0) {
            color = context.images()
                    .find(FileNames.folderOf(file), name, Place.of(file), Encoding.SRGB, Channel.COLOR)
                    .<Texture>map(image ->
                            new Texture.Bitmap(image, Mapping.UV, Texture.Wrap.REPEAT, Texture.Wrap.REPEAT, true))
                    .orElse(plain);
        }
        SceneDraft draft = SceneDraft.ofModel();
        draft.surfaces.add(new Surface(mesh, Material.of(color, new Lobe.Diffuse())));
        return draft;
    }
}
