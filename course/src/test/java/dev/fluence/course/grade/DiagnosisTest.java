package dev.fluence.course.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.task.Assignment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dseeds=N} tries more seeds than CI has time for. */
class DiagnosisTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource("dev.fluence.course.grade.WrongSolution#all")
    void aWrongSolutionLosesMarksAndIsFirstToldItsMistake(WrongSolution wrong) throws IOException {
        Answer answer = Answer.of(wrong.assignment(), wrong.text(), scratch);
        for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
            List<Finding> findings = answer.findings(seed);
            List<Mistake> told = findings.stream().map(Finding::mistake).toList();
            assertThat(told).as("seed %d: %s", seed, findings).startsWith(wrong.mistake());
        }
    }

    @ParameterizedTest
    @MethodSource("dev.fluence.course.task.Assignment#all")
    void aRightSolutionWrittenDifferentlyGetsFullMarksOnTwentySeeds(Assignment<?> assignment) throws IOException {
        Answer answer = Answer.of(assignment, Answer.resource("other/" + assignment.file()), scratch);
        for (int seed = 0; seed < Math.max(20, Integer.getInteger("seeds", 0)); seed++) {
            assertThat(answer.findings(seed)).as("seed %d", seed).isEmpty();
        }
    }
}
