package dev.fluence.io.output;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file beside its target and renames it, so that the target is at every moment whole: old or new. */
public final class Replacement {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Replacement() {}

    /** Tries all of a write but the renaming. */
    public static void checkPossible(Path file) {
        try {
            Files.delete(Files.createFile(beside(targetOf(file))));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    public static void write(Path file, Content content) {
        try {
            Path target = targetOf(file);
            Path partial = beside(target);
            try {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW))) {
                    content.writeTo(out);
                }
                if (Files.exists(target)) {
                    prepareToReplace(target, partial);
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Deletes the partial files of writers that were killed. */
    public static void removeLeftovers(Path file) {
        try {
            Path target = targetOf(file);
            try (DirectoryStream<Path> partials =
                    Files.newDirectoryStream(FileNames.folderOf(target), prefixFor(target) + "*.part")) {
                for (Path partial : partials) {
                    Files.deleteIfExists(partial);
                }
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static void prepareToReplace(Path target, Path partial) throws IOException {
        // Were the new name to reach the disk before the bytes, a power cut would lose the old file and the new.
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
        if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
        }
    }

    /** Returns the file to replace: a link stays a link, and what it points to changes. */
    private static Path targetOf(Path file) throws IOException {
        Path folder = FileNames.folderOf(file);
        if (!Files.isDirectory(folder)) {
            throw Place.of(file).error("the folder " + folder + " does not exist", "create it, or choose another");
        }
        BasicFileAttributes existing;
        try {
            existing = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            return file;
        }
        if (!existing.isRegularFile()) {
            String kind = existing.isDirectory() ? "a folder" : "a pipe or a device";
            throw Place.of(file).error("the output is " + kind + ", not a file", "choose another name");
        }
        if (!Files.isWritable(file)) {
            throw Place.of(file).error("the output is read-only", "change its permissions, or choose another name");
        }
        return file.toRealPath();
    }

    private static Path beside(Path target) {
        long unique = ThreadLocalRandom.current().nextLong();
        return target.resolveSibling(prefixFor(target) + Long.toHexString(unique) + ".part");
    }

    /** Holds a hash of the name, since the name itself may be as long as one can be. */
    private static String prefixFor(Path target) {
        return ".fluence-"
                + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
    }

    private static BadInput unwritable(Path file, IOException cause) {
        String reason = BadInput.describe(cause);
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException failure) {
            reason = failure.getReason() != null ? failure.getReason() : "its folder takes no new files";
        }
        return Place.of(file)
                .error("the output cannot be written (" + reason + ")", "choose a writable folder with room to spare")
                .causedBy(cause);
    }
}
