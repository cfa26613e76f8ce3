package dev.fluence.photon.device.pack;

import dev.fluence.kernels.DeviceException;
import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Texture;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;

/** Turns trees of textures into the lists of steps that {@code textures.h} runs. */
final class TexturePacker {
    private static final int SLOTS = 8;
    private static final int MAX_OPERANDS = 3;
    // Textures that share their parts can stand for a vast tree.
    private static final int MAX_STEPS = 1 << 12;

    private enum Operation {
        CONSTANT,
        BITMAP,
        CHECKERBOARD,
        VERTEX_COLOR,
        PRODUCT,
        MIX,
        POWER,
        THRESHOLD
    }

    /** A texture whose details are in the arena, with its operands in their own order and in the order to run them. */
    private record Node(
            Operation operation, int details, List<Node> operands, List<Integer> order, int slots, long steps) {}

    private final Arena arena;
    private final IdentityHashMap<Texture, Node> nodes = new IdentityHashMap<>();

    TexturePacker(Arena arena) {
        this.arena = arena;
    }

    /** Returns the fields of a {@code Texture}. */
    Fields texture(Texture texture) {
        if (texture instanceof Texture.Constant constant) {
            return new Fields().put(constant.color()).put(0).put(0);
        }
        Node root = node(texture);
        if (root.slots > SLOTS || root.steps > MAX_STEPS) {
            throw new DeviceException(
                    "a texture is made of too many others for a device; bake it into an image, or use the CPU");
        }
        int steps = arena.once(root, () -> arena.add(write(root, 0, new Fields())));
        return new Fields().put(Color.BLACK).put(steps).put((int) root.steps);
    }

    /** Returns the offset of an {@code Image}. */
    int image(Image image) {
        return arena.once(
                image,
                () -> arena.add(new Fields()
                        .put(image.width())
                        .put(image.height())
                        .put(image.channels())
                        .put(arena.add(image.values()))
                        .put(arena.add(image.codes()))));
    }

    // Writes the steps that leave a node's colour in a slot, and disturb no lower one.
    private static Fields write(Node node, int slot, Fields steps) {
        int[] operandSlots = new int[MAX_OPERANDS];
        for (int turn = 0; turn < node.order.size(); turn++) {
            int operand = node.order.get(turn);
            operandSlots[operand] = slot + turn;
            write(node.operands.get(operand), slot + turn, steps);
        }
        steps.put(node.operation).put(slot);
        Arrays.stream(operandSlots).forEach(steps::put);
        return steps.put(node.details);
    }

    private Node node(Texture texture) {
        Node node = nodes.get(texture);
        if (node == null) {
            node = translate(texture);
            nodes.put(texture, node);
        }
        return node;
    }

    private Node translate(Texture texture) {
        if (texture instanceof Texture.Constant constant) {
            return node(Operation.CONSTANT, new Fields().put(constant.color()));
        }
        if (texture instanceof Texture.Bitmap bitmap) {
            return node(
                    Operation.BITMAP,
                    mapping(bitmap.mapping())
                            .put(image(bitmap.image()))
                            .put(bitmap.wrapU())
                            .put(bitmap.wrapV())
                            .put(bitmap.smooth()));
        }
        if (texture instanceof Texture.Checkerboard board) {
            return node(Operation.CHECKERBOARD, mapping(board.mapping()).put(board.solid()), board.even(), board.odd());
        }
        if (texture instanceof Texture.Product product) {
            return node(Operation.PRODUCT, new Fields(), product.first(), product.second());
        }
        if (texture instanceof Texture.Mix mix) {
            return node(Operation.MIX, new Fields(), mix.first(), mix.second(), mix.amount());
        }
        if (texture instanceof Texture.Power power) {
            return node(Operation.POWER, new Fields().put(power.exponent()), power.base());
        }
        if (texture instanceof Texture.Threshold threshold) {
            return node(Operation.THRESHOLD, new Fields().put(threshold.cutoff()), threshold.source());
        }
        if (texture instanceof Texture.VertexColor) {
            return node(Operation.VERTEX_COLOR, new Fields());
        }
        throw new DeviceException(
                "a device cannot evaluate a " + texture.getClass().getSimpleName() + "; use the CPU");
    }

    // The operand that needs the most slots runs first, so a tree needs few however deep it is (Sethi and Ullman 1970).
    private Node node(Operation operation, Fields details, Texture... parts) {
        List<Node> operands = Arrays.stream(parts).map(this::node).toList();
        List<Integer> order = IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingInt(operand -> -operands.get(operand).slots))
                .toList();
        int slots = 1;
        long steps = 1;
        for (int turn = 0; turn < order.size(); turn++) {
            Node operand = operands.get(order.get(turn));
            slots = Math.max(slots, turn + operand.slots);
            steps = Math.min(steps + operand.steps, Integer.MAX_VALUE);
        }
        return new Node(operation, arena.add(details), operands, order, slots, steps);
    }

    private static Fields mapping(Mapping mapping) {
        Matrix4fc transform = mapping.transform();
        return new Fields()
                .put(mapping.kind())
                .put(new Matrix3f(transform))
                .put(transform.getTranslation(new Vector3f()));
    }
}
