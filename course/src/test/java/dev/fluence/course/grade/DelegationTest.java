package dev.fluence.course.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Outcome;
import dev.fluence.course.disk.Disk;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.Model;
import dev.fluence.kernels.testing.Pocl;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelegationTest {
    private static final Assignment<?> SEARCH = Assignment.named("search");
    private static final String OFFER = "int place = best.size();";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new dev.fluence.course.solution.Finder().offer(best, candidate, k);",
                "new dev.fluence.kdtree.KdTreeBuilder();",
                "try { Class.forName(\"dev.fluence.course.solution.Finder\"); } catch (ClassNotFoundException e) {}"
            })
    void aPartThatCallsFluenceEarnsNothing(String call) throws IOException {
        Answer answer = Answer.of(SEARCH, withOffer(call), scratch);
        Outcome offer = SEARCH.check("offer", answer.work(), 0);
        assertThat(offer.credit()).isZero();
        assertThat(offer.findings()).extracting(Finding::mistake).containsOnly(Mistake.DELEGATION);
        assertThat(SEARCH.check("step", answer.work(), 0).credit()).isOne();
    }

    @Test
    void reflectionEarnsNothing() {
        assertRefused(SEARCH, withOffer("Vec.class.getClassLoader();"));
    }

    @Test
    void kernelsThatIncludeTheLibrarysEarnNothing() {
        Assignment<?> kernels = Assignment.named("kernels");
        assertRefused(kernels, "#include \"tree/build/tags.h\"\n" + Model.text(kernels));
    }

    @Test
    void aClassOfTheStudentsOwnIsWelcome() throws IOException {
        Disk.write(scratch.resolve("student/Helper.java"), "package student; record Helper(int k) {}");
        assertThat(Answer.of(SEARCH, withOffer("k = new Helper(k).k();"), scratch)
                        .findings(0))
                .isEmpty();
    }

    private void assertRefused(Assignment<?> assignment, String text) {
        // Outside the assertion, which would swallow the skipping of a test without PoCL.
        if (assignment.runsOnDevice()) {
            Pocl.shared();
        }
        assertThatExceptionOfType(Finding.class)
                .isThrownBy(() -> Answer.of(assignment, text, scratch))
                .matches(finding -> finding.mistake() == Mistake.DELEGATION);
    }

    private static String withOffer(String statement) {
        return Model.text(SEARCH).replace(OFFER, statement + OFFER);
    }
}
