package example.jmonkey;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.util.List;

/** The host's own scene: a room 5 m square and 2.8 m high, with a wide window in its right wall. */
final class Room {
    static final Vector3f EYE = new Vector3f(1.9f, 1.5f, 4.8f);
    static final Vector3f TARGET = new Vector3f(2.5f, 1.15f, 0);
    static final float FIELD_OF_VIEW = 52;
    static final Vector3f SUNLIGHT = new Vector3f(-1, -0.72f, -0.3f);
    static final ColorRGBA SUN = new ColorRGBA(11, 9.8f, 8, 1);
    static final ColorRGBA SKY = new ColorRGBA(0.55f, 0.75f, 1, 1);

    /** Things that a game would move, and so could not give a lightmap. */
    static final List<Vector3f> BALLS =
            List.of(new Vector3f(0.6f, 1.2f, 1.2f), new Vector3f(2.4f, 1.5f, 1.6f), new Vector3f(4.2f, 0.55f, 0.7f));

    static final float BALL_RADIUS = 0.3f;
    static final ColorRGBA WHITE = new ColorRGBA(0.75f, 0.75f, 0.75f, 1);

    private static final ColorRGBA RED = new ColorRGBA(0.7f, 0.12f, 0.08f, 1);
    private static final ColorRGBA TEAL = new ColorRGBA(0.1f, 0.45f, 0.5f, 1);
    private static final ColorRGBA OAK = new ColorRGBA(0.6f, 0.45f, 0.3f, 1);

    private Room() {}

    static List<Panel> panels() {
        return List.of(
                // The floor, the ceiling, and three walls.
                Panel.of(at(0, 0, 5), at(5, 0, 0), at(0, 0, -5), OAK),
                Panel.of(at(0, 2.8f, 0), at(5, 0, 0), at(0, 0, 5), WHITE),
                Panel.of(at(0, 0, 0), at(5, 0, 0), at(0, 2.8f, 0), WHITE),
                Panel.of(at(5, 0, 5), at(-5, 0, 0), at(0, 2.8f, 0), WHITE),
                Panel.of(at(0, 0, 5), at(0, 0, -5), at(0, 2.8f, 0), RED),
                // The right wall: under the window, over it, and three piers.
                Panel.of(at(5, 0, 0), at(0, 0, 5), at(0, 0.9f, 0), WHITE),
                Panel.of(at(5, 2.4f, 0), at(0, 0, 5), at(0, 0.4f, 0), WHITE),
                Panel.of(at(5, 0.9f, 0), at(0, 0, 0.7f), at(0, 1.5f, 0), WHITE),
                Panel.of(at(5, 0.9f, 1.8f), at(0, 0, 0.25f), at(0, 1.5f, 0), WHITE),
                Panel.of(at(5, 0.9f, 3.15f), at(0, 0, 1.85f), at(0, 1.5f, 0), WHITE),
                // A chest against the back wall.
                Panel.of(at(1.5f, 0.75f, 1.1f), at(1.6f, 0, 0), at(0, 0, -1.1f), TEAL),
                Panel.of(at(1.5f, 0, 0), at(0, 0, 1.1f), at(0, 0.75f, 0), TEAL),
                Panel.of(at(3.1f, 0, 1.1f), at(0, 0, -1.1f), at(0, 0.75f, 0), TEAL),
                Panel.of(at(1.5f, 0, 1.1f), at(1.6f, 0, 0), at(0, 0.75f, 0), TEAL));
    }

    private static Vector3f at(float x, float y, float z) {
        return new Vector3f(x, y, z);
    }
}
