package example.jmonkey;

import com.jme3.app.FlyCamAppState;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.ScreenshotAppState;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import com.jme3.system.AppSettings;
import dev.fluence.gi.Meter;
import dev.fluence.gi.Solution;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import java.util.List;

/**
 * A room with no light of the engine's own: lightmaps light its walls, and a probe lights each ball. The arguments, both
 * optional, are the lightmaps' texels per metre, and the name of a screenshot to take before quitting, without ".png".
 */
public final class SunlitRoom extends SimpleApplication {
    private final float texelsPerMetre;
    private final String screenshot;
    private int frames;

    private SunlitRoom(float texelsPerMetre, String screenshot) {
        super(new FlyCamAppState());
        this.texelsPerMetre = texelsPerMetre;
        this.screenshot = screenshot;
    }

    public static void main(String[] args) {
        SunlitRoom room =
                new SunlitRoom(args.length > 0 ? Float.parseFloat(args[0]) : 16, args.length > 1 ? args[1] : "");
        AppSettings settings = new AppSettings(true);
        settings.setTitle("A sunlit room");
        settings.setResolution(960, 540);
        settings.setSamples(4);
        settings.setGammaCorrection(true);
        settings.setAudioRenderer(null);
        room.setSettings(settings);
        room.setShowSettings(false);
        room.start();
    }

    @Override
    public void simpleInitApp() {
        List<Panel> panels = Room.panels();
        try (Solver solver = new Solver(SolveSettings.DEFAULT.withPhotons(300_000));
                Solution solution = solver.solve(Handover.scene(panels))) {
            Meter meter = solution.meter();
            panels.forEach(panel -> addPanel(panel, meter.withSamples(512)));
            Room.BALLS.forEach(place -> addBall(place, meter));
        }
        viewPort.setBackgroundColor(Room.SKY);
        cam.setFrustumPerspective(Room.FIELD_OF_VIEW, (float) cam.getWidth() / cam.getHeight(), 0.1f, 20);
        cam.setLocation(Room.EYE);
        cam.lookAt(Room.TARGET, Vector3f.UNIT_Y);
        flyCam.setDragToRotate(true);
        if (!screenshot.isEmpty()) {
            ScreenshotAppState camera = new ScreenshotAppState("", screenshot);
            camera.setIsNumbered(false);
            camera.takeScreenshot();
            stateManager.attach(camera);
        }
    }

    @Override
    public void simpleUpdate(float seconds) {
        if (!screenshot.isEmpty() && ++frames == 2) {
            stop();
        }
    }

    private void addPanel(Panel panel, Meter meter) {
        Material material = new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md");
        material.setColor("Color", panel.color().mult(FastMath.INV_PI).setAlpha(1));
        material.setTexture("LightMap", BakedLight.lightmap(panel, texelsPerMetre, meter));
        panel.geometry().setMaterial(material);
        rootNode.attachChild(panel.geometry());
    }

    private void addBall(Vector3f place, Meter meter) {
        Material material = new Material(assetManager, "Common/MatDefs/Light/PBRLighting.j3md");
        material.setColor("BaseColor", Room.WHITE);
        material.setFloat("Metallic", 0);
        Geometry ball = new Geometry("ball", new Sphere(48, 48, Room.BALL_RADIUS));
        ball.setMaterial(material);
        ball.setLocalTranslation(place);
        ball.addLight(BakedLight.probe(place, meter));
        rootNode.attachChild(ball);
    }
}
