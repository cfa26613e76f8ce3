package dev.fluence.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Streams a text file byte by byte or word by word, and counts its lines, which end in LF, CRLF or CR.
 *
 * <p>A word runs up to the next space, tab or line end. Numbers cost no allocation.
 */
public final class TextScanner implements AutoCloseable {
    /** What {@link #peek} and {@link #read} give at the end of the file. */
    public static final int END = -1;

    /** The most bytes in a word, or in the rest of a line. */
    public static final int MAX_WORD = 1 << 16;

    private final InputStream in;
    private final Path file;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private long line = 1;
    private byte[] word = new byte[64];
    private int wordLength;

    /** Takes over a stream of the given file's content, in any encoding that {@link Text} knows. */
    public TextScanner(InputStream source, Path file) {
        this.file = file;
        try {
            this.in = Text.asciiCompatible(source);
        } catch (IOException e) {
            try (source) {
                throw BadInput.unreadable(Place.of(file), e);
            } catch (IOException unclosed) {
                throw BadInput.unreadable(Place.of(file), unclosed);
            }
        }
    }

    /** Returns the line of the next byte. */
    public Place place() {
        return new Place(file, line);
    }

    public long line() {
        return line;
    }

    /** Returns the next byte, from 0 to 255, and leaves it unread. */
    public int peek() {
        return position < limit || fill() ? buffer[position] & 0xff : END;
    }

    /** Reads the next byte. */
    public int read() {
        int next = peek();
        if (next != END) {
            position++;
            if (next == '\n' || (next == '\r' && peek() != '\n')) {
                line++;
            }
        }
        return next;
    }

    /** Skips spaces and tabs, and returns whether there is more on this line. */
    public boolean hasWord() {
        int next = peek();
        while (next == ' ' || next == '\t' || next == '\f') {
            position++;
            next = peek();
        }
        return next != '\n' && next != '\r' && next != END;
    }

    /** Skips spaces, tabs and line ends, and returns whether there is more in the file. */
    public boolean skipWhitespace() {
        while (!hasWord()) {
            if (read() == END) {
                return false;
            }
        }
        return true;
    }

    /** Skips to the start of the next line. */
    public void skipLine() {
        long current = line;
        int last = 0;
        while (line == current && last != END) {
            last = read();
        }
    }

    /** Reads the next word of this line; it is empty if there is none. */
    public String word() {
        scanWord(' ');
        return lastWord();
    }

    /** Reads up to the end of the line, and returns that with no space around it. */
    public String restOfLine() {
        wordLength = 0;
        hasWord();
        for (int next = peek(); next != '\n' && next != '\r' && next != END; next = peek()) {
            append(next);
        }
        return lastWord().strip();
    }

    /** Reads the next word of this line as a number that a float can hold. */
    public double number() {
        return numberBefore(' ');
    }

    /** As {@link #number}, but {@code delimiter} also ends the word, and is left unread. */
    public double numberBefore(char delimiter) {
        scanWord(delimiter);
        double value = Numbers.parse(word, 0, wordLength);
        if (Double.isNaN(value)) {
            throw Numbers.notANumber(place(), lastWord());
        }
        if (Float.isInfinite((float) value)) {
            throw place().error(Text.quote(lastWord()) + " is too large", "keep numbers within 3e38");
        }
        return value;
    }

    /** Returns the word or number that was read last, as it was written. */
    public String lastWord() {
        return Text.decode(word, 0, wordLength);
    }

    /** Reads raw bytes, as {@link InputStream#read(byte[], int, int)} does: the binary data after a text header. */
    public int readBytes(byte[] target, int offset, int length) {
        if (position == limit && !fill()) {
            return END;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, target, offset, count);
        position += count;
        return count;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw BadInput.unreadable(place(), e);
        }
    }

    private void scanWord(char delimiter) {
        wordLength = 0;
        hasWord();
        for (int next = peek(); next != delimiter && !endsWord(next); next = peek()) {
            append(next);
        }
    }

    private static boolean endsWord(int next) {
        return next <= ' '
                && (next == ' ' || next == '\n' || next == '\r' || next == '\t' || next == '\f' || next == END);
    }

    private void append(int next) {
        if (wordLength == word.length) {
            if (wordLength == MAX_WORD) {
                throw place().error("a word or name is over " + MAX_WORD + " bytes long", "check that this is text");
            }
            word = Arrays.copyOf(word, 2 * wordLength);
        }
        word[wordLength++] = (byte) next;
        position++;
    }

    private boolean fill() {
        try {
            position = 0;
            limit = Math.max(0, in.read(buffer));
            return limit > 0;
        } catch (IOException e) {
            throw BadInput.unreadable(place(), e);
        }
    }
}
