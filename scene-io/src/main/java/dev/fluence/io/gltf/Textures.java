package dev.fluence.io.gltf;

import dev.fluence.io.image.Channel;
import dev.fluence.io.image.Encoding;
import dev.fluence.io.image.Images;
import dev.fluence.io.load.Jobs;
import dev.fluence.io.load.LoadContext;
import dev.fluence.io.material.Paints;
import dev.fluence.io.source.FileNames;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Texture;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/** Turns a material's references to textures into textures, with their samplers and transforms. */
final class Textures {
    private static final int NEAREST = 9728;
    private static final int CLAMP_TO_EDGE = 33071;
    private static final int MIRRORED_REPEAT = 33648;
    private static final int REPEAT = 10497;

    private final Json root;
    private final Buffers buffers;
    private final LoadContext context;

    Textures(Json root, Buffers buffers, LoadContext context) {
        this.root = root;
        this.buffers = buffers;
        this.context = context;
    }

    /** Decodes the images of these slots on all cores. */
    void prefetch(Stream<Json> slots) {
        Jobs.runAll(slots.map(slot -> texture(slot).get("source"))
                .filter(Json::isPresent)
                .map(source -> source.in(root.get("images")))
                .distinct()
                .<Runnable>map(image -> () -> prefetch(image))
                .toList());
    }

    /** Returns a slot's texture, or white if the slot is empty or its image is missing. */
    Texture read(Json slot, Encoding encoding, Channel channel) {
        if (!slot.isPresent()) {
            return Texture.ONE;
        }
        Json texture = texture(slot);
        Json index = texture.get("sampler");
        Json sampler = index.isPresent() ? index.in(root.get("samplers")) : index;
        boolean smooth = sampler.get("magFilter").whole(0) != NEAREST;
        return image(texture.get("source"), encoding, channel)
                .map(image ->
                        Paints.of(image, mapping(slot), wrap(sampler.get("wrapS")), wrap(sampler.get("wrapT")), smooth))
                .orElse(Texture.ONE);
    }

    private Json texture(Json slot) {
        return slot.get("index").in(root.get("textures"));
    }

    private void prefetch(Json image) {
        if (isEmbedded(image)) {
            context.images().prefetchEmbedded(image, () -> content(image), image.place());
        } else {
            Buffers.file(image.get("uri")).ifPresent(context.images()::prefetch);
        }
    }

    private Optional<Image> image(Json source, Encoding encoding, Channel channel) {
        if (!source.isPresent()) {
            context.diagnostics().warn(source.place(), "a texture with no PNG or JPEG image is skipped");
            return Optional.empty();
        }
        Json image = source.in(root.get("images"));
        Images images = context.images();
        if (isEmbedded(image)) {
            return Optional.of(images.loadEmbedded(image, () -> content(image), image.place(), encoding, channel));
        }
        Json uri = image.get("uri");
        Optional<Path> file = Buffers.file(uri);
        if (file.isEmpty()) {
            images.reportMissing(FileNames.unescape(uri.text()), uri.place());
        }
        return file.map(found -> images.load(found, encoding, channel));
    }

    private static boolean isEmbedded(Json image) {
        return image.get("bufferView").isPresent() || Buffers.isData(image.get("uri"));
    }

    private byte[] content(Json image) {
        Json view = image.get("bufferView");
        return view.isPresent()
                ? buffers.view(view.in(root.get("bufferViews")))
                        .read(image.place())
                        .array()
                : Buffers.data(image.get("uri"));
    }

    private static Mapping mapping(Json slot) {
        Json transform = slot.extension("KHR_texture_transform");
        if (!transform.isPresent()) {
            return Mapping.UV;
        }
        float[] offset = transform.get("offset").numbers(0, 0);
        float[] scale = transform.get("scale").numbers(1, 1);
        // The transform is meant for a v that runs down, and ours runs up.
        Matrix4fc flip = new Matrix4f().translation(0, 1, 0).scale(1, -1, 1);
        Matrix4f matrix = new Matrix4f(flip)
                .translate(offset[0], offset[1], 0)
                .rotateZ(-transform.get("rotation").number(0))
                .scale(scale[0], scale[1], 1)
                .mul(flip);
        return new Mapping(Mapping.Kind.UV, matrix);
    }

    private static Texture.Wrap wrap(Json mode) {
        long code = mode.whole(REPEAT);
        if (code != REPEAT && code != CLAMP_TO_EDGE && code != MIRRORED_REPEAT) {
            throw mode.expected(REPEAT + ", " + CLAMP_TO_EDGE + " or " + MIRRORED_REPEAT);
        }
        return code == REPEAT ? Texture.Wrap.REPEAT : code == CLAMP_TO_EDGE ? Texture.Wrap.CLAMP : Texture.Wrap.MIRROR;
    }
}
