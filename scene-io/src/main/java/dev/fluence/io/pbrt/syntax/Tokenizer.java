package dev.fluence.io.pbrt.syntax;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Numbers;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts text into words, quoted strings and brackets. It always stands on one token, and makes no String unasked. */
final class Tokenizer {
    enum Kind {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    private static final int MAX_TOKEN_LENGTH = 1 << 16;

    private final InputStream in;
    private final Path file;
    private final byte[] buffer = new byte[1 << 14];
    private int position;
    private int limit;
    private long line = 1;
    private long tokenLine = 1;
    private Kind kind = Kind.END;
    private byte[] token = new byte[64];
    private int length;

    Tokenizer(InputStream source, Path file) throws IOException {
        this.in = Text.asciiCompatible(source);
        this.file = file;
        advance();
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return Text.decode(token, 0, length);
    }

    Place place() {
        return new Place(file, tokenLine);
    }

    /** Returns the directive that this token spells, or null. */
    @Nullable
    Directive directive() {
        return kind == Kind.WORD && token[0] >= 'A' ? Directive.spelt(text()) : null;
    }

    /** Returns the token as a number that a float can hold. */
    double number() {
        if (kind != Kind.WORD || directive() != null) {
            throw unexpected("a number", "add the one that is missing");
        }
        double value = Numbers.parse(token, 0, length);
        if (Double.isNaN(value)) {
            throw Numbers.notANumber(place(), text());
        }
        if (Math.abs(value) > Float.MAX_VALUE) {
            throw place().error(Text.quote(text()) + " is too large", "keep numbers below 3e38");
        }
        return value;
    }

    BadInput unexpected(String wanted, String remedy) {
        return kind == Kind.END
                ? place().error(
                                "expected " + wanted + ", but the file ends",
                                "if it is truncated, " + BadInput.FETCH_AGAIN)
                : place().error("expected " + wanted + ", but found " + Text.quote(text()), remedy);
    }

    void advance() throws IOException {
        int first = skipBlanks();
        length = 0;
        if (first < 0) {
            kind = Kind.END;
            return;
        }
        tokenLine = line;
        if (first == '"') {
            kind = Kind.STRING;
            readString();
        } else if (first == '[' || first == ']') {
            kind = first == '[' ? Kind.OPEN : Kind.CLOSE;
            append(buffer[position++]);
        } else {
            kind = Kind.WORD;
            for (int c = first; c >= 0 && !isBlank(c) && c != '"' && c != '[' && c != ']' && c != '#'; c = peek()) {
                append(buffer[position++]);
            }
        }
    }

    private int skipBlanks() throws IOException {
        boolean inComment = false;
        int previous = 0;
        int c = peek();
        while (c >= 0 && (inComment || c == '#' || isBlank(c))) {
            if (c == '\r' || (c == '\n' && previous != '\r')) {
                line++;
            }
            inComment = (inComment || c == '#') && c != '\r' && c != '\n';
            previous = c;
            position++;
            c = peek();
        }
        return c;
    }

    /** Only quotes and backslashes are escaped, so that a Windows path such as "maps\new.png" survives. */
    private void readString() throws IOException {
        position++;
        for (int c = peek(); c != '"'; c = peek()) {
            if (c < 0 || c == '\n' || c == '\r') {
                throw place().error("a string does not end on its line", "add the closing quote");
            }
            position++;
            append(c == '\\' && (peek() == '"' || peek() == '\\') ? buffer[position++] : (byte) c);
        }
        position++;
    }

    private static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    private void append(byte next) {
        if (length == token.length) {
            if (length >= MAX_TOKEN_LENGTH) {
                throw place().error(
                                "a word is over " + MAX_TOKEN_LENGTH + " bytes long", "check that this is a pbrt file");
            }
            token = Arrays.copyOf(token, 2 * length);
        }
        token[length++] = next;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(in.read(buffer), 0);
        }
        return position < limit ? buffer[position] & 0xff : -1;
    }
}
