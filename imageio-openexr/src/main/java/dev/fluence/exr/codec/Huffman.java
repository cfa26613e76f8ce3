package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** The entropy coder of PIZ and DWA: Huffman codes for 16-bit values, and one more symbol that repeats the last. */
final class Huffman {
    /** Nine bits can repeat a value 255 times. */
    static final long MAX_VALUES_PER_BYTE = 227;

    private Huffman() {}

    static short[] decode(Bytes in, int count) throws DataFormatException {
        long firstSymbol = in.unsignedInt();
        long repeatSymbol = in.unsignedInt();
        in.unsignedInt(); // The size of the table, which reading it gives too.
        long bitCount = in.unsignedInt();
        in.unsignedInt(); // Reserved.
        Bytes.check(firstSymbol <= repeatSymbol && repeatSymbol <= 1 << 16, "a Huffman symbol is out of range");
        Bytes.check(count <= in.remaining() * MAX_VALUES_PER_BYTE, "the Huffman data is too short");

        Bits bits = new Bits(in);
        HuffmanCode code = new HuffmanCode(bits, (int) firstSymbol, (int) repeatSymbol);
        bits.skipToByte();
        long end = bits.position() + bitCount;
        short[] values = new short[count];
        for (int at = 0; at < count; ) {
            int symbol = code.readSymbol(bits);
            if (symbol == repeatSymbol) {
                int repeats = bits.read(8);
                Bytes.check(at > 0 && repeats <= count - at, "a Huffman run is out of range");
                Arrays.fill(values, at, at + repeats, values[at - 1]);
                at += repeats;
            } else {
                values[at++] = (short) symbol;
            }
        }
        Bytes.check(bits.position() == end, "the Huffman data has the wrong length");
        return values;
    }
}
