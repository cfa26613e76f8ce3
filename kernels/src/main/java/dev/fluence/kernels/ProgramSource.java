package dev.fluence.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program as one text: its dialect's prelude, then {@code name.cu} with every {@code #include "file"} replaced by the
 * file. Every compiler gets this text, so none needs an include path. A file is included once, at its first mention,
 * whatever {@code #if} stands round that; it is sought beside its includer, then from the top folder.
 */
record ProgramSource(String name, String text) {
    /** The name of any program that came as text. */
    static final String USERS = "program";

    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\s+\"([^\"]+)\".*");

    /** Reads a program that was packed with these classes. */
    static ProgramSource packed(String name, Backend dialect) {
        return assemble(name, dialect, ProgramSource::resource);
    }

    static ProgramSource ofUser(String text, Backend dialect) {
        return assemble(USERS, dialect, path -> {
            if (path.equals(USERS + ".cu")) {
                return Optional.of(text);
            }
            return path.matches("prelude/\\w+\\.h") ? resource(path) : Optional.empty();
        });
    }

    static ProgramSource assemble(String name, Backend dialect, Function<String, Optional<String>> files) {
        StringBuilder text = new StringBuilder();
        Set<String> included = new HashSet<>();
        for (String path : List.of("prelude/" + dialect.id() + ".h", "prelude/common.h", name + ".cu")) {
            String content = files.apply(path).orElseThrow(() -> new DeviceException("no kernel source " + path));
            append(path, content, files, included, text);
        }
        return new ProgramSource(name, text.toString());
    }

    /** Returns the first line of this program's PTX, which ties the PTX to the text that it was made from. */
    String stamp() {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "// fluence " + name + " " + HexFormat.of().formatHex(digest, 0, 12) + "\n";
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JVM has SHA-256", e);
        }
    }

    /** Returns the PTX that the build packed, unless it is absent or was made from other sources. */
    Optional<String> packedPtx() {
        return resource(name + ".ptx").filter(ptx -> ptx.startsWith(stamp()));
    }

    private static void append(
            String path,
            String content,
            Function<String, Optional<String>> files,
            Set<String> included,
            StringBuilder text) {
        if (!included.add(path)) {
            return;
        }
        text.append("#line 1 \"" + path + "\"\n");
        int number = 0;
        for (String line : content.lines().toList()) {
            number++;
            Matcher include = INCLUDE.matcher(line);
            if (include.matches()) {
                String beside = URI.create(path).resolve(include.group(1)).getPath();
                String target = files.apply(beside).isPresent() ? beside : include.group(1);
                String missing = path + ":" + number + ": cannot find the included file " + target;
                String inner = files.apply(target).orElseThrow(() -> new DeviceException(missing));
                append(target, inner, files, included, text);
                text.append("#line " + (number + 1) + " \"" + path + "\"\n");
            } else {
                text.append(line.strip().equals("#pragma once") ? "" : line).append('\n');
            }
        }
    }

    private static Optional<String> resource(String path) {
        try (InputStream in = ProgramSource.class.getResourceAsStream("programs/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
