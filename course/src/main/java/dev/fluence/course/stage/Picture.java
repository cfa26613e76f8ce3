package dev.fluence.course.stage;

import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A small square picture, as it is shown. */
public final class Picture {
    public static final int SIZE = 160;

    private final BufferedImage image;

    private Picture(BufferedImage image) {
        this.image = image;
    }

    /** Gives the radiance at a point of the unit square, whose y points up. */
    public interface Shader {
        Rgb at(double x, double y);
    }

    /** Returns the pixels' centres in the order in which {@link #of(List)} takes them. */
    public static List<Vec> pixels() {
        return IntStream.range(0, SIZE * SIZE)
                .mapToObj(i -> new Vec((i % SIZE + 0.5) / SIZE, 1 - (Math.floorDiv(i, SIZE) + 0.5) / SIZE, 0))
                .toList();
    }

    public static Picture of(Shader shader) {
        return of(
                pixels().stream().map(pixel -> shader.at(pixel.x(), pixel.y())).toList());
    }

    /** Shows radiances. One that is negative or no number is magenta. */
    public static Picture of(List<Rgb> radiances) {
        BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < radiances.size(); i++) {
            Rgb light = radiances.get(i);
            boolean sound = light.mean() >= 0 && Double.isFinite(light.mean());
            int shown = shown(light.r()) << 16 | shown(light.g()) << 8 | shown(light.b());
            image.setRGB(i % SIZE, i / SIZE, sound ? shown : 0xff00ff);
        }
        return new Picture(image);
    }

    public static Picture read(Path file) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        if (image == null || image.getWidth() != SIZE || image.getHeight() != SIZE) {
            throw new IOException(file + " is not a picture of the course");
        }
        return new Picture(image);
    }

    /** Returns a picture that is orange where this one is brighter than the reference, and blue where it is darker. */
    public Picture minus(Picture reference) {
        return of(IntStream.range(0, SIZE * SIZE)
                .mapToDouble(i -> (brightness(i) - reference.brightness(i)) / 100.0)
                .mapToObj(excess -> (excess > 0 ? new Rgb(1, 0.3, 0) : new Rgb(0, 0.3, 1)).times(excess * excess))
                .toList());
    }

    public byte[] png() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private int brightness(int pixel) {
        int rgb = image.getRGB(pixel % SIZE, pixel / SIZE);
        return ((rgb >> 16) & 255) + ((rgb >> 8) & 255) + (rgb & 255);
    }

    /** Rolls off the highlights, so that a caustic keeps its shape, and applies a display's gamma. */
    private static int shown(double radiance) {
        return (int) Math.round(255 * Math.pow(1 - Math.exp(-Math.max(0, radiance)), 1 / 2.2));
    }
}
