package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Split;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.testing.Pocl;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class DoctorCommandTest {
    @Test
    void checksAndTimesADevice() {
        String id = Pocl.id();
        assertThat(Run.of("doctor", "--device", id, "--max-points", 3000)
                        .assertDone()
                        .out())
                .contains(
                        "which is not a GPU",
                        "ok   fast",
                        "ok   frugal",
                        "ok   knn",
                        "ok   sppm",
                        "ok   vcm",
                        "No check failed.")
                .containsPattern("\n  cpu, int1 +[\\d.]+\\R")
                .containsPattern("\n  " + id + " frugal, float4 +[\\d.]+\\R");
    }

    @Test
    void aDeviceThatIsNotThereIsRefused() {
        Run.of("doctor", "--device", "opencl:99").assertRefused(1, "opencl");
    }

    @Test
    void aBuildThatDoesNotFitEndsItsRow() {
        StringWriter table = new StringWriter();
        Device device = Pocl.shared();
        device.limitMemory(device.counters().bytesHeld() + 10_000);
        try {
            new BuildTimes(new PrintWriter(table), Long.MAX_VALUE).add(device);
        } finally {
            device.limitMemory(Long.MAX_VALUE);
        }
        assertThat(table.toString()).containsPattern("fast, float4 +oom\\R").containsPattern("frugal, int1 +[\\d.]+");
    }

    @Test
    void aWrongPayloadOrSplitIsADifference() {
        int[] words = {5, 0, 7, 1, 0, 8, 9, 0, 9};
        KdTree tree = new KdTreeBuilder().build(Points.of(words, 2, 3));
        int[] changed = words.clone();
        changed[8]++;
        assertThat(TrialTree.firstDifference(built(words, 0), tree)).isEqualTo(-1);
        assertThat(TrialTree.firstDifference(built(words, 1), tree)).isEqualTo(0);
        assertThat(TrialTree.firstDifference(built(changed, 0), tree)).isEqualTo(2);
    }

    private static KdTree built(int[] words, int rootSplit) {
        return KdTree.ofBuilt(Points.of(words, 2, 3), Split.WIDEST, new byte[] {(byte) rootSplit}, null);
    }
}
