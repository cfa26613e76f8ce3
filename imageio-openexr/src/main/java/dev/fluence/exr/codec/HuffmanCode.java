package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * A canonical Huffman code, rebuilt from its code lengths. The longest codes have the lowest values, and codes of one
 * length follow the order of their symbols.
 */
final class HuffmanCode {
    private static final int LENGTH_BITS = 6;
    private static final int MAX_LENGTH = Bits.MAX_PEEK;
    /** The "lengths" 59 to 62 stand for 2 to 5 unused symbols; 63 for 6 more than the next 8 bits say. */
    private static final int SHORT_GAP = 59;

    private static final int LONG_GAP = 63;
    private static final int TABLE_BITS = 12;

    private final int[] counts = new int[MAX_LENGTH + 1];
    private final long[] firstCodes = new long[MAX_LENGTH + 1];
    private final int[][] symbols = new int[MAX_LENGTH + 1][];
    /** For each value of the next bits, the symbol above the length of its code, or 0 if that code is longer. */
    private final int[] table = new int[1 << TABLE_BITS];

    /** Reads the code lengths of the symbols from {@code first} to {@code last}. */
    HuffmanCode(Bits in, int first, int last) throws DataFormatException {
        Arrays.fill(symbols, new int[0]);
        for (int symbol = first; symbol <= last; ) {
            int length = in.read(LENGTH_BITS);
            if (length >= SHORT_GAP) {
                symbol += length == LONG_GAP ? in.read(8) + 6 : length - SHORT_GAP + 2;
            } else {
                add(symbol++, length);
            }
        }
        long code = 0;
        for (int length = MAX_LENGTH; length > 0; length--) {
            Bytes.check(code + counts[length] <= 1L << length, "the Huffman table has too many codes");
            firstCodes[length] = code;
            code = (code + counts[length]) >> 1;
        }
        fillTable();
    }

    int readSymbol(Bits in) throws DataFormatException {
        int entry = table[(int) in.peek(TABLE_BITS)];
        if (entry != 0) {
            in.skip(entry & ((1 << LENGTH_BITS) - 1));
            return entry >> LENGTH_BITS;
        }
        for (int length = TABLE_BITS + 1; length <= MAX_LENGTH; length++) {
            long index = in.peek(length) - firstCodes[length];
            if (index >= 0 && index < counts[length]) {
                in.skip(length);
                return symbols[length][(int) index];
            }
        }
        throw new DataFormatException("a Huffman code is not in the table");
    }

    private void add(int symbol, int length) throws DataFormatException {
        Bytes.check(length <= MAX_LENGTH, "a Huffman code is too long");
        if (length > 0) {
            if (counts[length] == symbols[length].length) {
                symbols[length] = Arrays.copyOf(symbols[length], 2 * counts[length] + 16);
            }
            symbols[length][counts[length]++] = symbol;
        }
    }

    private void fillTable() {
        for (int length = 1; length <= TABLE_BITS; length++) {
            int span = 1 << (TABLE_BITS - length);
            for (int i = 0; i < counts[length]; i++) {
                int start = (int) (firstCodes[length] + i) * span;
                Arrays.fill(table, start, start + span, symbols[length][i] << LENGTH_BITS | length);
            }
        }
    }
}
