package dev.fluence.io.gltf;

/** What is known of Blender's exporter. */
final class Blender {
    /** What it multiplies a light's watts by, unless it is told to keep them. It leaves glowing surfaces as they are. */
    static final float LUMENS_PER_WATT = 683;

    private Blender() {}

    static boolean exported(Json root) {
        return root.get("asset").get("generator").text("").startsWith("Khronos glTF Blender I/O");
    }
}
