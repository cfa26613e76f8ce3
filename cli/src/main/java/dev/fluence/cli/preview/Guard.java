package dev.fluence.cli.preview;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps the preview to its own page. Loopback alone would not: any site open in the browser can send requests there. */
final class Guard {
    /** Forbid other sites to frame or embed an answer, and the page to load or reveal anything elsewhere. */
    static final Map<String, String> ANSWER_HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Cache-Control",
            "no-store");

    private final String root;

    Guard() {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        root = "/" + HexFormat.of().formatHex(secret) + "/";
    }

    /** Returns the page's path. It is a secret, which also keeps out the machine's other users. */
    String root() {
        return root;
    }

    /** Returns the path below the root, or nothing if the request is to be refused. */
    Optional<String> admit(String path, Headers request) {
        // A site can point its own name at 127.0.0.1. The port may be any, as a tunnel changes it.
        String host = request.getFirst("Host");
        boolean local = host != null && host.matches("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");
        String origin = request.getFirst("Origin");
        boolean ownOrigin = origin == null || origin.equals("http://" + host);
        // A link from another site, such as a notebook, may open the page, and do nothing else.
        String site = request.getFirst("Sec-Fetch-Site");
        boolean ownSite = site == null
                || Set.of("same-origin", "none").contains(site)
                || (path.length() == root.length() && "document".equals(request.getFirst("Sec-Fetch-Dest")));
        return local && ownOrigin && ownSite && startsWithRoot(path)
                ? Optional.of(path.substring(root.length()))
                : Optional.empty();
    }

    /** Takes the same time however much of a guess is right. */
    private boolean startsWithRoot(String path) {
        String start = path.substring(0, Math.min(path.length(), root.length()));
        return MessageDigest.isEqual(root.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8));
    }
}
