package dev.fluence.course.grade;

import dev.fluence.course.disk.Disk;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.Model;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** Renders the handouts' pictures, from the model solutions and the wrong ones. */
final class HandoutPictures {
    static final Path HANDOUTS = Path.of("src/main/resources/dev/fluence/course/handouts");

    private HandoutPictures() {}

    static void rewrite(Path scratch) throws IOException {
        for (Assignment<?> assignment : Assignment.all()) {
            Path folder = HANDOUTS.resolve(assignment.name());
            Disk.write(folder.resolve("expected.jpg"), jpeg(Answer.of(assignment, Model.text(assignment), scratch)));
        }
        for (WrongSolution wrong : WrongSolution.all()) {
            Path folder = HANDOUTS.resolve(wrong.assignment().name());
            String file = wrong.name() + ".jpg";
            if (Files.readString(folder.resolve("README.md")).contains("(" + file + ")")) {
                Disk.write(folder.resolve(file), jpeg(Answer.of(wrong.assignment(), wrong.text(), scratch)));
            }
        }
    }

    static byte[] jpeg(Answer answer) throws IOException {
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(answer.picture().png()));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(0.85f);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return bytes.toByteArray();
    }
}
