package basilisk.value;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Millions of short texts in one array, where a String each would take five times the memory. */
public final class Texts {
    /** Unknown to callers, so that nobody can send ids that all collide. It affects no result. */
    private static final long SEED = new SplittableRandom().nextLong() | 1;

    private static final int LONGEST = Integer.MAX_VALUE - 16;

    private byte[] bytes = new byte[64];
    private int end = 1;

    /** Returns where the text is kept, which is never 0. */
    public int add(String text) {
        int length = text.length();
        boolean wide = false;
        for (int i = 0; i < length; i++) {
            wide |= text.charAt(i) > 0xff;
        }
        long needed = (long) end + 5 + (wide ? 2L * length : length);
        if (needed > LONGEST) {
            throw new OutOfMemoryError("a column holds more than 2 GB of text");
        }
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Growth.beyond((int) needed));
        }
        int place = end;
        // The length and the width, seven bits to a byte.
        int header = length << 1 | (wide ? 1 : 0);
        for (; header > 0x7f; header >>>= 7) {
            bytes[end++] = (byte) (header | 0x80);
        }
        bytes[end++] = (byte) header;
        for (int i = 0; i < length; i++) {
            if (wide) {
                bytes[end++] = (byte) (text.charAt(i) >>> 8);
            }
            bytes[end++] = (byte) text.charAt(i);
        }
        return place;
    }

    public String get(int place) {
        int header = 0;
        int at = place;
        for (int shift = 0; shift == 0 || bytes[at - 1] < 0; shift += 7) {
            header |= (bytes[at++] & 0x7f) << shift;
        }
        return (header & 1) == 0
                ? new String(bytes, at, header >>> 1, StandardCharsets.ISO_8859_1)
                : ByteBuffer.wrap(bytes, at, header - 1).asCharBuffer().toString();
    }

    public boolean matches(int place, String text) {
        int header = bytes[place];
        if (header < 0 || (header & 1) == 1) {
            return get(place).equals(text);
        }
        if (header >>> 1 != text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if ((bytes[place + 1 + i] & 0xff) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The slot at which to start looking for a text, in a table of that many. */
    public static int slot(String text, int slots) {
        long hash = SEED;
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return (int) ((((hash * SEED) >>> 32) * slots) >>> 32);
    }
}
