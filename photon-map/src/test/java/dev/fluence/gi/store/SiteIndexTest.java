package dev.fluence.gi.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class SiteIndexTest {
    private static final int LEVELS = 12;
    private static final int COUNT = (1 << LEVELS) - 1;

    /** Every site is near enough, so the first bucket that a search sees gives the answer. */
    @Test
    void aSearchOnAWallGoesStraightToItsOwnBucket() {
        Random random = new Random(1);
        Vector3f normal = new Vector3f(0, 1, 0);
        Vector3f position = new Vector3f();
        float[] records = new float[Sites.SIZE * COUNT];
        for (int site = 0; site < COUNT; site++) {
            position.set(random.nextFloat(), random.nextFloat(), random.nextFloat());
            Sites.place(records, site, position.setComponent(random.nextInt(3), random.nextInt(2)), normal);
            Sites.setRadii(records, site, 10, 10);
        }
        KdTree tree = new KdTreeBuilder().build(Points.of(records, 3, Sites.SIZE));
        Sites sites = new Sites(Table.of(tree, 10));
        SiteIndex.Finder finder = sites.index().new Finder();
        for (int leaf = COUNT / 2; leaf < COUNT; leaf++) {
            assertThat(finder.find(sites.position(leaf, position), normal)).isEqualTo(leaf);
        }
    }
}
