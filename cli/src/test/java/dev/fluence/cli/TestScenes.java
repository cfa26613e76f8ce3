package dev.fluence.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tiny scene files. */
final class TestScenes {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    static final String SKY = "LightSource \"infinite\" \"rgb L\" [1 1 1]";

    /** Fills the middle of the view. Under the sky, and with one bounce or more, it reads 0.5. */
    static final String BALL = "Material \"diffuse\" \"rgb reflectance\" [0.5 0.5 0.5] Shape \"sphere\"";

    private TestScenes() {}

    static Path ballUnderSky(Path folder) throws IOException {
        return write(folder, "", SKY + "\n" + BALL);
    }

    /** Has noise in every layer: a glass ball and a grey one on a floor, under a lamp. */
    static Path ballsUnderLamp(Path folder) throws IOException {
        return write(folder, "", """
                AttributeBegin Translate 0 3 0 AreaLightSource "diffuse" "rgb L" [9 8 6] Shape "sphere" AttributeEnd
                AttributeBegin Translate 1 -0.5 0 Material "dielectric" Shape "sphere" "float radius" 0.8 AttributeEnd
                AttributeBegin Translate -1 -0.5 0 Shape "sphere" AttributeEnd
                Translate 0 -101.5 0 Shape "sphere" "float radius" 100
                """);
    }

    /** Writes a scene of 9x9 pixels and 10 samples, seen from 5 units down the z axis. The world starts on line 7. */
    static Path write(Path folder, String header, String world) throws IOException {
        return Files.writeString(folder.resolve("scene.pbrt"), """
                LookAt 0 0 -5  0 0 0  0 1 0
                Camera "perspective" "float fov" 45
                Film "rgb" "integer xresolution" 9 "integer yresolution" 9
                Sampler "zsobol" "integer pixelsamples" 10
                %s
                WorldBegin
                %s
                """.formatted(header, world));
    }
}
