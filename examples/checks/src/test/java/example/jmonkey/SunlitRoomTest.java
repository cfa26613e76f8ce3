package example.jmonkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fluence.gi.Meter;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.Picture;
import example.checks.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the engine on a virtual screen, and holds its pixels to the light that Fluence measures there. */
class SunlitRoomTest {
    private static final Vector3f EYE = Handover.vector(Room.EYE);

    @Test
    void theEngineShowsTheBakedLight(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/xvfb-run")), "needs Debian's xvfb, xauth and Mesa");
        Programs.output(
                Programs.command(
                        folder,
                        "xvfb-run",
                        "--auto-servernum",
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "--add-modules",
                        "jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SunlitRoom.class.getName(),
                        4,
                        "room"),
                0);
        Picture screen = ImageFiles.read(folder.resolve("room.png"));
        Meter meter = new Solver(SolveSettings.DEFAULT.withPhotons(300_000).withSeed(1))
                .solve(Handover.scene(Room.panels()))
                .meter()
                .withSamples(8192);

        // The red wall, the back wall, the floor and the ceiling.
        for (Vector3f point : List.of(
                new Vector3f(0, 1.9f, 0.7f),
                new Vector3f(3.3f, 2, 0),
                new Vector3f(1, 0, 1.5f),
                new Vector3f(2, 2.8f, 0.8f))) {
            assertShown(screen, point, meter.radiance(EYE, point.sub(EYE, new Vector3f()), new Vector3f()), 0.1f);
        }
        // Three bands of harmonics only approximate irradiance.
        Vector3f centre = Handover.vector(Room.BALLS.get(0));
        for (Vector3f normal : List.of(
                new Vector3f(0.8f, 0, 0.6f),
                new Vector3f(-0.28f, 0, 0.96f),
                new Vector3f(0.36f, 0.8f, 0.48f),
                new Vector3f(0.36f, -0.8f, 0.48f))) {
            Vector3f radiance = meter.irradiance(centre, normal, new Vector3f()).mul(Room.WHITE.r / (float) Math.PI);
            assertShown(screen, centre.fma(Room.BALL_RADIUS, normal, new Vector3f()), radiance, 0.15f);
        }
    }

    private static void assertShown(Picture screen, Vector3f point, Vector3f radiance, float tolerance) {
        Vector3f pixel = new Matrix4f()
                .perspective(
                        (float) Math.toRadians(Room.FIELD_OF_VIEW), (float) screen.width() / screen.height(), 0.1f, 20)
                .lookAt(EYE, Handover.vector(Room.TARGET), new Vector3f(0, 1, 0))
                .project(point, new int[] {0, 0, screen.width(), screen.height()}, new Vector3f());
        int at = 3 * ((screen.height() - 1 - (int) pixel.y) * screen.width() + (int) pixel.x);
        Vector3f shown = new Vector3f(screen.rgb()[at], screen.rgb()[at + 1], screen.rgb()[at + 2]);
        assertThat(shown.distance(radiance))
                .as("at %s, %s for %s", point, shown, radiance)
                .isLessThan(tolerance * radiance.length());
    }
}
