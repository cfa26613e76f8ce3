package dev.fluence.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.fluence.course.disk.Disk;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.Model;
import dev.fluence.kernels.testing.Pocl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Grades whole classes, each submission in its own process, and reads the reports. */
class GradingTest {
    private static final String FINDER = Model.text(Assignment.named("search"));
    private static final String OFFER = "int place = best.size();";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.fluence.course.task.Assignment#all")
    void theModelSolutionGetsFullMarksAndTheStarterCompilesAndGetsNone(Assignment<?> assignment) throws IOException {
        String device = assignment.runsOnDevice() ? Pocl.id() : "";
        Course.createProject(assignment.name(), "", folder.resolve("class/starter"));
        Disk.write(folder.resolve("class/model").resolve(assignment.file()), Model.text(assignment));

        assertThat(grade(new Course.Settings("", "", 4711, Duration.ofSeconds(60), 512, device)))
                .isEqualTo(Map.of("model", 100.0, "starter", 0.0));
        assertThat(report("grades.csv")).contains(",\"\"\r\n\"starter\",0,100,").endsWith(",\"Not written yet\"\r\n");
        assertThat(report("model/index.html").split("data:image/png")).hasSize(1 + 3);
        assertThat(report("starter/index.html")).contains("There is no picture");
    }

    @Test
    void brokenCodeCostsItsOwnPartsAndNothingElse() throws IOException {
        handIn("exit", OFFER + "System.exit(0);");
        handIn("loop", OFFER + "while (k > 0) {}");
        handIn("memory", OFFER + "for (var all = new ArrayList<long[]>(); k > 0; ) all.add(new long[1 << 20]);");
        handIn("typo", OFFER + "int x = <b>;");
        Disk.write(folder.resolve("class/prose/Finder.java"), "Sorry, I ran out of time.");
        Disk.write(folder.resolve("class/nothing/notes.txt"), "");

        assertThat(grade(new Course.Settings("search", "offer=1,step=2.5", 0, Duration.ofSeconds(2), 128, "")))
                .isEqualTo(Map.of("exit", 2.5, "loop", 2.5, "memory", 2.5, "typo", 2.5, "prose", 0.0, "nothing", 0.0));
        assertThat(report("grades.csv").substring(1).lines())
                .containsExactly(
                        "name,total,possible,offer,step,mistakes",
                        "\"exit\",2.5,3.5,0,2.5,\"The process ended\"",
                        "\"loop\",2.5,3.5,0,2.5,\"Out of time\"",
                        "\"memory\",2.5,3.5,0,2.5,\"Out of memory\"",
                        "\"nothing\",0,3.5,0,0,\"Nothing to grade\"",
                        "\"prose\",0,3.5,0,0,\"Does not compile\"",
                        "\"typo\",2.5,3.5,0,2.5,\"Does not compile\"");
        JsonObject results = JsonParser.parseString(report("typo/results.json")).getAsJsonObject();
        JsonObject offer = results.getAsJsonArray("tests").get(0).getAsJsonObject();
        assertThat(results.get("score").getAsDouble()).isEqualTo(2.5);
        assertThat(offer.get("score").getAsDouble()).isZero();
        assertThat(offer.get("max_score").getAsDouble()).isEqualTo(1);
        assertThat(offer.get("output").getAsString()).contains("Finder.java:14");
    }

    @Test
    void namesAndOutputStayText() throws IOException {
        String markup = "<img src=x>\\\"&";
        handIn("=1+1,<b>", OFFER + "System.out.print(\"" + markup + "\"); if (k > 0) throw new Error(\"<i>\");");
        Disk.write(folder.resolve("class/other/notes.txt"), "");

        grade(new Course.Settings("search", "offer", 0, Duration.ofSeconds(60), 512, ""));
        assertThat(report("grades.csv")).contains("\r\n\"'=1+1,<b>\",0,15,");
        assertThat(report("index.html")).contains("href=\"1-1-b/index.html\">=1+1,&lt;b&gt;<");
        assertThat(report("1-1-b/index.html"))
                .contains("&lt;img src=x&gt;&quot;&amp;", "&lt;i&gt; at Finder.java:14")
                .doesNotContain("<img src", "<b>", "<i>");
        JsonObject results =
                JsonParser.parseString(report("1-1-b/results.json")).getAsJsonObject();
        assertThat(results.get("output").getAsString()).startsWith("<img src=x>\"&");
        assertThat(results.get("output_format").getAsString()).isEqualTo("text");
    }

    private void handIn(String name, String startOfOffer) throws IOException {
        Disk.write(folder.resolve("class").resolve(name).resolve("Finder.java"), FINDER.replace(OFFER, startOfOffer));
    }

    private Map<String, Double> grade(Course.Settings settings) throws IOException {
        Map<String, Double> points = new LinkedHashMap<>();
        Course.grade(
                List.of(folder.resolve("class")),
                settings,
                folder.resolve("grades"),
                score -> points.put(score.name(), score.points()));
        return points;
    }

    private String report(String file) throws IOException {
        return Files.readString(folder.resolve("grades").resolve(file));
    }
}
