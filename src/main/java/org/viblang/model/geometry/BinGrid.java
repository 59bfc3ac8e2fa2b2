package org.viblang.model.geometry;

/**
 * Points sorted into cubic bins, to list those in a small block of space. The bins are hashed and have no origin or end,
 * so neither empty space nor distance costs anything. A place has three coordinates, in any dimension.
 */
final class BinGrid {
    static final int AXES = 3;

    private final double side;
    private final int mask;

    /** Bucket b has the slots from {@code starts[b]} to before {@code starts[b + 1]}. Their points descend. */
    private final int[] starts;

    private final int[] points;
    private final double[] places;

    /** The last listing that held each slot, since two bins may share a bucket. */
    private final long[] listed;

    private long listing;

    BinGrid(double[] given, double side) {
        this.side = side;
        int count = given.length / AXES;
        mask = 2 * Integer.highestOneBit(count) - 1;
        starts = new int[mask + 2];
        int[] buckets = new int[count];
        for (int i = 0; i < count; i++) {
            buckets[i] = bucket(bin(given[AXES * i]), bin(given[AXES * i + 1]), bin(given[AXES * i + 2]));
            starts[buckets[i]]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        points = new int[count];
        places = new double[given.length];
        listed = new long[count];
        for (int i = 0; i < count; i++) {
            int slot = --starts[buckets[i]];
            points[slot] = i;
            System.arraycopy(given, AXES * i, places, AXES * slot, AXES);
        }
    }

    /**
     * Rounding keeps the order of numbers, so the bins of a block's corners enclose those of its points. Where a side is
     * lost in the round-off of x, a block has no extent, and each number is a bin of its own.
     */
    private long bin(double x) {
        double sides = x / side;
        return Math.abs(sides) < 0x1p56 ? (long) Math.floor(sides) : Double.doubleToLongBits(x) >> 1;
    }

    /** Bins that follow each other along the first axis mostly do so in memory. */
    private int bucket(long a, long b, long c) {
        return (int) (a + mix(a >> 3 ^ mix(b + mix(c)))) & mask;
    }

    private static long mix(long bits) {
        long product = bits * 0x9e3779b97f4a7c15L;
        return product ^ product >>> 32;
    }

    /** Lists the points from {@code first} on that lie in the block from lo to hi, and returns their number. */
    int list(double[] lo, double[] hi, int first, int[] found) {
        int count = 0;
        listing++;
        long firstA = bin(lo[0]);
        long lastA = bin(hi[0]);
        long firstB = bin(lo[1]);
        long lastB = bin(hi[1]);
        for (long c = bin(lo[2]), lastC = bin(hi[2]); c <= lastC; c++) {
            for (long b = firstB; b <= lastB; b++) {
                for (long a = firstA; a <= lastA; a++) {
                    int bucket = bucket(a, b, c);
                    for (int slot = starts[bucket]; slot < starts[bucket + 1] && points[slot] >= first; slot++) {
                        if (isWithin(slot, lo, hi) && listed[slot] != listing) {
                            listed[slot] = listing;
                            found[count++] = points[slot];
                        }
                    }
                }
            }
        }
        return count;
    }

    private boolean isWithin(int slot, double[] lo, double[] hi) {
        boolean within = true;
        for (int axis = 0; axis < AXES; axis++) {
            double x = places[AXES * slot + axis];
            within &= x >= lo[axis];
            within &= x <= hi[axis];
        }
        return within;
    }
}
