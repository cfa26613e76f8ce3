package dev.fluence.exr.codec;

/** What ZIP and RLE do before they compress: even bytes go before odd ones, and each becomes a difference. */
final class BytePredictor {
    private static final int BIAS = 128;

    private BytePredictor() {}

    static byte[] apply(byte[] raw) {
        byte[] deltas = new byte[raw.length];
        int previous = BIAS;
        int at = 0;
        for (int parity = 0; parity < 2; parity++) {
            for (int i = parity; i < raw.length; i += 2) {
                deltas[at++] = (byte) (raw[i] - previous + BIAS);
                previous = raw[i];
            }
        }
        return deltas;
    }

    static byte[] undo(byte[] deltas) {
        byte[] raw = new byte[deltas.length];
        int value = BIAS;
        int at = 0;
        for (int parity = 0; parity < 2; parity++) {
            for (int i = parity; i < raw.length; i += 2) {
                value += deltas[at++] - BIAS;
                raw[i] = (byte) value;
            }
        }
        return raw;
    }
}
