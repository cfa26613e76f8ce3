package dev.fluence.cli.checkpoint;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Names the contents of a scene's files in 64 bits, wherever the scene's folder is. It guards against mistakes, not
 * forgery: two CRCs of different polynomials run at the speed of memory, and add nothing to start-up.
 */
final class SceneDigest {
    private final CRC32 high = new CRC32();
    private final CRC32C low = new CRC32C();

    private SceneDigest() {}

    /** Takes the absolute paths of all the files that the scene was read from. */
    static String of(Path scene, List<Path> files) throws IOException {
        Path main = scene.toAbsolutePath().normalize();
        byte[] buffer = new byte[1 << 16];
        List<String> lines = new ArrayList<>();
        for (Path file : files) {
            lines.add(contentsOf(file, buffer) + " " + nameOf(file, main));
        }
        Collections.sort(lines);
        byte[] listing = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
        SceneDigest digest = new SceneDigest();
        digest.add(listing, listing.length);
        return digest.hex();
    }

    /** Names count, as two textures may trade places. The scene's own does not, nor do folders outside its own. */
    private static String nameOf(Path file, Path scene) {
        if (file.equals(scene)) {
            return "";
        }
        Path folder = scene.resolveSibling("");
        return String.valueOf(file.startsWith(folder) ? folder.relativize(file) : file.getFileName())
                .replace('\\', '/');
    }

    private static String contentsOf(Path file, byte[] buffer) throws IOException {
        if (!Files.isReadable(file)) {
            // A texture that is missing only gets a warning.
            return "absent";
        }
        SceneDigest digest = new SceneDigest();
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                digest.add(buffer, length);
            }
        }
        return digest.hex();
    }

    private void add(byte[] bytes, int length) {
        high.update(bytes, 0, length);
        low.update(bytes, 0, length);
    }

    private String hex() {
        return HexFormat.of().toHexDigits(high.getValue() << 32 | low.getValue());
    }
}
