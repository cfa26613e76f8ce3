package dev.fluence.io.gltf;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Loads a glTF 2.0 file, as JSON or as GLB. */
public final class GltfLoader {
    private GltfLoader() {}

    public static SceneDraft load(Path file, LoadContext context) {
        Diagnostics diagnostics = context.diagnostics();
        Container container = Container.read(file, context.sources());
        Json root = container.root();
        Vocabulary.check(root, diagnostics);
        Buffers buffers = new Buffers(container, context.sources());
        Accessors accessors = new Accessors(root, buffers, diagnostics);
        Nodes nodes = new Nodes(root);

        Geometry geometry = new Geometry(root, nodes, accessors);
        List<Json> cameras = new ArrayList<>();
        List<Lights.Placed> lights = new ArrayList<>();
        for (Json node : nodes.shown(diagnostics)) {
            if (node.get("mesh").isPresent()) {
                geometry.add(node);
            }
            if (node.get("camera").isPresent()) {
                cameras.add(node);
            }
            Json light = node.extension(Lights.EXTENSION).get("light");
            if (light.isPresent()) {
                Json all = root.extension(Lights.EXTENSION).get("lights");
                lights.add(new Lights.Placed(light.in(all), nodes.toWorld(node)));
            }
        }

        SceneDraft draft = SceneDraft.ofModel();
        Textures textures = new Textures(root, buffers, context);
        Materials materials = new Materials(root, textures, diagnostics);
        textures.prefetch(geometry.primitives().map(materials::of).distinct().flatMap(m -> Slots.filled(m).stream()));
        geometry.build(new Primitives(accessors, materials, diagnostics), draft);
        if (draft.surfaces.isEmpty() && draft.instances.isEmpty()) {
            throw Place.of(file).error("the scene has no triangles", "export it with its meshes");
        }
        Lights.add(lights, root, draft, diagnostics);
        if (!cameras.isEmpty()) {
            Json node = cameras.get(0);
            draft.view = Cameras.view(node.get("camera").in(root.get("cameras")), nodes.toWorld(node), context);
        }
        if (cameras.size() > 1) {
            diagnostics.note("the scene has " + cameras.size() + " cameras; the first is used");
        }
        draft.singleSided.addAll(materials.singleSided());
        draft.expectsViewerLight = !materials.hasLamp();
        return draft;
    }
}
