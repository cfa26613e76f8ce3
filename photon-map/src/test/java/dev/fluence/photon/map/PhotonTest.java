package dev.fluence.photon.map;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fluence.sampling.Warps;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PhotonTest {
    @Test
    void recordKeepsEverythingWithinItsPrecision() {
        Random random = new Random(1);
        float[] buffer = new float[2 * Photon.WEIGHTED_SIZE];
        for (int i = 0; i < 10_000; i++) {
            Photon stored = new Photon();
            stored.position.set(random.nextFloat(), -random.nextFloat(), 1e6f);
            stored.flux.set(random.nextFloat(), 0, 1e-20f);
            Warps.sphere(random.nextFloat(), random.nextFloat(), stored.back);
            Warps.sphere(random.nextFloat(), random.nextFloat(), stored.normal);
            stored.depth = 1 + random.nextInt(8000);
            stored.caustic = random.nextBoolean();
            stored.soft = random.nextBoolean();
            stored.fromSingular = random.nextBoolean();
            stored.history.merged = random.nextFloat();
            stored.store(buffer, 3, Photon.WEIGHTED_SIZE);
            Photon loaded = new Photon();
            loaded.load(buffer, 3, Photon.WEIGHTED_SIZE);
            assertEquals(exactParts(stored), exactParts(loaded));
            assertEquals(0, stored.back.distance(loaded.back), 1e-4);
            assertEquals(0, stored.normal.distance(loaded.normal), 0.02);
        }
    }

    private static List<Object> exactParts(Photon photon) {
        return List.of(
                photon.position,
                photon.flux.r,
                photon.flux.b,
                photon.depth,
                photon.caustic,
                photon.soft,
                photon.fromSingular,
                photon.history.merged);
    }
}
