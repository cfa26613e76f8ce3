package dev.fluence.sampling;

/**
 * The random numbers of one path: a point of Sobol's sequence under hashed Owen scrambling (Burley 2020).
 *
 * <p>The numbers depend only on the key, the index and how many were drawn before. They come in blocks. Within a block
 * they are stratified jointly over the paths of one key, the first two best of all; blocks are independent.
 */
public final class Sampler {
    private int reversedIndex;
    private int blockKey;
    private int shuffledIndex;
    private int dimension;

    /** Starts path number {@code index} of the sequence that {@code key} names. */
    public void start(int key, long index) {
        reversedIndex = Integer.reverse((int) index);
        blockKey = Hash.combine(key, (int) (index >>> 32));
        dimension = Sobol.DIMENSIONS;
    }

    /** Makes the next number the first of a new block. */
    public void endBlock() {
        dimension = Sobol.DIMENSIONS;
    }

    /** Returns the next number, in [0, 1). */
    public float next() {
        if (dimension == Sobol.DIMENSIONS) {
            blockKey = Hash.combine(blockKey, Sobol.DIMENSIONS);
            shuffledIndex = scramble(reversedIndex, blockKey);
            dimension = 0;
        }
        int bits = scramble(Sobol.reversed(shuffledIndex, dimension), Hash.combine(blockKey, dimension));
        dimension++;
        return Hash.toUnit(Integer.reverse(bits));
    }

    // Each bit is flipped by a function of the lower bits alone (Laine and Karras 2011; Vegdahl's constants).
    private static int scramble(int bits, int key) {
        int x = bits ^ (bits * 0x3d20adea);
        x = (x + key) * (key >>> 16 | 1);
        x ^= x * 0x05526c56;
        return x ^ (x * 0x53a22864);
    }
}
