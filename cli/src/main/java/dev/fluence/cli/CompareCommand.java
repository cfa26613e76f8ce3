package dev.fluence.cli;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.OutputOptions;
import dev.fluence.io.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluence compare}. */
@Command(
        name = "compare",
        description = "Print how far an image is from a reference.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  fluence compare quick.exr long.exr -o difference.png")
@SuppressWarnings("NullAway.Init") // Both images are required, so picocli sets them.
final class CompareCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(index = "0", paramLabel = "IMAGE", description = "An EXR, PFM, HDR, PNG, JPEG or TGA file.")
    Path imageFile;

    @Parameters(index = "1", paramLabel = "REFERENCE", description = "What it should be, at the same size.")
    Path referenceFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the difference: orange where IMAGE is too bright, blue where it is too dark.")
    @Nullable
    Path output;

    @Mixin
    final CommonOptions common = new CommonOptions();

    CompareCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Picture image = ImageFiles.read(imageFile);
        Picture reference = ImageFiles.read(referenceFile);
        if (!size(image).equals(size(reference))) {
            throw new Failure(imageFile + " is " + size(image) + ", but " + referenceFile + " is " + size(reference)
                    + "; render both with the same --resolution");
        }
        if (output != null) {
            Output.refuseToReplace(List.of(imageFile, referenceFile), output);
            ImageFiles.write(Difference.falseColor(image, reference), output, OutputOptions.DEFAULT);
        }
        Difference difference = Difference.between(image, reference);
        host.out()
                .printf(
                        Locale.ROOT,
                        """
                        mean            %.6g
                        reference-mean  %.6g
                        mae             %.6g
                        rmse            %.6g
                        relative-mse    %.6g
                        largest         %.6g at %d,%d
                        not-finite      %d
                        """,
                        difference.imageMean(),
                        difference.referenceMean(),
                        difference.meanAbsolute(),
                        difference.rootMeanSquare(),
                        difference.relativeMse(),
                        difference.largest(),
                        difference.worstPixel() % image.width(),
                        difference.worstPixel() / image.width(),
                        difference.skippedPixels());
        return Exit.DONE;
    }

    private static String size(Picture picture) {
        return picture.width() + "x" + picture.height();
    }
}
