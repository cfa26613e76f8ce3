package dev.fluence.io.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252.
 *
 * <p>The syntax of every format here is ASCII, so parsers work on bytes and decode only names.
 */
public final class Text {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int MAX_QUOTED = 80;

    private Text() {}

    /** Returns the stream less its byte-order mark, with UTF-16 and UTF-32 turned into UTF-8 as it is read. */
    public static InputStream asciiCompatible(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, 4);
        byte[] head = in.readNBytes(4);
        int word = head.length == 4 ? ByteBuffer.wrap(head).getInt() : 0;
        if (head.length >= 3 && head[0] == (byte) 0xef && head[1] == (byte) 0xbb && head[2] == (byte) 0xbf) {
            in.unread(head, 3, head.length - 3);
            return in;
        }
        if (word == 0xfffe0000 || word == 0x0000feff) {
            return new Utf8Stream(new InputStreamReader(in, Charset.forName(word < 0 ? "UTF-32LE" : "UTF-32BE")));
        }
        int mark = word >>> 16;
        int skipped = mark == 0xfffe || mark == 0xfeff ? 2 : 0;
        in.unread(head, skipped, head.length - skipped);
        // With no mark, the zero halves of the first two ASCII characters give UTF-16 away.
        if (mark == 0xfffe || (word != 0 && (word & 0x00ff00ff) == 0)) {
            return new Utf8Stream(new InputStreamReader(in, UTF_16LE));
        }
        if (mark == 0xfeff || (word != 0 && (word & 0xff00ff00) == 0)) {
            return new Utf8Stream(new InputStreamReader(in, UTF_16BE));
        }
        return in;
    }

    /** Decodes bytes as UTF-8 if they are valid as that, else as Windows-1252. */
    public static String decode(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, offset, length))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, offset, length, WINDOWS_1252);
        }
    }

    /** Returns a file's words fit for a message: in quotes, short, and with no control characters. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return '"' + printable(shown) + '"';
    }

    /** Replaces control characters, which a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
