package dev.fluence.exr.user;

import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;

/** A user's program, which knows nothing of this library. */
public final class Copy {
    private Copy() {}

    /** Copies the first file to the second. */
    public static void main(String[] files) throws IOException {
        ImageIO.write(ImageIO.read(new File(files[0])), "exr", new File(files[1]));
    }
}
