package dev.fluence.kdtree.device;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Converts to and from the squared distances of float_distance.h and int_distance.h. */
final class Distances {
    private static final long EXACT_BELOW = 1L << 62;
    private static final int DROPPED_BITS = 7;

    /** Two points of 16 ints are never further apart. */
    private static final double MAX_INT_RADIUS = 0x1p34;

    private Distances() {}

    /** The kernel argument for a radius: a Float for a tree of floats, else a Long. */
    static Object squared(double radius, boolean isFloat) {
        if (isFloat) {
            return (float) (radius * radius);
        }
        BigInteger square =
                new BigDecimal(Math.min(radius, MAX_INT_RADIUS)).pow(2).toBigInteger();
        return square.compareTo(BigInteger.valueOf(EXACT_BELOW)) < 0
                ? square.longValue()
                : EXACT_BELOW + square.shiftRight(DROPPED_BITS).longValue();
    }

    static double ofInts(long stored) {
        return stored < EXACT_BELOW ? (double) stored : Math.scalb((double) (stored - EXACT_BELOW), DROPPED_BITS);
    }
}
