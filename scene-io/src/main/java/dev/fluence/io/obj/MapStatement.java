package dev.fluence.io.obj;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fluence.io.image.Channel;
import dev.fluence.io.image.Encoding;
import dev.fluence.io.image.Images;
import dev.fluence.io.material.Paints;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Numbers;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Texture;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** A statement such as {@code map_Kd -s 2 2 1 old wood.png}: options, then the name of an image. */
final class MapStatement {
    private final Place place;
    private final String name;
    private final float[] scale = {1, 1, 1};
    private final float[] offset = {0, 0, 0};
    private final float[] baseAndGain = {0, 1};
    private final float[] bumpMultiplier = {1};
    private boolean clamped;
    private @Nullable Channel chosenChannel;
    private String rest;

    MapStatement(String arguments, Place place, Diagnostics diagnostics) {
        this.place = place;
        this.rest = arguments;
        while (rest.startsWith("-") && !rest.equals(nextWord())) {
            readOption(takeWord(), diagnostics);
        }
        // Some exporters put the bump multiplier last.
        int late = rest.lastIndexOf(" -bm ");
        this.name = late < 0 ? rest : rest.substring(0, late).strip();
        if (late >= 0) {
            rest = rest.substring(late).strip();
            readOption(takeWord(), diagnostics);
        }
    }

    float bumpMultiplier() {
        return bumpMultiplier[0];
    }

    /** Returns how many times the image repeats in a unit of texture coordinates. */
    double repeats() {
        return Math.sqrt(Math.abs((double) scale[0] * scale[1]));
    }

    /** Finds the image: where its name says or else, since models get moved, by its last name beside the MTL file. */
    Optional<Path> file() {
        Path folder = FileNames.folderOf(place.file());
        String bare = Statements.unquoted(Statements.withoutComment(name));
        String last = bare.substring(Math.max(bare.lastIndexOf('/'), bare.lastIndexOf('\\')) + 1);
        return Stream.of(name, bare, last, "textures/" + last)
                .flatMap(candidate -> FileNames.find(folder, candidate, place).stream())
                .findFirst();
    }

    /** Loads the image, or warns that it is missing. */
    Optional<Image> image(Images images, Encoding encoding, Channel usual) {
        Optional<Path> file = file();
        if (file.isEmpty()) {
            images.reportMissing(name, place);
        }
        Channel channel = usual == Channel.COLOR || chosenChannel == null ? usual : chosenChannel;
        return file.map(found -> images.load(found, encoding, channel));
    }

    Texture texture(Image image) {
        Matrix4f transform = new Matrix4f().translation(offset[0], offset[1], 0).scale(scale[0], scale[1], 1);
        Texture.Wrap wrap = clamped ? Texture.Wrap.CLAMP : Texture.Wrap.REPEAT;
        Texture texture = Paints.of(image, new Mapping(Mapping.Kind.UV, transform), wrap, wrap, true);
        return baseAndGain[0] == 0
                ? texture.times(Texture.of(baseAndGain[1]))
                : new Texture.Mix(Texture.of(baseAndGain[0]), Texture.of(baseAndGain[0] + baseAndGain[1]), texture);
    }

    private void readOption(String option, Diagnostics diagnostics) {
        switch (option.toLowerCase(Locale.ROOT)) {
            case "-s" -> takeNumbers(scale);
            case "-o" -> takeNumbers(offset);
            case "-mm" -> takeNumbers(baseAndGain);
            case "-bm" -> takeNumbers(bumpMultiplier);
            case "-clamp" -> clamped = takeWord().equalsIgnoreCase("on");
            case "-imfchan" ->
                chosenChannel = switch (takeWord()) {
                    case "r" -> Channel.RED;
                    case "g" -> Channel.GREEN;
                    case "b" -> Channel.BLUE;
                    case "m" -> Channel.ALPHA;
                    default -> Channel.AVERAGE;
                };
            // These tune a rasterizer's filtering.
            case "-blendu", "-blendv", "-boost", "-cc", "-texres" -> takeWord();
            default -> {
                diagnostics.warn("MTL option", place, "the texture option " + Text.quote(option) + " is skipped");
                if (option.equals("-type") || option.equals("-colorspace")) {
                    takeWord();
                }
                takeNumbers(new float[3]);
            }
        }
    }

    /** Takes as many numbers as there are and as fit. */
    private void takeNumbers(float[] target) {
        for (int i = 0; i < target.length; i++) {
            byte[] word = nextWord().getBytes(UTF_8);
            float value = (float) Numbers.parse(word, 0, word.length);
            if (Numbers.hasDecimalComma(nextWord())) {
                throw Numbers.notANumber(place, nextWord());
            }
            if (!Float.isFinite(value)) {
                return;
            }
            target[i] = value;
            takeWord();
        }
    }

    private String nextWord() {
        return rest.split("[ \t]", 2)[0];
    }

    private String takeWord() {
        String word = nextWord();
        rest = rest.substring(word.length()).strip();
        return word;
    }
}
