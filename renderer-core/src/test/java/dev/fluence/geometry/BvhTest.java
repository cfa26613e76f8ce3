package dev.fluence.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.parallel.Workers;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import dev.fluence.world.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class BvhTest {
    private static final Ray DOWN = Shapes.ray(new Vector3f(0.5f, -0.5f, 1), new Vector3f(0, 0, -1));

    @Test
    void nothingAndDegenerateTrianglesAreNeverHit() {
        Mesh degenerate =
                Shapes.loose(0, 0, 0, 0.5f, -0.5f, 0, 1, -1, 0, 0.5f, -0.5f, 0, 0.5f, -0.5f, 0, 0.5f, -0.5f, 0);
        for (Scene scene : List.of(
                Scenes.of(),
                Scenes.of(Shapes.loose()),
                Scenes.of(degenerate),
                Scenes.instanced(degenerate, new Matrix4f()))) {
            World world = Scenes.world(scene);
            assertThat(world.geometry().top().bounds().isEmpty()).isTrue();
            assertThat(world.newCaster().isBlocked(DOWN)).isFalse();
        }
    }

    @Test
    void copiesOfOneTriangleStayWithinTheDepthBound() {
        int copies = 8 * 8 * 8 * 8 * 8;
        World world = Scenes.world(Scenes.of(Mesh.of(
                Shapes.square().positions(),
                IntStream.range(0, 3 * copies).map(i -> i % 3).toArray())));
        assertThat(depthHoldingAll(world, copies)).isLessThanOrEqualTo(Bvh.MAX_DEPTH);
        Hit hit = new Hit();
        assertThat(world.newCaster().intersect(DOWN, hit)).isTrue();
        assertThat(hit.distance).isEqualTo(1);
    }

    @Test
    void exponentiallySpacedTrianglesStayWithinTheDepthBound() {
        int count = 6000;
        float[] positions = new float[9 * count];
        for (int i = 0; i < count; i++) {
            float size = (float) Math.pow(2, 70.0 * i / count - 35);
            System.arraycopy(new float[] {0, 0, size, size, 0, size, 0, size, size}, 0, positions, 9 * i, 9);
        }
        World world = Scenes.world(Scenes.of(Shapes.loose(positions)));
        assertThat(depthHoldingAll(world, count)).isLessThanOrEqualTo(Bvh.MAX_DEPTH);
        RayCaster caster = world.newCaster();
        Hit hit = new Hit();
        for (int i = 0; i < count; i += 7) {
            Vector3f origin = new Vector3f(0.25f, 0.25f, 0.999f).mul(positions[9 * i + 2]);
            assertThat(caster.intersect(Shapes.ray(origin, new Vector3f(0, 0, 1)), hit))
                    .isTrue();
            assertThat(hit.triangle).isEqualTo(i);
        }
    }

    @Test
    void threadsDoNotChangeTheTree() {
        Scene scene = Scenes.of(Shapes.soup(140_000, 0.02f, new Random(4)));
        try (Workers one = new Workers(1);
                Workers seven = new Workers(7)) {
            Bvh expected = new Geometry(scene, one.pool()).top();
            Bvh actual = new Geometry(scene, seven.pool()).top();
            assertThat(Arrays.mismatch(actual.nodes(), expected.nodes())).isEqualTo(-1);
            assertThat(Arrays.mismatch(actual.packets(), expected.packets())).isEqualTo(-1);
        }
    }

    @Test
    void aFloorUnderALargeMeshIsAChildOfTheRoot() {
        Bvh bvh = Scenes.world(Scenes.of(Shapes.ball(200), Shapes.square(3, 0)))
                .geometry()
                .top();
        assertThat(IntStream.range(0, Bvh.WIDTH).map(lane -> Float.floatToRawIntBits(bvh.nodes()[Bvh.LINKS + lane])))
                .filteredOn(link -> Bvh.kind(link) == Bvh.PACKET)
                .singleElement()
                .satisfies(link -> {
                    List<Integer> triangles = new ArrayList<>();
                    walk(bvh, link, triangles);
                    assertThat(triangles).containsExactlyInAnyOrder(0, 1);
                });
    }

    @Test
    void theLargestAndSmallestFloatsDoNotHideOtherTriangles() {
        Random random = new Random(5);
        Mesh soup = Shapes.soup(50, 0.01f, random);
        World world = Scenes.world(Scenes.of(
                Shapes.square(1, 0.5f),
                soup.transformed(new Matrix4f().scale(3e38f)),
                soup.transformed(new Matrix4f().scale(1e-20f))));
        Hit hit = new Hit();
        assertThat(world.newCaster().intersect(DOWN, hit)).isTrue();
        assertThat(hit.distance).isEqualTo(0.5f);
    }

    private static int depthHoldingAll(World world, int triangles) {
        Bvh bvh = world.geometry().top();
        List<Integer> found = new ArrayList<>();
        int depth = walk(bvh, bvh.root(), found);
        found.sort(null);
        assertThat(found).isEqualTo(IntStream.range(0, triangles).boxed().toList());
        return depth;
    }

    private static int walk(Bvh bvh, int link, List<Integer> found) {
        int depth = 0;
        for (int lane = 0; lane < Bvh.WIDTH; lane++) {
            boolean isNode = Bvh.kind(link) == Bvh.NODE;
            int at = Bvh.index(link) * (isNode ? Bvh.NODE_SIZE : Bvh.PACKET_SIZE) + lane;
            if (isNode && Float.isFinite(bvh.nodes()[at])) {
                depth = Math.max(depth, 1 + walk(bvh, Float.floatToRawIntBits(bvh.nodes()[at + Bvh.LINKS]), found));
            } else if (!isNode && !Float.isNaN(bvh.packets()[at])) {
                found.add(Float.floatToRawIntBits(bvh.packets()[at + Bvh.TRIANGLES]));
            }
        }
        return depth;
    }
}
