package dev.fluence.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the file that a scene names, as it would be found on the author's computer: a backslash separates folders, and
 * letter case and the composition of accents matter only where two files differ by nothing else.
 */
public final class FileNames {
    // A scheme has two letters or more, which tells it from a Windows drive. Two slashes start a network share.
    private static final Pattern URL = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]+:)+//.*");
    private static final Pattern SHARE = Pattern.compile("(?s)//.*");
    private static final Pattern DRIVE = Pattern.compile("(?s)[a-zA-Z]:/.*");

    private FileNames() {}

    /** Returns the folder that holds a file. */
    public static Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent != null ? parent : file.getFileSystem().getPath("");
    }

    /** Returns a file's extension in lower case, with no dot, looking past a final {@code .gz}. */
    public static String extension(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** Finds a file that must exist. */
    public static Path require(Path folder, String name, Place namedAt) {
        return find(folder, name, namedAt)
                .orElseThrow(() -> namedAt.error(
                        "cannot find the file " + Text.quote(name),
                        "put it in " + folder.toAbsolutePath() + ", or correct the name"));
    }

    /**
     * Finds a file by a name relative to {@code folder}, or an absolute one. An absolute name from another computer is
     * looked for in {@code folder}, by ever shorter tails. A URL is an error.
     */
    public static Optional<Path> find(Path folder, String name, Place namedAt) {
        String path = name.replace('\\', '/');
        if (URL.matcher(path).matches()) {
            throw namedAt.error(
                    Text.quote(name) + " is a URL, and URLs are never opened",
                    "download the file and name it by its path");
        }
        if (!path.startsWith("/") && !DRIVE.matcher(path).matches()) {
            return walk(folder, path);
        }
        Optional<Path> found = SHARE.matcher(path).matches() ? Optional.empty() : absolute(folder, path);
        for (int slash = path.indexOf('/'); found.isEmpty() && slash >= 0; slash = path.indexOf('/', slash + 1)) {
            found = walk(folder, path.substring(slash + 1));
        }
        return found;
    }

    /** Undoes a URI's percent escapes. A percent sign that starts no escape stays. */
    public static String unescape(String uri) {
        byte[] escaped = uri.getBytes(UTF_8);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        int i = 0;
        while (i < escaped.length) {
            boolean escape = escaped[i] == '%'
                    && i + 2 < escaped.length
                    && HexFormat.isHexDigit(escaped[i + 1])
                    && HexFormat.isHexDigit(escaped[i + 2]);
            plain.write(
                    escape
                            ? 16 * HexFormat.fromHexDigit(escaped[i + 1]) + HexFormat.fromHexDigit(escaped[i + 2])
                            : escaped[i]);
            i += escape ? 3 : 1;
        }
        return Text.decode(plain.toByteArray(), 0, plain.size());
    }

    private static Optional<Path> absolute(Path folder, String path) {
        int rootLength = path.indexOf('/') + 1;
        Path root = folder.getFileSystem().getPath(path.substring(0, rootLength));
        return walk(root, path.substring(rootLength));
    }

    private static Optional<Path> walk(Path folder, String path) {
        Optional<Path> current = Optional.of(folder);
        for (String step : path.split("/", -1)) {
            if (!step.isEmpty() && !step.equals(".")) {
                current = current.flatMap(parent -> child(parent, step));
            }
        }
        return current.filter(file -> !Files.isDirectory(file));
    }

    private static Optional<Path> child(Path folder, String name) {
        Optional<Path> exact = exactChild(folder, name).filter(Files::exists);
        if (exact.isPresent()) {
            return exact;
        }
        String wanted = fold(name);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> fold(nameOf(entry)).equals(wanted)).min(Path::compareTo);
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** In an ASCII locale Java can spell an accented name only as a URI, whose escapes stand for raw bytes. */
    private static Optional<Path> exactChild(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(name));
        } catch (InvalidPathException unspellable) {
            try {
                String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
                return Optional.ofNullable(
                                Path.of(URI.create("file:///" + escaped)).getFileName())
                        .map(folder::resolve);
            } catch (IllegalArgumentException impossibleName) {
                return Optional.empty();
            }
        }
    }

    /** Returns a file's own name, with its accents whatever the locale. */
    public static String nameOf(Path entry) {
        String name = String.valueOf(entry.getFileName());
        if (name.chars().allMatch(c -> c < 128 && c != '?')) {
            return name;
        }
        String uri = entry.toUri().toString().replaceFirst("/$", "");
        return unescape(uri.substring(uri.lastIndexOf('/') + 1));
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
